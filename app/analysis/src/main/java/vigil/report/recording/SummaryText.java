package vigil.report.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import vigil.analysis.Analysis;
import vigil.analysis.Findings;
import vigil.dsp.markers.catalog.Repeatability;
import vigil.report.Block;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.Table;

/** An analysis on a terminal, in the words of its report's summary. */
final class SummaryText {
    private static final int TOPIC_WIDTH = 20;
    private static final int TEXT_WIDTH = 78;
    private static final int LINE_WIDTH = TOPIC_WIDTH + TEXT_WIDTH;

    private final List<String> lines = new ArrayList<>();

    SummaryText(String title, Analysis analysis) {
        lines.add(title + (analysis.info().origin().simulated() ? " (SIMULATED DATA)" : ""));
        addReview(RecordingReport.review(analysis));
        for (Block block : RecordingReport.summary(analysis).blocks()) {
            lines.add("");
            if (block instanceof Block.Facts facts) {
                add(facts.values());
            } else if (block instanceof Block.Note note) {
                add(Map.of(note.lead(), note.text()));
            } else if (block instanceof Block.Findings findings) {
                add(findings.sentences());
            }
        }
    }

    List<String> lines() {
        return lines;
    }

    private void addReview(Section review) {
        if (review.blocks().isEmpty()) {
            return;
        }
        lines.add("");
        lines.add(review.title());
        for (Block block : review.blocks()) {
            if (block instanceof Block.Note note) {
                wrap(note.lead(), LINE_WIDTH).forEach(line -> lines.add("  " + line));
                wrap(note.text(), LINE_WIDTH - 4).forEach(line -> lines.add("      " + line));
            } else if (block instanceof Block.Paragraph paragraph) {
                lines.add("  " + paragraph.text());
            }
        }
    }

    void addMarkers(Findings findings) {
        Table table = new Table("Marker", "Value");
        findings.markers()
                .forEach((name, value) ->
                        table.row(Repeatability.isPoor(name) ? name + " †" : name, Numbers.brief(value)));
        findings.unavailable().forEach((name, reason) -> table.row(name, "none: " + reason));
        lines.add("");
        lines.addAll(table.lines());
        if (findings.markers().keySet().stream().anyMatch(Repeatability::isPoor)) {
            lines.add("† Repeats poorly between runs of the same person.");
        }
    }

    private void add(Map<String, String> topics) {
        topics.forEach((topic, text) -> {
            String margin = topic + " ".repeat(Math.max(1, TOPIC_WIDTH - topic.length()));
            for (String line : wrap(text, TEXT_WIDTH)) {
                lines.add("  " + margin + line);
                margin = " ".repeat(TOPIC_WIDTH);
            }
        });
    }

    private static List<String> wrap(String text, int width) {
        List<String> parts = new ArrayList<>();
        String rest = text;
        while (rest.length() > width && rest.lastIndexOf(' ', width) > 0) {
            int end = rest.lastIndexOf(' ', width);
            parts.add(rest.substring(0, end));
            rest = rest.substring(end + 1);
        }
        parts.add(rest);
        return parts;
    }
}
