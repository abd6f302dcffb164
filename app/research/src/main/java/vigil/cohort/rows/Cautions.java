package vigil.cohort.rows;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import vigil.cohort.table.CohortTable;
import vigil.cohort.table.Column;
import vigil.cohort.table.Names;
import vigil.dsp.markers.catalog.Families;
import vigil.models.wakefulness.WakefulnessModel;
import vigil.report.Numbers;
import vigil.stats.Sample;

/** What may make a cohort's markers unfit to be pooled. */
public final class Cautions {
    private static final List<String> MIDLINE_BETA =
            List.of("spectrum.Fz.beta", "spectrum.Cz.beta", "spectrum.Pz.beta");
    private static final double FENCE = 1.5;
    private static final int FEWEST_FOR_QUARTILES = 8;

    private Cautions() {}

    /** A table from a file with the columns that the cautions name. One that holds nothing of Vigil's stays as it is. */
    public static CohortTable completed(CohortTable table) {
        boolean own = table.names().stream()
                .anyMatch(name -> Families.define(name).isPresent() || name.startsWith(WakefulnessModel.KIND + "."));
        CohortTable named = own || table.find(CohortTable.METHOD).isPresent() ? Methods.filled(table) : table;
        return own
                        || table.find(CohortTable.REVIEW_SHARE).isPresent()
                        || table.find(CohortTable.REVIEW_FLAG).isPresent()
                ? ReviewFlags.filled(named)
                : named;
    }

    /**
     * Counts the recordings that are flagged for review, warns of mixed methods, settings, references and origins, and
     * flags or leaves out recordings with outlying beta.
     */
    public static Cohort review(Cohort cohort, boolean excludeHighBeta) {
        Cohort reviewed = Methods.counted(
                ReviewFlags.counted(highBeta(cohort, excludeHighBeta), "recording"),
                "make the table again with 'vigil cohort table'");
        List<String> settings = reviewed.table().levels(CohortTable.SETTINGS);
        if (settings.size() > 1) {
            reviewed = reviewed.warn("The markers come from different settings (" + String.join("; ", settings)
                    + "), which can pass for a difference between patients. Choose one with --where settings=...");
        } else if (settings.size() == 1) {
            reviewed =
                    reviewed.then(reviewed.table(), "Markers were computed with the settings " + settings.get(0) + ".");
        }
        List<String> references = reviewed.table().levels(CohortTable.REFERENCE);
        if (references.size() > 1) {
            reviewed = reviewed.warn("The recordings have different references (" + Names.some(references)
                    + "), on which spectrum and network markers depend. Choose one with --where reference=...");
        }
        if (reviewed.table().isSimulated()) {
            boolean all = reviewed.table().levels(CohortTable.SIMULATED).size() == 1;
            reviewed = reviewed.warn(
                    all
                            ? "These data are simulated."
                            : "Simulated recordings are mixed with real ones. Leave them out with --where simulated=no.");
        }
        return reviewed;
    }

    /** Toppi et al. (2024) take outlying beta for muscle. Outlying here means above Tukey's upper fence. */
    private static Cohort highBeta(Cohort cohort, boolean exclude) {
        CohortTable table = cohort.table();
        double[] beta = meanBeta(table);
        double[] known = Arrays.stream(beta).filter(Double::isFinite).toArray();
        if (known.length < FEWEST_FOR_QUARTILES) {
            return exclude
                    ? cohort.warn("Nothing was excluded for beta: that takes " + FEWEST_FOR_QUARTILES
                            + " recordings with the beta share of Fz, Cz or Pz.")
                    : cohort;
        }
        double upper = Sample.quantile(known, 0.75);
        double fence = upper + FENCE * (upper - Sample.quantile(known, 0.25));
        IntPredicate outlying = row -> beta[row] > fence;
        CohortTable flagged = table.filter(outlying);
        if (flagged.size() == 0) {
            return cohort;
        }
        String who =
                Numbers.count(flagged.size(), "recording") + " with a midline beta share above " + Numbers.brief(fence);
        String warning =
                "Probable muscle activity in " + who + " (" + Names.some(flagged.levels(CohortTable.PATIENT)) + ").";
        // The step reaches papers and model cards, so it names nobody.
        String step =
                "Left out as probable muscle activity: " + who + ", the third quartile plus 1.5 interquartile ranges.";
        return exclude
                ? cohort.then(table.filter(outlying.negate()), step).warn(warning + " Left out.")
                : cohort.warn(warning + " --exclude-high-beta leaves such recordings out.");
    }

    private static double[] meanBeta(CohortTable table) {
        List<double[]> shares = MIDLINE_BETA.stream()
                .flatMap(name -> table.find(name).stream())
                .filter(Column::isNumeric)
                .map(Column::numbers)
                .toList();
        return IntStream.range(0, table.size())
                .mapToDouble(row -> shares.stream()
                        .mapToDouble(share -> share[row])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN))
                .toArray();
    }
}
