package vigil.report;

import java.util.List;
import java.util.Map;

/** The parts of a {@link Section}. They are public for the templates; reports use the section's methods. */
public sealed interface Block {
    record Heading(String text) implements Block {}

    record Paragraph(String text, boolean small) implements Block {}

    record Note(Tone tone, String lead, String text) implements Block {}

    record Bullets(List<String> items) implements Block {}

    record Facts(Map<String, String> values) implements Block {}

    record Findings(Map<String, String> sentences) implements Block {}

    record Tabular(Table table) implements Block {}

    record Figures(List<Figure> figures) implements Block {}

    record Folded(Section section) implements Block {}
}
