package vigil.benchmarks.markers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.catalog.Repeatability;
import vigil.dsp.markers.network.NetworkFamily;
import vigil.dsp.math.Robust;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.report.Numbers;

/** How often the network can be estimated, how often it invents links, and which form of its indices is steadiest. */
record NetworkEvidence(List<List<Recording>> recordings, List<List<Measured>> people) {
    private static final int MIXTURES = 20;
    private static final List<String> BANDS = List.of("delta", "theta", "alpha");

    List<String> lines() {
        List<Measured> runs = people.stream().flatMap(List::stream).toList();
        List<String> lines = new ArrayList<>(List.of(
                Measured.numbers(runs, "network.alpha.lr_influence").length + " of the " + runs.size()
                        + " runs yield the regional alpha indices. In " + MIXTURES
                        + " uncleaned mixtures of 19 channels from",
                "different runs, where every link is false, the share of links found is:",
                "",
                "| Band | Mean | Highest |",
                "|---|---|---|"));
        List<FamilyResult> mixtures =
                IntStream.range(0, MIXTURES).mapToObj(this::mixture).toList();
        for (String band : BANDS) {
            DoubleSummaryStatistics found = mixtures.stream()
                    .mapToDouble(result ->
                            result.number("network." + band + ".density").orElseThrow())
                    .summaryStatistics();
            lines.add("| " + band + " | " + Numbers.fixed(100 * found.getAverage(), 1) + "% | "
                    + Numbers.fixed(100 * found.getMax(), 1) + "% |");
        }
        lines.addAll(List.of(
                "",
                "The 36 regional indices in each form. The last column is the median ratio of the reported spread to the",
                "standard deviation between a person's runs. The variants were chosen on these same runs, which flatters them.",
                "",
                "| Form | Median ICC | Poor | Spread ÷ SD between runs |",
                "|---|---|---|---|"));
        List<String> weighted = Measured.names(runs.stream()).stream()
                .filter(name -> name.contains(".weighted_"))
                .toList();
        for (String form : List.of("", "averaged_", "weighted_")) {
            lines.add(form(
                    form,
                    weighted.stream()
                            .map(name -> name.replace("weighted_", form))
                            .toList(),
                    runs));
        }
        return lines;
    }

    private String form(String form, List<String> markers, List<Measured> runs) {
        double[] intraclass = new double[markers.size()];
        double[] ratios = new double[markers.size()];
        for (int i = 0; i < intraclass.length; i++) {
            String marker = markers.get(i);
            Agreement agreement = Agreement.of(people, marker).orElseThrow();
            intraclass[i] = agreement.rounded();
            ratios[i] = Robust.median(runs.stream()
                            .mapToDouble(run -> run.spreads().getOrDefault(marker, Double.NaN))
                            .toArray())
                    / agreement.withinSd();
        }
        long poor = Arrays.stream(intraclass)
                .filter(value -> value < Repeatability.POOR_BELOW)
                .count();
        return "| " + (form.isEmpty() ? "published" : "`" + form + "`") + " | "
                + Numbers.fixed(Robust.median(intraclass), 2) + " | " + poor + " of " + markers.size() + " | "
                + Numbers.fixed(Robust.median(ratios), 2) + " |";
    }

    /** Cleaning is off, since it would rightly call channels bad that their neighbours cannot predict. */
    private FamilyResult mixture(int seed) {
        List<Recording> runs =
                new ArrayList<>(recordings.stream().flatMap(List::stream).toList());
        Collections.shuffle(runs, new Random(seed));
        double rateHz = runs.get(0).rateHz();
        float[][] rows = new float[Sites.TEN_TWENTY.size()][];
        Arrays.setAll(
                rows, site -> Arrays.copyOf(runs.get(site).channel(Sites.TEN_TWENTY.get(site)), (int) (120 * rateHz)));
        return new NetworkFamily()
                .compute(Cleaner.clean(
                        Recording.ofEeg(Sites.TEN_TWENTY, rateHz, rows, Origin.UNKNOWN), CleaningSettings.NONE));
    }
}
