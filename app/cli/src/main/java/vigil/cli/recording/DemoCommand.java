package vigil.cli.recording;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.SeedOption;
import vigil.drivers.Device;
import vigil.drivers.open.Devices;
import vigil.drivers.open.OpenOptions;
import vigil.drivers.profile.DeviceProfile;
import vigil.drivers.profile.Profiles;
import vigil.dsp.UnusableInputException;
import vigil.protocol.Protocol;
import vigil.protocol.ProtocolLibrary;
import vigil.protocol.run.Rehearsal;
import vigil.recorder.Plan;
import vigil.recorder.Recorded;
import vigil.store.Store;

/** The main job with no hardware. */
@Command(
        name = "demo",
        description = "Do the whole job on simulated EEG: record from an emulated board, analyse and report.",
        footer = {
            "",
            "Examples:",
            "  vigil demo",
            "  vigil demo --seconds 600 --seed 7 --json",
            "  vigil demo --protocol audiovisual",
            "  vigil demo --protocol oddball --unresponsive"
        })
public final class DemoCommand extends BaseCommand {
    private static final String PATIENT = "DEMO";
    private static final double USUAL_SECONDS = 180;

    @Option(names = "--seconds", paramLabel = "N", description = "Simulated length (default: 180, or the protocol's).")
    private @Nullable Double seconds;

    @Option(
            names = "--protocol",
            paramLabel = "NAME|FILE.toml",
            description = "Have the simulated patient take this test, with no screen; see 'vigil protocols'.")
    private @Nullable String protocolName;

    @Option(names = "--unresponsive", description = "The simulated patient does not respond to the test's targets.")
    private boolean unresponsive;

    @Mixin
    private SeedOption seed;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        Protocol protocol = protocolName == null ? null : new ProtocolLibrary(dataFolder()).load(protocolName);
        if (unresponsive && (protocol == null || !protocol.hasTrials())) {
            throw new UnusableInputException("--unresponsive needs a test. Add one, such as --protocol audiovisual.");
        }
        double length = Objects.requireNonNullElse(seconds, protocol == null ? USUAL_SECONDS : protocol.seconds());
        Plan plan = new Plan(PATIENT, protocol == null ? "demo" : protocol.name(), length, null);
        OpenOptions options = OpenOptions.realTime(seed.value()).atSpeed(OpenOptions.MAX_SPEED);
        try (Device device = Devices.open(profile(), options);
                Store store = Store.open(dataFolder())) {
            RecordingJob job = new RecordingJob(store, console(), json.wanted());
            Recorded recorded = job.acquire(device, plan, recorder -> {
                if (protocol != null) {
                    Rehearsal.schedule(protocol, recorder, seed.value());
                }
            });
            return job.conclude(recorded, true);
        }
    }

    private DeviceProfile profile() {
        DeviceProfile profile = Profiles.load("emulator");
        return unresponsive
                ? profile.withBrain(profile.emulatorSettings().brain().withResponses(0, 0))
                : profile;
    }
}
