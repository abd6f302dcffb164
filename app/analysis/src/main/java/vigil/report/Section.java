package vigil.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A titled part of a report, built up from top to bottom. All strings are plain text; empty collections add nothing. */
public final class Section {
    private final String title;
    private final List<Block> blocks = new ArrayList<>();

    public Section(String title) {
        this.title = title;
    }

    public Section heading(String text) {
        return add(new Block.Heading(text));
    }

    public Section text(String paragraph) {
        return add(new Block.Paragraph(paragraph, false));
    }

    /** Small print: what a marker means, a source, a shared caption. */
    public Section aside(String paragraph) {
        return add(new Block.Paragraph(paragraph, true));
    }

    /** A paragraph in a tinted box. */
    public Section note(Tone tone, String text) {
        return note(tone, "", text);
    }

    /** The lead is set in bold before the text. */
    public Section note(Tone tone, String lead, String text) {
        return add(new Block.Note(tone, lead, text));
    }

    public Section bullets(List<String> items) {
        return items.isEmpty() ? this : add(new Block.Bullets(List.copyOf(items)));
    }

    /** A row of tiles, each a short name over a short value, in the map's order. */
    public Section facts(Map<String, String> values) {
        return values.isEmpty() ? this : add(new Block.Facts(new LinkedHashMap<>(values)));
    }

    /** Topics down the left with a sentence or two beside each, in the map's order. */
    public Section findings(Map<String, String> sentences) {
        return sentences.isEmpty() ? this : add(new Block.Findings(new LinkedHashMap<>(sentences)));
    }

    public Section table(Table table) {
        return table.rows().isEmpty() ? this : add(new Block.Tabular(table));
    }

    /** Side by side, as many to a row as fit. */
    public Section figures(Figure... figures) {
        return figures(List.of(figures));
    }

    public Section figures(List<Figure> figures) {
        return figures.isEmpty() ? this : add(new Block.Figures(List.copyOf(figures)));
    }

    /** Detail that stays closed under its title until the reader asks for it. */
    public Section folded(Section detail) {
        return detail.blocks.isEmpty() ? this : add(new Block.Folded(detail));
    }

    public String title() {
        return title;
    }

    public List<Block> blocks() {
        return Collections.unmodifiableList(blocks);
    }

    Section retitled(String otherTitle) {
        Section copy = new Section(otherTitle);
        copy.blocks.addAll(blocks);
        return copy;
    }

    Stream<Figure> allFigures() {
        return blocks.stream().flatMap(block -> {
            if (block instanceof Block.Folded folded) {
                return folded.section().allFigures();
            }
            return block instanceof Block.Figures row ? row.figures().stream() : Stream.empty();
        });
    }

    private Section add(Block block) {
        blocks.add(block);
        return this;
    }
}
