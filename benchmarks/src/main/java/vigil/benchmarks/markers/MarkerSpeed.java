package vigil.benchmarks.markers;

import java.nio.file.Path;
import java.util.List;
import vigil.dsp.Progress;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.filter.Resampler;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.catalog.Families;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;

/**
 * Times marker families on five minutes of 19 channels at 250 Hz, as {@code peers/marker_speed.py} does in NumPy.
 * Arguments: a family or {@code all}, and the number of repeats. It prints each repeat's seconds, and
 * to standard error a value that the peer should match. One family runs without cleaning; {@code all} includes it.
 */
public final class MarkerSpeed {
    private static final int RATE_HZ = 250;
    private static final int SECONDS = 300;
    private static final int WARM_UPS = 30;

    private MarkerSpeed() {}

    public static void main(String[] args) {
        Recording recording = joinedRuns(Path.of(System.getProperty("vigil.data")));
        boolean all = args[0].equals("all");
        List<String> families = all ? Families.names() : List.of(args[0]);
        Cleaned raw = Cleaner.clean(recording, CleaningSettings.NONE);
        List<FamilyResult> results = List.of();
        for (int repeat = all ? 0 : -WARM_UPS; repeat < Integer.parseInt(args[1]); repeat++) {
            long start = System.nanoTime();
            results = Families.compute(
                    all ? Cleaner.clean(recording, CleaningSettings.STANDARD) : raw, families, Progress.NONE);
            if (repeat >= 0) {
                System.out.println((System.nanoTime() - start) / 1e9);
            }
        }
        for (FamilyResult result : results) {
            for (String marker : List.of("wsmi.theta", "network.alpha.weighted_interhemispheric")) {
                result.number(marker).ifPresent(value -> System.err.println(marker + " " + value));
            }
        }
    }

    private static Recording joinedRuns(Path folder) {
        int part = SECONDS / 3 * RATE_HZ;
        float[][] rows = new float[Sites.TEN_TWENTY.size()][3 * part];
        List<String> runs = List.of("S001R04", "S001R08", "S001R12");
        for (int run = 0; run < runs.size(); run++) {
            Recording read = Resampler.to(
                    RATE_HZ,
                    PublicEeg.read(folder.resolve("eegmmidb-19/" + runs.get(run) + ".edf"))
                            .pick(Sites.TEN_TWENTY));
            for (int site = 0; site < rows.length; site++) {
                System.arraycopy(read.data()[site], 0, rows[site], run * part, part);
            }
        }
        return Recording.ofEeg(Sites.TEN_TWENTY, RATE_HZ, rows, Origin.UNKNOWN);
    }
}
