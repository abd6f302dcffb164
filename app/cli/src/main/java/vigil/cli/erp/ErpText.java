package vigil.cli.erp;

import vigil.cli.kit.Console;
import vigil.dsp.erp.FlickerResponse;
import vigil.erp.ErpAnalysis;
import vigil.erp.Peak;
import vigil.erp.Verdict;
import vigil.report.Numbers;

/** A P300 test's result for a terminal. */
public final class ErpText {
    private ErpText() {}

    public static void print(ErpAnalysis analysis, Console console) {
        Verdict verdict = analysis.verdict();
        String headline = "P300 test" + (analysis.simulated() ? " (SIMULATED data): " : ": ") + verdict.headline();
        if (verdict instanceof Verdict.Tested tested) {
            console.print(headline + " (AUC " + Numbers.fixed(tested.outcome().auc(), 2) + ", "
                    + p(tested.outcome().pValue()) + ")");
            console.print(tested.outcome().detected() ? peak(tested.peak()) : ErpAnalysis.CAVEAT);
        } else if (verdict instanceof Verdict.CannotTell unclear) {
            console.print(headline);
            console.print(unclear.reason());
        }
        console.print("Clean flashes: " + analysis.used(true) + " of " + analysis.presented(true) + " targets, "
                + analysis.used(false) + " of " + analysis.presented(false) + " non-targets");
        for (FlickerResponse flicker : analysis.epochs().flickers()) {
            console.print("Flicker at " + Numbers.fixed(flicker.frequencyHz(), 1) + " Hz: "
                    + Numbers.fixed(flicker.signalToNoise(), 1) + " times the noise's power (" + p(flicker.pValue())
                    + ")");
        }
    }

    private static String peak(Peak peak) {
        return "Peak: " + Numbers.fixed(peak.microvolts(), 1) + " µV at "
                + peak.response().channel() + ", " + Math.round(1000 * peak.latencySeconds()) + " ms after the target";
    }

    private static String p(double value) {
        String text = Numbers.pValue(value);
        return (text.startsWith("<") ? "p " : "p = ") + text;
    }
}
