package vigil.cli.service;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.bedside.Bedside;
import vigil.cli.device.DeviceOptions;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.SeedOption;
import vigil.cli.kit.StopSignals;
import vigil.drivers.Device;
import vigil.dsp.FailureException;
import vigil.dsp.UnusableInputException;
import vigil.protocol.page.UnitProtocols;
import vigil.recorder.Plan;
import vigil.service.Supervisor;
import vigil.service.Unit;
import vigil.store.Store;

/** Runs a unit, or a hub, behind its page until it is told to stop. */
@Command(
        name = "serve",
        description = "Run the service and its bedside page. With no device, the page browses what is stored.",
        footer = {
            "",
            "Examples:",
            "  vigil serve --device emulator",
            "  vigil serve --device pieeg --record P017 --label overnight",
            "  vigil serve --listen 127.0.0.1:9000"
        })
public final class ServeCommand extends BaseCommand {
    private static final long ROUND_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    @Mixin
    private DeviceOptions devices;

    @Option(
            names = "--listen",
            paramLabel = "HOST:PORT",
            description = "Where to serve (default: 127.0.0.1:8750). Any address but loopback needs a token.")
    private String listen = "127.0.0.1:8750";

    @Option(
            names = {"--record", "--patient"},
            paramLabel = "CODE",
            description = "Start recording this patient as soon as the board answers.")
    private @Nullable String patient;

    @Option(names = "--label", paramLabel = "TEXT", description = "That recording's label.")
    private String label = "";

    @Option(names = "--seconds", paramLabel = "N", description = "That recording's length (default: until stopped).")
    private @Nullable Double seconds;

    @Mixin
    private SeedOption seed;

    @Override
    protected int run() {
        InetSocketAddress address = ListenAddress.parse(listen);
        Supplier<Device> opener = devices.given() ? checkedOpener() : null;
        Plan unattended = unattendedPlan();
        try (StopSignals signals = new StopSignals();
                Store store = Store.open(dataFolder());
                Unit unit = Unit.open(store, opener, new AnalysisProcess(dataFolder()), console()::note);
                Bedside page = page(unit, address, seed.value(), console()::note)) {
            console().print(page.announcement());
            Systemd systemd = new Systemd(console());
            systemd.ready();
            Supervisor supervisor = new Supervisor(unit, unattended, console()::note);
            while (!signals.received() && unit.alive()) {
                if (supervisor.makeRound()) {
                    systemd.beat();
                }
                LockSupport.parkNanos(ROUND_NANOS);
            }
        }
        return DONE;
    }

    /** The whole page. Screens of modules other than bedside go into its list. */
    static Bedside page(Unit unit, InetSocketAddress address, long seed, Consumer<String> log) {
        return Bedside.start(unit, address, List.of(), new UnitProtocols(unit, seed, log));
    }

    /** A mistake in the settings ends the service at once. A board that is only absent may still be plugged in. */
    private Supplier<Device> checkedOpener() {
        Supplier<Device> opener = () -> devices.open(seed.value());
        try {
            opener.get().close();
        } catch (FailureException absent) {
            // The unit tries again, and tells the page and the log.
        }
        return opener;
    }

    private @Nullable Plan unattendedPlan() {
        if (patient == null && (seconds != null || !label.isEmpty())) {
            throw new UnusableInputException("--label and --seconds describe the recording of --record. Add that.");
        } else if (patient != null && !devices.given()) {
            throw new UnusableInputException("--record needs a board. Name one with --device.");
        }
        return patient == null ? null : new Plan(patient, label, seconds, null);
    }
}
