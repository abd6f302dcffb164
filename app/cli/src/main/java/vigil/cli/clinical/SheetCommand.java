package vigil.cli.clinical;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.clinical.fields.DateOrder;
import vigil.clinical.fields.Dates;
import vigil.clinical.sheet.ClinicalSheet;
import vigil.clinical.sheet.SheetOptions;
import vigil.dsp.UnusableInputException;
import vigil.json.Json;
import vigil.report.Numbers;
import vigil.store.Store;

/** What the two imports of a spreadsheet share. */
abstract class SheetCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE", description = "A spreadsheet saved as CSV or text, with a column 'patient'.")
    private Path file;

    @Option(
            names = "--dates",
            paramLabel = "dmy|mdy",
            description = "Whether the day or the month comes first in 03/04/2025.")
    private @Nullable DateOrder order;

    @Option(names = "--date", paramLabel = "DATE", description = "The date of CRS-R scores that have none.")
    private @Nullable String undated;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "For text that is neither Unicode nor Western, such as windows-1251 or GBK.")
    private @Nullable String encoding;

    @Mixin
    private JsonOption json;

    final int importSheet(boolean ofScores) throws IOException {
        ClinicalSheet sheet = ClinicalSheet.read(
                file,
                new SheetOptions(ofScores, order, charset(), undated == null ? null : new Dates(order).parse(undated)));
        List<String> warnings = new ArrayList<>(sheet.warnings());
        ClinicalSheet.Summary summary;
        try (Store store = Store.open(dataFolder())) {
            summary = sheet.storeIn(store, warnings::add);
        }
        warnings.forEach(console()::warn);
        if (json.wanted()) {
            console().printJson(json(summary, warnings));
        } else {
            console()
                    .print("Imported " + Numbers.count(summary.patients(), "patient") + " (" + summary.newPatients()
                            + " new): "
                            + Numbers.count(summary.newFields(), "new field") + ", "
                            + Numbers.count(summary.newScores(), "new CRS-R score") + ", "
                            + Numbers.count(summary.corrections().size(), "correction") + ".");
            summary.corrections().forEach(correction -> console().print("Corrected " + correction));
        }
        return DONE;
    }

    private @Nullable Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            throw new UnusableInputException(
                    "There is no encoding '" + encoding
                            + "'. Try windows-1250, windows-1251, MacRoman, GBK, MS932 or MS949.",
                    unknown);
        }
    }

    private static Map<String, Object> json(ClinicalSheet.Summary summary, List<String> warnings) {
        return Json.object()
                .with("patients", summary.patients())
                .with("new_patients", summary.newPatients())
                .with("new_fields", summary.newFields())
                .with("new_scores", summary.newScores())
                .with("corrections", summary.corrections())
                .with("warnings", warnings);
    }
}
