package vigil.cli.recording;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cli.device.DeviceOptions;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.SeedOption;
import vigil.drivers.Device;
import vigil.recorder.Plan;
import vigil.recorder.Recorded;
import vigil.store.Store;

/** Makes one recording from a board. */
@Command(
        name = "record",
        description = "Record from a board into the store, then analyse and report.",
        footer = {
            "",
            "Examples:",
            "  vigil record --device pieeg --patient P017 --seconds 600 --label rest",
            "  vigil record --device cyton --port /dev/ttyUSB0 --patient P017",
            "  vigil record --device emulator --replay recording.edf --speed max --patient P1 --json"
        })
public final class RecordCommand extends BaseCommand {
    @Mixin
    private DeviceOptions devices;

    @Option(names = "--patient", required = true, paramLabel = "CODE", description = "The study code, never a name.")
    private String patient;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "The length (default: until Ctrl-C or a replay's end).")
    private @Nullable Double seconds;

    @Option(
            names = "--label",
            paramLabel = "TEXT",
            description = "A note for the list of recordings, such as 'before'.")
    private String label = "";

    @Option(names = "--no-report", description = "Only record; 'vigil analyze' can do the rest later.")
    private boolean noReport;

    @Mixin
    private SeedOption seed;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        Plan plan = new Plan(patient, label, seconds, null);
        try (Device device = devices.open(seed.value());
                Store store = Store.open(dataFolder())) {
            RecordingJob job = new RecordingJob(store, console(), json.wanted());
            Recorded recorded = job.acquire(device, plan);
            device.close(); // the board is not kept waiting for the analysis
            return job.conclude(recorded, !noReport);
        }
    }
}
