package vigil.cli.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import vigil.analysis.Analysis;
import vigil.analysis.Findings;
import vigil.cli.kit.Console;
import vigil.cli.kit.TextTable;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.markers.catalog.Repeatability;
import vigil.report.Block;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.recording.RecordingReport;

/** An analysis on a terminal, in the words of its report's summary. */
public final class AnalysisText {
    private static final int TOPIC_WIDTH = 20;
    private static final int TEXT_WIDTH = 78;
    private static final int LINE_WIDTH = TOPIC_WIDTH + TEXT_WIDTH;

    private AnalysisText() {}

    public static void printSummary(String title, Analysis analysis, Console console) {
        console.print(title + (analysis.info().origin().simulated() ? " (SIMULATED DATA)" : ""));
        printReview(RecordingReport.review(analysis), console);
        for (Block block : RecordingReport.summary(analysis).blocks()) {
            console.print("");
            if (block instanceof Block.Facts facts) {
                print(facts.values(), console);
            } else if (block instanceof Block.Note note) {
                print(Map.of(note.lead(), note.text()), console);
            } else if (block instanceof Block.Findings findings) {
                print(findings.sentences(), console);
            }
        }
    }

    private static void printReview(Section review, Console console) {
        if (review.blocks().isEmpty()) {
            return;
        }
        console.print("");
        console.print(review.title());
        for (Block block : review.blocks()) {
            if (block instanceof Block.Note note) {
                wrap(note.lead(), LINE_WIDTH).forEach(line -> console.print("  " + line));
                wrap(note.text(), LINE_WIDTH - 4).forEach(line -> console.print("      " + line));
            } else if (block instanceof Block.Paragraph paragraph) {
                console.print("  " + paragraph.text());
            }
        }
    }

    static void printMarkers(Findings findings, Console console) {
        TextTable table = new TextTable("Marker", "Value");
        findings.markers()
                .forEach((name, value) -> table.add(
                        Repeatability.isPoor(name) ? name + " †" : name,
                        value instanceof MarkerValue.Numeric number
                                ? Numbers.brief(number.value())
                                : value.plain().toString()));
        findings.unavailable().forEach((name, reason) -> table.add(name, "none: " + reason));
        console.print("");
        table.print(console);
        if (findings.markers().keySet().stream().anyMatch(Repeatability::isPoor)) {
            console.print("† Repeats poorly between runs of the same person.");
        }
    }

    private static void print(Map<String, String> topics, Console console) {
        topics.forEach((topic, text) -> {
            String margin = topic + " ".repeat(Math.max(1, TOPIC_WIDTH - topic.length()));
            for (String line : wrap(text, TEXT_WIDTH)) {
                console.print("  " + margin + line);
                margin = " ".repeat(TOPIC_WIDTH);
            }
        });
    }

    private static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (rest.length() > width && rest.lastIndexOf(' ', width) > 0) {
            int end = rest.lastIndexOf(' ', width);
            lines.add(rest.substring(0, end));
            rest = rest.substring(end + 1);
        }
        lines.add(rest);
        return lines;
    }
}
