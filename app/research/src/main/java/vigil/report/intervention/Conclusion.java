package vigil.report.intervention;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vigil.models.intervention.Contrast;
import vigil.models.intervention.Intervention;
import vigil.models.intervention.Verdict;
import vigil.models.intervention.decoding.Decoding;
import vigil.models.intervention.decoding.Explanation;
import vigil.models.intervention.decoding.Trained;
import vigil.models.intervention.power.GroupChange;
import vigil.models.intervention.power.Region;
import vigil.models.intervention.study.Band;
import vigil.report.Numbers;
import vigil.report.Table;

/** The result in plain words, for the report's first lines and for the terminal. */
public record Conclusion(Intervention result) {
    static final String CONTROL = "Control: before against before";

    public String headline() {
        return switch (result.verdict()) {
            case CHANGED ->
                "The EEG after the treatment differs from that before, also in recordings that the network never saw.";
            case CONFOUNDED -> "The recordings differ, but treatment and day cannot be told apart.";
            case NOT_SHOWN -> "These recordings show no consistent change.";
        };
    }

    /** Topic → a sentence or two. A band or a place is named only when there is a difference to explain. */
    public Map<String, String> findings() {
        Map<String, String> findings = new LinkedHashMap<>();
        findings.put("Evidence", evidence());
        if (result.verdict() != Verdict.NOT_SHOWN) {
            findings.put("Band", band());
            findings.put("Place", place());
        }
        findings.put("Untreated days", control());
        findings.put("Limits", limits());
        return findings;
    }

    /** The best-supported comparison comes first. */
    public Table scores() {
        Table table = new Table("Comparison", "AUC", "95% interval", "Balanced accuracy", "Sensitivity", "Specificity");
        comparisons()
                .forEach((name, decoding) -> table.row(
                        name,
                        Numbers.fixed(decoding.auc(), 2),
                        Numbers.range(decoding.aucInterval()),
                        Numbers.percent(decoding.balancedAccuracy()),
                        Numbers.percent(decoding.sensitivity()),
                        Numbers.percent(decoding.specificity())));
        return table;
    }

    Map<String, Decoding> comparisons() {
        Map<String, Decoding> comparisons = new LinkedHashMap<>();
        Decoding across = result.acrossRecordings();
        Contrast control = result.control();
        if (across != null) {
            comparisons.put("Across recordings", across);
        }
        comparisons.put("Within recordings", result.treatment().within());
        if (control != null) {
            comparisons.put(CONTROL, control.within());
        }
        return comparisons;
    }

    private String evidence() {
        Decoding across = result.acrossRecordings();
        if (across == null) {
            return "On held-out epochs of the same recordings the network reached "
                    + auc(result.treatment().within()) + ". Chance is 0.5.";
        }
        var folds = across.folds().stream().mapToDouble(Trained::auc).summaryStatistics();
        return "On whole recordings that were held out the network reached " + auc(across)
                + "; single pairs of them gave "
                + Numbers.range(folds.getMin(), folds.getMax(), 2) + ". Chance is 0.5."
                + (!across.separates() && result.treatment().within().separates()
                        ? " The higher score within recordings comes from recognising the single days."
                        : "");
    }

    private String band() {
        Band band = result.treatment().explanation().topBand();
        String sentence =
                "The network relied most on " + band.words() + " (" + band.lowHz() + " to " + band.highHz() + " Hz).";
        GroupChange all = result.treatment().power().regions().get(Region.ALL);
        return all == null
                ? sentence
                : sentence + " Over all channels its power changed by "
                        + signed(all.test(band).percent()) + ".";
    }

    private String place() {
        Explanation explanation = result.treatment().explanation();
        Band band = explanation.topBand();
        List<String> sentences = new ArrayList<>();
        result.treatment().power().regions().entrySet().stream()
                .filter(region -> region.getKey() != Region.ALL)
                .max(Comparator.comparingDouble(
                        region -> Math.abs(region.getValue().test(band).percent())))
                .ifPresent(region -> sentences.add(
                        "That power changed most over the " + region.getKey().key() + " channels ("
                                + signed(region.getValue().test(band).percent()) + ")."));
        if (band.lowHz() >= Band.LOW_ALPHA.lowHz()) {
            sentences.add("In alpha the network weighed " + explanation.topElectrode() + " most.");
        }
        return sentences.isEmpty() ? "The channels have no known places on the scalp." : String.join(" ", sentences);
    }

    private String control() {
        Contrast control = result.control();
        if (control == null) {
            return "There is one recording before the treatment, so how much this EEG varies by itself is not known.";
        } else if (control.within().separates()) {
            return "The network also tells two recordings before the treatment apart, with " + auc(control.within())
                    + ". So the score within recordings is no evidence of an effect, and nor is the shuffle test of power.";
        }
        return "The network did not clearly tell two recordings before the treatment apart: it reached "
                + auc(control.within()) + ".";
    }

    private String limits() {
        int before = result.study().before().size();
        int after = result.study().after().size();
        if (result.acrossRecordings() == null) {
            return "With a single recording on one side, treatment and day cannot be told apart: cap placement, drowsiness and"
                    + " medication differ between any two days. The same holds for the shuffle test of power. Record twice before and twice after.";
        } else if (result.verdict() == Verdict.NOT_SHOWN) {
            return "This does not show that the treatment had no effect. A small change, or one outside 1 to 15 Hz, can be missed.";
        }
        return "One patient cannot show that the treatment was the cause: spontaneous recovery looks the same. Days also"
                + " vary by themselves. With " + before + " recordings before and " + after
                + " after, that alone can put all those after above, or below, all those before, in about one patient in "
                + Math.round(orders(before, after) / 2) + ".";
    }

    /** In how many ways the two sides' recordings can be ranked among each other. */
    private static double orders(int before, int after) {
        return before == 0 ? 1 : orders(before - 1, after) * (after + before) / before;
    }

    private static String auc(Decoding decoding) {
        return "an AUC of " + Numbers.fixed(decoding.auc(), 2);
    }

    static String signed(double percent) {
        return (Math.round(percent) > 0 ? "+" : "") + Numbers.fixed(percent, 0) + "%";
    }
}
