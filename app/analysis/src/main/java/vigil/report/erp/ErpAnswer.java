package vigil.report.erp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vigil.dsp.erp.FlickerResponse;
import vigil.erp.ErpAnalysis;
import vigil.erp.ErpJson;
import vigil.erp.Peak;
import vigil.erp.Verdict;
import vigil.report.Answer;
import vigil.report.Numbers;
import vigil.report.Report;

/** A P300 test's result. The subtitle says whose recordings these are. */
public record ErpAnswer(ErpAnalysis analysis, String subtitle) implements Answer {
    /** Of its stored results. */
    public static final String KIND = "erp";

    @Override
    public Map<String, @Nullable Object> json() {
        return ErpJson.of(analysis);
    }

    @Override
    public List<String> text() {
        List<String> lines = new ArrayList<>();
        Verdict verdict = analysis.verdict();
        String headline = "P300 test" + (analysis.simulated() ? " (SIMULATED data): " : ": ") + verdict.headline();
        if (verdict instanceof Verdict.Tested tested) {
            lines.add(headline + " (AUC " + Numbers.fixed(tested.outcome().auc(), 2) + ", "
                    + Numbers.namedPValue(tested.outcome().pValue()) + ")");
            lines.add(tested.outcome().detected() ? peak(tested.peak()) : ErpAnalysis.CAVEAT);
        } else if (verdict instanceof Verdict.CannotTell unclear) {
            lines.add(headline);
            lines.add(unclear.reason());
        }
        lines.add("Clean flashes: " + analysis.used(true) + " of " + analysis.presented(true) + " targets, "
                + analysis.used(false) + " of " + analysis.presented(false) + " non-targets");
        for (FlickerResponse flicker : analysis.epochs().flickers()) {
            lines.add("Flicker at " + Numbers.fixed(flicker.frequencyHz(), 1) + " Hz: "
                    + Numbers.fixed(flicker.signalToNoise(), 1) + " times the noise's power ("
                    + Numbers.namedPValue(flicker.pValue())
                    + ")");
        }
        return lines;
    }

    @Override
    public Report report() {
        return ErpReport.of(analysis, subtitle);
    }

    @Override
    public List<String> warnings() {
        return analysis.warnings();
    }

    @Override
    public String whereToSeeMore() {
        return "See the waveforms with --report FILE.";
    }

    private static String peak(Peak peak) {
        return "Peak: " + Numbers.fixed(peak.microvolts(), 1) + " µV at "
                + peak.response().channel() + ", " + Math.round(1000 * peak.latencySeconds()) + " ms after the target";
    }
}
