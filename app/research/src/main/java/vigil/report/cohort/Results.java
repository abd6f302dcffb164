package vigil.report.cohort;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.build.Version;
import vigil.cohort.rows.Cohort;
import vigil.cohort.table.CohortTable;
import vigil.cohort.table.Names;
import vigil.formats.text.CsvOutput;
import vigil.json.Json;
import vigil.json.JsonObject;
import vigil.report.Answer;
import vigil.report.Report;
import vigil.report.Section;
import vigil.report.Table;
import vigil.report.Tone;

/** One analysis in every form in which it is handed over. Its maker fills it in from top to bottom. */
public final class Results implements Answer {
    private static final int MOST_ROWS_PRINTED = 50;

    private final String title;
    private final Cohort cohort;
    private final String headline;
    private final Table overview;
    private final List<String> warnings;
    private final List<String> methods;
    private final List<Section> sections = new ArrayList<>();
    private final JsonObject json = Json.object();
    private final Map<String, String> csvFiles = new LinkedHashMap<>();

    /** The headline and the overview open the page, and are all that a terminal shows. */
    public Results(String title, Cohort cohort, String headline, Table overview) {
        this.title = title;
        this.cohort = cohort;
        this.headline = headline;
        this.overview = overview;
        warnings = new ArrayList<>(cohort.warnings());
        methods = new ArrayList<>(cohort.steps());
    }

    public Results warn(String warning) {
        warnings.add(warning);
        return this;
    }

    /** Marker → why it has no result. */
    public Results unavailable(Map<String, String> reasons) {
        Names.byReason(reasons)
                .forEach((reason, markers) -> warn("Left out " + Names.some(markers) + ": " + reason + "."));
        return json("unavailable", reasons);
    }

    public Results method(String sentences) {
        methods.add(sentences);
        return this;
    }

    public Results section(Section section) {
        sections.add(section);
        return this;
    }

    public Results json(String key, @Nullable Object value) {
        json.put(key, value);
        return this;
    }

    /** A column for every key that any row has. */
    public Results csv(String name, List<Values> rows) {
        List<String> header = rows.stream()
                .flatMap(row -> row.map().keySet().stream())
                .distinct()
                .toList();
        StringBuilder text = new StringBuilder(CsvOutput.line(header));
        rows.forEach(row ->
                text.append(CsvOutput.line(header.stream().map(row.map()::get).toList())));
        csvFiles.put(name + ".csv", text.toString());
        return this;
    }

    /** The rows and columns that the analysis used, so that anyone can repeat it elsewhere. */
    public Results data(List<String> columns) {
        List<String> marked = Stream.concat(
                        columns.stream(),
                        Stream.of(
                                CohortTable.SIMULATED,
                                CohortTable.METHOD,
                                CohortTable.REVIEW_FLAG,
                                CohortTable.REVIEW_SHARE))
                .toList();
        CohortTable used = cohort.table().only(marked);
        return csv(
                "data",
                IntStream.range(0, used.size())
                        .mapToObj(row -> new Values(used.row(row)))
                        .toList());
    }

    public String title() {
        return title;
    }

    public String headline() {
        return headline;
    }

    public Table overview() {
        return overview;
    }

    /** How the rows were chosen. */
    public List<String> steps() {
        return cohort.steps();
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public Map<String, @Nullable Object> json() {
        return Json.object()
                .withAll(json)
                .with("patients", cohort.table().patientCount())
                .with("rows", cohort.table().size())
                .with("simulated", cohort.table().isSimulated())
                .with("warnings", warnings())
                .with("methods", methods());
    }

    String methods() {
        return (cohort.table().isSimulated() ? "Simulated data. " : "") + String.join(" ", methods)
                + " The analysis was made with Vigil " + Version.current() + ".";
    }

    Map<String, String> csvFiles() {
        return Collections.unmodifiableMap(csvFiles);
    }

    @Override
    public List<String> text() {
        List<String> lines = new ArrayList<>(List.of(title));
        lines.addAll(steps());
        lines.add("\n" + headline + "\n");
        Table first = new Table(overview.header());
        overview.rows().stream().limit(MOST_ROWS_PRINTED).forEach(first::row);
        lines.addAll(first.lines());
        if (overview.rows().size() > MOST_ROWS_PRINTED) {
            lines.add("... and " + (overview.rows().size() - MOST_ROWS_PRINTED) + " more in the report.");
        }
        lines.add("");
        return lines;
    }

    @Override
    public Report report() {
        Section summary = new Section("Summary").note(Tone.FINDING, headline);
        warnings.forEach(warning -> summary.note(Tone.CAUTION, warning));
        Report page = new Report(title)
                .subtitle(Cohort.census(cohort.table()))
                .simulated(cohort.table().isSimulated())
                .add(summary.table(overview));
        sections.forEach(page::add);
        return page.add(new Section("Methods")
                .text(methods())
                .aside("Written with this page: each figure as SVG, methods.txt, "
                        + String.join(", ", csvFiles.keySet()) + "."));
    }
}
