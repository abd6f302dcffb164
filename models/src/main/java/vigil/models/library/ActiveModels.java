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
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.patterns.PatternScreen;
import vigil.dsp.review.ReviewItem;
import vigil.dsp.signal.Recording;
import vigil.models.Model;
import vigil.models.Network;
import vigil.models.card.ModelCard;
import vigil.models.card.ModelFile;
import vigil.models.patterns.PatternModel;
import vigil.tflite.TfLiteException;

/**
 * The models chosen for one recording. One that is damaged, or cannot run on this platform, gives a result that says
 * so, and the others still run. Close it to free the runtime's memory.
 */
public final class ActiveModels implements AutoCloseable {
    private final List<Model> models = new ArrayList<>();
    private final List<FamilyResult> refusals = new ArrayList<>();
    private final List<Network> networks = new ArrayList<>();
    private final PatternScreen screen;
    private final LiveLook live;

    ActiveModels(ModelLibrary library, List<String> names, @Nullable String patient, boolean askedByName) {
        for (String name : names) {
            try {
                ModelFile file = library.get(name);
                String owner = file.card().patient();
                if (file.card().kind().equals(PatternModel.KIND)) {
                    continue;
                }
                if (owner == null || owner.equals(patient) || (askedByName && patient == null)) {
                    models.add(Kinds.open(file));
                } else if (askedByName) {
                    refusals.add(FamilyResult.unavailable(name, "It is valid for patient " + owner + " only."));
                }
            } catch (UnusableInputException e) {
                refusals.add(FamilyResult.unavailable(name, String.valueOf(e.getMessage())));
            }
        }
        models.forEach(model -> networks.add(model.network()));
        screen = names.isEmpty() ? PatternScreen.NONE : openScreen(library);
        live = new LiveLook(screen instanceof PatternModel model ? model.following() : start -> screen);
    }

    /** What the family {@code patterns} needs. */
    public PatternScreen screen() {
        return screen;
    }

    /** For the report and for stored results. The screen's comes last. */
    public List<ModelFile> files() {
        return networks.stream().map(Network::file).toList();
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
        return each(model -> abstention(card(model), markers).or(() -> Optional.of(model.run(cleaned, markers))));
    }

    /** The results of the models that must not answer beside those markers. */
    public List<FamilyResult> abstentions(Map<String, MarkerValue> markers) {
        return models.stream()
                .flatMap(model -> abstention(card(model), markers).stream())
                .toList();
    }

    /** One result for each model that can follow a running recording, from its last 40 s or so. */
    public List<FamilyResult> runLive(Recording recent) {
        LiveLook look = live.hasLooked() ? live : new LiveLook(start -> screen);
        if (!look.hasLooked()) {
            look.look(recent, 0);
        }
        Map<String, MarkerValue> markers = look.markers();
        return each(model -> model.runLive(recent, markers)
                .map(answer -> answer.markers().isEmpty()
                        ? answer
                        : abstention(card(model), markers).orElse(answer)));
    }

    /**
     * The patterns in the last seconds of one running recording, timed from the start of those. From then on {@link
     * #runLive} goes by the latest such look, and spares its own. Internal.
     */
    public List<ReviewItem> reviewLive(Recording recent, double startSeconds) {
        return live.look(recent, startSeconds);
    }

    @Override
    public void close() {
        networks.forEach(Network::close);
    }

    /** Empty if the model may answer. The markers are those of {@link Departure#MARKERS}, as far as they are known. */
    static Optional<FamilyResult> abstention(ModelCard card, Map<String, MarkerValue> markers) {
        return card.refusal(Departure.of(markers)).map(reason -> FamilyResult.unavailable(card.name(), reason));
    }

    private static ModelCard card(Model model) {
        return model.network().file().card();
    }

    private PatternScreen openScreen(ModelLibrary library) {
        try {
            PatternModel model = new PatternModel(library.screen());
            networks.add(model.network());
            return model;
        } catch (UnusableInputException e) {
            refusals.removeIf(refusal -> refusal.family().equals(PatternModel.KIND));
            return signal -> {
                throw new NotComputableException(String.valueOf(e.getMessage()));
            };
        }
    }

    private List<FamilyResult> each(Function<Model, Optional<FamilyResult>> task) {
        List<FamilyResult> results = new ArrayList<>();
        for (Model model : models) {
            try {
                task.apply(model).ifPresent(results::add);
            } catch (TfLiteException | UnusableInputException e) {
                results.add(FamilyResult.unavailable(card(model).name(), String.valueOf(e.getMessage())));
            }
        }
        results.addAll(refusals);
        return results;
    }
}
