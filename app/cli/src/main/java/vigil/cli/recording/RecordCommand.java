package vigil.cli.recording;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cli.device.DeviceOptions;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.SeedOption;
import vigil.cli.kit.StopSignals;
import vigil.drivers.Device;
import vigil.dsp.FailureException;
import vigil.dsp.UnusableInputException;
import vigil.protocol.Protocol;
import vigil.protocol.ProtocolLibrary;
import vigil.protocol.page.Booking;
import vigil.protocol.page.SoloPage;
import vigil.protocol.run.Rehearsal;
import vigil.recorder.Plan;
import vigil.recorder.Recorded;
import vigil.recorder.Recorder;
import vigil.store.Store;

/** Makes one recording from a board. */
@Command(
        name = "record",
        description = "Record from a board into the store, then analyse and report.",
        footer = {
            "",
            "Examples:",
            "  vigil record --device pieeg --patient P017 --seconds 600 --label rest",
            "  vigil record --device pieeg --patient P017 --protocol audiovisual",
            "  vigil record --device cyton --port /dev/ttyUSB0 --patient P017",
            "  vigil record --device emulator --replay recording.edf --speed max --patient P1 --json"
        })
public final class RecordCommand extends BaseCommand {
    private static final int HIGHEST_PORT = 65_535;

    @Mixin
    private DeviceOptions devices;

    @Option(names = "--patient", required = true, paramLabel = "CODE", description = "The study code, never a name.")
    private String patient;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "The length (default: until Ctrl-C, or the end of a protocol or replay).")
    private @Nullable Double seconds;

    @Option(
            names = "--label",
            paramLabel = "TEXT",
            description = "A note for the list of recordings, such as 'before'.")
    private String label = "";

    @Option(
            names = "--protocol",
            paramLabel = "NAME|FILE.toml",
            description = "Run rest, number, audiovisual, oddball or your own; see 'vigil protocols'.")
    private @Nullable String protocolName;

    @Option(names = "--page-port", paramLabel = "N", description = "The stimulus page's port (default: a free one).")
    private @Nullable Integer pagePort;

    @Option(names = "--no-report", description = "Only record; 'vigil analyze' can do the rest later.")
    private boolean noReport;

    @Mixin
    private SeedOption seed;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        Protocol protocol = protocolName == null ? null : new ProtocolLibrary(dataFolder()).load(protocolName);
        boolean screenless = devices.speedGiven() && devices.profile().emulated();
        boolean onPage = protocol != null && protocol.hasTrials() && !screenless;
        if (pagePort != null && (!onPage || pagePort < 0 || pagePort > HIGHEST_PORT)) {
            throw new UnusableInputException("--page-port takes a port up to " + HIGHEST_PORT
                    + ", and needs a --protocol that shows a page. Correct it, or leave it out.");
        }
        Plan plan = plan(protocol, onPage);
        try (Device device = devices.open(seed.value());
                Store store = Store.open(dataFolder())) {
            RecordingJob job = new RecordingJob(store, console(), json.wanted());
            if (protocol == null) {
                return record(job, device, plan, recorder -> {});
            } else if (onPage) {
                return present(job, device, new Booking(protocol, plan, seed.value()));
            }
            return record(job, device, plan, recorder -> Rehearsal.schedule(protocol, recorder, seed.value()));
        }
    }

    /** A page ends its recording itself, however long it is paused. */
    private Plan plan(@Nullable Protocol protocol, boolean onPage) {
        if (protocol == null) {
            return new Plan(patient, label, seconds, null);
        }
        Double length = seconds != null || onPage ? seconds : Double.valueOf(protocol.seconds());
        return new Plan(patient, label.isEmpty() ? protocol.name() : label, length, null);
    }

    private int present(RecordingJob job, Device device, Booking booking) {
        try (SoloPage page = new SoloPage(booking, Objects.requireNonNullElse(pagePort, 0))) {
            try (StopSignals signals = new StopSignals()) {
                console()
                        .note("Open " + page.uri()
                                + " on the patient's screen. Its Start button begins the recording.");
                if (device.info().emulated()) {
                    console().note("With --speed max, an emulated patient takes the test without a screen.");
                }
                if (!page.awaitStart(signals::received)) {
                    throw new FailureException("Stopped before the test began. Nothing was recorded.");
                }
            }
            return record(job, device, booking.plan(), page::attach);
        }
    }

    private int record(RecordingJob job, Device device, Plan plan, Consumer<Recorder> onBegin) {
        Recorded recorded = job.acquire(device, plan, onBegin);
        device.close(); // the board is not kept waiting for the analysis
        return job.conclude(recorded, !noReport);
    }
}
