package vigil.report;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import vigil.formats.io.AtomicFile;

/** One self-contained, printable page. It carries the research notice by itself; the first section is the summary. */
public final class Report {
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);

    private final String title;
    private final List<Section> sections = new ArrayList<>();
    private String subtitle = "";
    private boolean simulated;
    private int leading;

    public Report(String title) {
        this.title = title;
    }

    /** One line under the title that says whose data this is. */
    public Report subtitle(String text) {
        subtitle = text;
        return this;
    }

    /** Puts a banner on the page, and a mark on each figure that is taken out of it. */
    public Report simulated(boolean anyOfTheData) {
        simulated = anyOfTheData;
        return this;
    }

    /** A section with nothing in it is left out. */
    public Report add(Section section) {
        if (!section.blocks().isEmpty()) {
            sections.add(section);
        }
        return this;
    }

    /** Puts a section before all that are not added this way, even a preface. An empty one is left out. */
    public Report lead(Section section) {
        if (!section.blocks().isEmpty()) {
            sections.add(leading++, section);
        }
        return this;
    }

    /** Puts another report's sections before these. Its summary goes under its title. */
    public Report preface(Report other) {
        sections.addAll(leading, other.sections);
        sections.set(leading, other.sections.get(0).retitled(other.title));
        return this;
    }

    public String html() {
        StringOutput page = new StringOutput();
        TEMPLATES.render(
                "report/page.jte",
                Map.<String, Object>of(
                        "title", title, "subtitle", subtitle, "simulated", simulated, "sections", sections),
                page);
        return page.toString();
    }

    /** Replaces the file in one step, so that it is never seen half-written. */
    public void write(Path file) throws IOException {
        AtomicFile.writeText(file, html());
    }

    /** Every figure as a file of its own: a safe and unique file name, and the file's text. */
    public Map<String, String> svgFiles() {
        Map<String, String> files = new LinkedHashMap<>();
        sections.stream().flatMap(Section::allFigures).forEach(figure -> {
            String stem = figure.name()
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^a-z0-9_]+", "-")
                    .replaceAll("^-|-$", "");
            stem = stem.isEmpty() ? "figure" : stem.substring(0, Math.min(stem.length(), 100));
            String name = stem + ".svg";
            for (int copy = 2; files.containsKey(name); copy++) {
                name = stem + "-" + copy + ".svg";
            }
            files.put(name, (simulated ? figure.svg().markedSimulated() : figure.svg()).markup());
        });
        return files;
    }
}
