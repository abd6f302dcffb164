package vigil.clinical.sheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.clinical.Assessment;
import vigil.clinical.fields.Dates;
import vigil.clinical.fields.Fields;
import vigil.clinical.fields.When;
import vigil.clinical.scale.Crsr;
import vigil.clinical.scale.Subscale;
import vigil.dsp.UnusableInputException;
import vigil.formats.text.Row;
import vigil.formats.text.Sheet;
import vigil.store.Patients;

/** Turns a spreadsheet's rows into entries. */
final class EntryReader {
    private static final Pattern FOOTER = Pattern.compile("(?i)total|sum|mean|average|median|sd");

    private final Sheet sheet;
    private final SheetOptions options;
    private final Remarks remarks;
    private final Layout layout;
    private final Cells cells;
    private final Set<String> notes = new HashSet<>();

    EntryReader(Sheet sheet, SheetOptions options, Remarks remarks) {
        this.sheet = sheet;
        this.options = options;
        this.remarks = remarks;
        layout = new Layout(sheet, remarks);
        cells = new Cells(sheet, options.order(), remarks);
        if (options.ofScores() && !layout.hasScores()) {
            throw remarks.refusal(
                    "it has no CRS-R subscores, and a total alone gives no diagnosis. Name six columns auditory, visual, motor, oromotor, communication and arousal.");
        } else if (layout.hasScores() && layout.ofScore(Layout.DATE) < 0 && options.undated() == null) {
            throw remarks.refusal(
                    "its CRS-R scores have no date. Add a column 'date', or give one for all with --date.");
        }
        layout.fields().forEach((name, column) -> {
            if (layout.hasScores() && !Fields.isKnown(name) && (options.ofScores() || variesWithinAPatient(column))) {
                notes.add(name);
            }
        });
    }

    List<Entry> read() {
        List<Entry> entries = new ArrayList<>();
        for (Row row : sheet.rows()) {
            if (isFooter(row)) {
                remarks.warn("Row " + row.line() + " ('" + row.cell(layout.code())
                        + "') is not a patient and was left out.");
            } else if (!row.cells().stream().allMatch(Row::isMissing)) {
                remarks.check(row.line(), () -> entries.add(entry(row)));
            }
        }
        return entries;
    }

    private Entry entry(Row row) {
        if (Row.isMissing(row.cell(layout.code()))) {
            throw new UnusableInputException("The study code is missing.");
        }
        Map<String, String> fields = new LinkedHashMap<>();
        Map<String, String> noted = new LinkedHashMap<>();
        layout.fields().forEach((name, column) -> {
            if (!Row.isMissing(row.cell(column))) {
                remarks.check(
                        row.line(),
                        () -> (notes.contains(name) ? noted : fields).put(name, cells.field(name, row, column)));
            }
        });
        Crsr score = layout.hasScores() ? score(row) : null;
        if (score == null && layout.hasScores()) {
            remarks.warn("Row " + row.line() + " has no subscores, so it gave no CRS-R score.");
        }
        return new Entry(
                row.line(),
                Patients.requireCode(row.cell(layout.code())),
                fields,
                score == null ? null : assessment(row, score, noted));
    }

    private @Nullable Crsr score(Row row) {
        if (Stream.of(Subscale.values())
                .allMatch(subscale -> text(row, subscale.key()).isEmpty())) {
            return text(row, Layout.SCORE).isEmpty() ? null : Crsr.parse(text(row, Layout.SCORE));
        }
        return new Crsr(Stream.of(Subscale.values())
                .map(subscale -> whole(row, subscale.key()))
                .toList());
    }

    private Assessment assessment(Row row, Crsr score, Map<String, String> noted) {
        When when = text(row, Layout.DATE).isEmpty() ? options.undated() : cells.when(row, layout.ofScore(Layout.DATE));
        if (when == null) {
            throw new UnusableInputException("The date of the CRS-R score is missing.");
        } else if (!text(row, Layout.TIME).isEmpty()) {
            when = new When(when.date(), Dates.time(text(row, Layout.TIME)));
        }
        Integer total = text(row, Layout.TOTAL).isEmpty() ? null : whole(row, Layout.TOTAL);
        Assessment assessment = new Assessment(when, text(row, Layout.LABEL), score, total, noted);
        assessment.flag().ifPresent(flag -> remarks.warn("Row " + row.line() + ": " + flag));
        String stated = text(row, Layout.DIAGNOSIS);
        if (!stated.isEmpty() && !score.diagnosis().isCalled(stated)) {
            remarks.warn("Row " + row.line() + ": the diagnosis was given as '" + stated + "', but the subscores show "
                    + score.diagnosis().code() + ", which Vigil uses.");
        }
        return assessment;
    }

    private int whole(Row row, String role) {
        return cells.whole(role, row, layout.ofScore(role) < 0 ? row.cells().size() : layout.ofScore(role));
    }

    /** Empty for a missing value, and where no column has that role. */
    private String text(Row row, String role) {
        int column = layout.ofScore(role);
        return column < 0 || Row.isMissing(row.cell(column)) ? "" : row.cell(column);
    }

    /** A line of sums, or a sentence under the table. */
    private boolean isFooter(Row row) {
        String code = row.cell(layout.code());
        boolean sentence = row.filledCells() == 1
                && sheet.header().size() > 1
                && row.cell(0).matches(".*(: | .* ).*|\\p{Punct}+");
        return sentence || FOOTER.matcher(code).matches();
    }

    private boolean variesWithinAPatient(int column) {
        Map<String, String> first = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        return sheet.rows().stream()
                .filter(row -> !Row.isMissing(row.cell(column)))
                .anyMatch(row -> !first.computeIfAbsent(row.cell(layout.code()), code -> row.cell(column))
                        .equalsIgnoreCase(row.cell(column)));
    }
}
