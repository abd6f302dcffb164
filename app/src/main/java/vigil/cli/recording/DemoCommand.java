package vigil.cli.recording;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.SeedOption;
import vigil.drivers.Device;
import vigil.drivers.open.Devices;
import vigil.drivers.open.OpenOptions;
import vigil.drivers.profile.Profiles;
import vigil.recorder.Plan;
import vigil.store.Store;

/** The main job with no hardware. */
@Command(
        name = "demo",
        description = "Do the whole job on simulated EEG: record from an emulated board, analyse and report.",
        footer = {"", "Examples:", "  vigil demo", "  vigil demo --seconds 600 --seed 7 --json"})
public final class DemoCommand extends BaseCommand {
    private static final String PATIENT = "DEMO";

    @Option(names = "--seconds", paramLabel = "N", description = "Simulated length (default: 180).")
    private double seconds = 180;

    @Mixin
    private SeedOption seed;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        Plan plan = new Plan(PATIENT, "simulated demo", seconds, null);
        OpenOptions options = OpenOptions.realTime(seed.value()).atSpeed(OpenOptions.MAX_SPEED);
        try (Device device = Devices.open(Profiles.load("emulator", dataFolder()), options);
                Store store = Store.open(dataFolder())) {
            RecordingJob job = new RecordingJob(store, console(), json.wanted());
            return job.conclude(job.acquire(device, plan), true);
        }
    }
}
