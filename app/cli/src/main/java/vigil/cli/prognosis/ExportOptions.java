package vigil.cli.prognosis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import vigil.cohort.prognosis.Enrolment;
import vigil.cohort.rows.ReviewFlags;
import vigil.dsp.AnalysisMethod;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.CleaningSettings;
import vigil.models.card.ModelFile;
import vigil.models.library.ModelLibrary;
import vigil.models.prognosis.PrognosisExport;
import vigil.models.prognosis.PrognosisModel;
import vigil.models.prognosis.compare.Contest;
import vigil.models.prognosis.compare.Design;
import vigil.report.cohort.Results;
import vigil.report.prognosis.PrognosisResults;

/** Whether and where the leading network is written, as a mixin. */
final class ExportOptions {
    @Option(
            names = "--export",
            paramLabel = "FILE.tflite",
            description = "Write the leading network, trained on all patients, in int8 with its card beside it.")
    private @Nullable Path file;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            defaultValue = PrognosisModel.KIND,
            description = "The exported model's name (default: ${DEFAULT-VALUE}).")
    private String name;

    /** Before the work, which takes minutes. */
    void check(Design design) {
        if (file == null) {
            return;
        }
        ModelLibrary.requireFreeName(name, PrognosisModel.KIND);
        if (design.method().architecture().isEmpty()) {
            throw new UnusableInputException("--export writes the first of --methods, and "
                    + design.method().label() + " is no network. Put sccnn, mlp, cnn or cnn+bn first.");
        } else if (!file.toString().endsWith(".tflite") || Files.isDirectory(file)) {
            throw new UnusableInputException("--export takes a file that ends in .tflite, not " + file + ".");
        }
    }

    /** Returns what to tell the user; empty if no export was asked for. */
    Optional<String> write(Enrolment enrolment, Contest contest, CleaningSettings cleaning, Results results)
            throws IOException {
        if (file == null) {
            return Optional.empty();
        }
        PrognosisExport export = PrognosisExport.of(enrolment.study(), contest);
        ModelFile model = ReviewFlags.experience(enrolment.cohort().table(), AnalysisMethod.CURRENT)
                .addTo(export.file(name, enrolment.outcomes(), cleaning));
        Path written = model.write(file);
        String check = PrognosisResults.addExport(results, export, written);
        return Optional.of(check + " Wrote " + written + " and its card. "
                + (model.card().atChance()
                        ? "It did not beat chance, so it will give no answers."
                        : "To use it: vigil model install " + written));
    }
}
