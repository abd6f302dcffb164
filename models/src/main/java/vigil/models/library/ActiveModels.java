package vigil.models.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.markers.Departure;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.signal.Recording;
import vigil.models.Model;
import vigil.models.card.ModelFile;
import vigil.tflite.TfLiteException;

/**
 * The models chosen for one recording. One that is damaged, or cannot run on this platform, gives a result that says
 * so, and the others still run. Close it to free the runtime's memory.
 */
public final class ActiveModels implements AutoCloseable {
    private final List<Model> models = new ArrayList<>();
    private final List<FamilyResult> refusals = new ArrayList<>();

    ActiveModels(ModelLibrary library, List<String> names, @Nullable String patient, boolean askedByName) {
        for (String name : names) {
            try {
                ModelFile file = library.get(name);
                String owner = file.card().patient();
                if (owner == null || owner.equals(patient) || (askedByName && patient == null)) {
                    models.add(Kinds.open(file));
                } else if (askedByName) {
                    refusals.add(FamilyResult.unavailable(name, "It is valid for patient " + owner + " only."));
                }
            } catch (UnusableInputException e) {
                refusals.add(FamilyResult.unavailable(name, String.valueOf(e.getMessage())));
            }
        }
    }

    /** For the report and for stored results. */
    public List<ModelFile> files() {
        return models.stream().map(model -> model.network().file()).toList();
    }

    /** Markers to compute before {@link #run}. */
    public List<String> markersNeeded() {
        return models.stream()
                .flatMap(model -> Stream.concat(model.markersNeeded().stream(), Departure.MARKERS.stream()))
                .distinct()
                .toList();
    }

    /** One result for each model. It abstains on a {@link Departure} that its training data did not hold. */
    public List<FamilyResult> run(Cleaned cleaned, Map<String, MarkerValue> markers) {
        return each(model -> Gate.abstention(model.network().file().card(), markers)
                .or(() -> Optional.of(model.run(cleaned, markers))));
    }

    /** One result for each model that can follow a running recording, from its last 40 s or so. */
    public List<FamilyResult> runLive(Recording recent) {
        return each(model -> model.runLive(recent));
    }

    @Override
    public void close() {
        models.forEach(model -> model.network().close());
    }

    private List<FamilyResult> each(Function<Model, Optional<FamilyResult>> task) {
        List<FamilyResult> results = new ArrayList<>();
        for (Model model : models) {
            try {
                task.apply(model).ifPresent(results::add);
            } catch (TfLiteException | UnusableInputException e) {
                results.add(
                        FamilyResult.unavailable(model.network().file().card().name(), String.valueOf(e.getMessage())));
            }
        }
        results.addAll(refusals);
        return results;
    }
}
