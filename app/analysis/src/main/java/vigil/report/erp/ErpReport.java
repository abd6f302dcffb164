package vigil.report.erp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import vigil.dsp.erp.FlickerResponse;
import vigil.erp.Discrimination.Outcome;
import vigil.erp.ErpAnalysis;
import vigil.erp.Verdict;
import vigil.report.Numbers;
import vigil.report.Report;
import vigil.report.Section;
import vigil.report.Table;
import vigil.report.Tone;

/** The answer first, then the waveforms and the test behind it. */
public final class ErpReport {
    private ErpReport() {}

    /** The subtitle says whose recordings these are. */
    public static Report of(ErpAnalysis analysis, String subtitle) {
        Report report = new Report("P300 test")
                .subtitle(subtitle)
                .simulated(analysis.simulated())
                .add(summary(analysis));
        if (analysis.verdict() instanceof Verdict.Tested tested) {
            report.add(waveforms(analysis, tested)).add(test(analysis, tested.outcome()));
        }
        return report.add(flicker(analysis));
    }

    private static Section summary(ErpAnalysis analysis) {
        Section section = new Section("Summary");
        Verdict verdict = analysis.verdict();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Clean targets", analysis.used(true) + " of " + analysis.presented(true));
        facts.put("Clean non-targets", analysis.used(false) + " of " + analysis.presented(false));
        if (verdict instanceof Verdict.Tested tested) {
            boolean detected = tested.outcome().detected();
            String meaning = detected
                    ? "The EEG tells targets from the other stimuli. That fits attending to them, though a rare or"
                            + " physically different stimulus can draw a response without it."
                    : "The EEG does not tell targets from the other stimuli. " + ErpAnalysis.CAVEAT;
            section.note(Tone.FINDING, verdict.headline() + ".", meaning);
            facts.put("AUC (chance: 0.5)", Numbers.fixed(tested.outcome().auc(), 2));
            facts.put("p", Numbers.pValue(tested.outcome().pValue()));
            if (detected) {
                facts.put("Peak latency", Math.round(1000 * tested.peak().latencySeconds()) + " ms");
                facts.put(
                        "Peak at " + tested.peak().response().channel(),
                        Numbers.fixed(tested.peak().microvolts(), 1) + " µV");
            }
        } else if (verdict instanceof Verdict.CannotTell unclear) {
            section.note(
                    Tone.CAUTION, verdict.headline() + ".", unclear.reason() + " This says nothing about the patient.");
        }
        return section.facts(facts).bullets(analysis.warnings());
    }

    private static Section waveforms(ErpAnalysis analysis, Verdict.Tested tested) {
        ErpFigures figures = new ErpFigures(analysis.epochs(), tested);
        return new Section("Waveforms")
                .figures(figures.averages(), figures.difference())
                .figures(figures.maps())
                .aside("0.1 to 20 Hz, less the 50 ms before the stimulus, against the recording's reference. Bands are"
                        + " 95% intervals of each point on its own, so noise leaves them here and there.")
                .folded(new Section("Each channel of the test").figures(figures.channels()));
    }

    private static Section test(ErpAnalysis analysis, Outcome outcome) {
        return new Section("The test")
                .text(
                        "A linear classifier (shrinkage LDA) learns from nine tenths of the flashes and scores each flash"
                                + " of the remaining tenth, in turn. The AUC is the chance that a target outscores a non-target."
                                + " All of it is repeated with the labels shuffled; p is the share of shuffles that do as well,"
                                + " and below 0.05 counts as detected. So one test in twenty detects a response that is not there.")
                .figures(ErpFigures.shuffles(outcome))
                .aside("Channels: "
                        + String.join(", ", analysis.epochs().electrodes().forFeatures())
                        + ". Features after Li et al. 2024: 0.1 to 10 Hz, 0 to 600 ms.");
    }

    private static Section flicker(ErpAnalysis analysis) {
        Section section = new Section("Flicker response");
        List<FlickerResponse> responses = analysis.epochs().flickers();
        Table table = new Table(
                "Frequency", "Trials", "Amplitude (µV)", "Signal to noise", "p", "As target", "As non-target");
        for (FlickerResponse response : responses) {
            table.row(
                    Numbers.fixed(response.frequencyHz(), 1) + " Hz",
                    Integer.toString(response.trials()),
                    Numbers.fixed(response.amplitudeMicrovolts(), 1),
                    Numbers.fixed(response.signalToNoise(), 1),
                    Numbers.pValue(response.pValue()),
                    ratio(response.signalToNoise(true)),
                    ratio(response.signalToNoise(false)));
        }
        return responses.isEmpty()
                ? section
                : section.table(table)
                        .aside("Power at the flicker's frequency over that beside it, on the mean of "
                                + String.join(
                                        ", ", analysis.epochs().electrodes().forFlicker())
                                + "; 1 is no response. A response shows that the flicker reached the visual cortex. One"
                                + " that is stronger when its digit is the target suggests looking at that digit.");
    }

    private static String ratio(OptionalDouble ratio) {
        return ratio.isPresent() ? Numbers.fixed(ratio.getAsDouble(), 1) : Numbers.MISSING;
    }
}
