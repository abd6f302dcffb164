package vigil.cli.analysis;

import vigil.analysis.Analysis;
import vigil.cli.kit.Console;
import vigil.report.recording.RecordingAnswer;

/** An analysis on a terminal, in the words of its report's summary. */
public final class AnalysisText {
    private AnalysisText() {}

    public static void printSummary(String title, Analysis analysis, Console console) {
        RecordingAnswer.summary(title, analysis).forEach(console::print);
    }
}
