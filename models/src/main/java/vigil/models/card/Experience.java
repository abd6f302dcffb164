package vigil.models.card;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vigil.dsp.AnalysisMethod;
import vigil.dsp.markers.Departure;

/**
 * What a site's, a patient's or a prognosis model met in training, and so where it may answer. Internal.
 *
 * @param method by which its training data were prepared
 */
public record Experience(Set<Departure> departures, int method) {
    public Experience {
        departures = Set.copyOf(departures);
    }

    /**
     * A stray case teaches a model nothing about its kind, so a departure counts only when enough cases show it.
     *
     * @param cases the departures of each patient, or of each recording of one patient
     */
    public static Experience of(Collection<Set<Departure>> cases, int fewest, int method) {
        return new Experience(
                Stream.of(Departure.values())
                        .filter(departure -> cases.stream()
                                        .filter(one -> one.contains(departure))
                                        .count()
                                >= fewest)
                        .collect(Collectors.toSet()),
                method);
    }

    public static Experience of(ModelCard card) {
        Fields fields = card.fields();
        return new Experience(
                Set.copyOf(card.departures()),
                fields.has(AnalysisMethod.KEY) ? (int) fields.number(AnalysisMethod.KEY) : AnalysisMethod.FIRST);
    }

    /** For a model whose training data were prepared by another method than this Vigil's. */
    public static Optional<String> methodWarning(ModelCard card) {
        int method = of(card).method;
        return method == AnalysisMethod.CURRENT
                ? Optional.empty()
                : Optional.of("Model " + card.name() + " learnt from data of "
                        + (method < AnalysisMethod.CURRENT ? "the old method " : "the newer method ") + method
                        + ", and this Vigil uses method " + AnalysisMethod.CURRENT
                        + ". Its answers may be shifted, and its scores may not hold. Train it again.");
    }

    /** The same network, with this in its card's settings and limits. */
    public ModelFile addTo(ModelFile file) {
        ModelCard card = file.card();
        Map<String, Object> settings = new HashMap<>(card.settings());
        settings.put(
                ModelCard.DEPARTURES,
                departures.stream().sorted().map(Departure::label).toList());
        settings.put(AnalysisMethod.KEY, method);
        return new ModelFile(
                new ModelCard(
                        card.name(),
                        card.kind(),
                        card.summary(),
                        card.inputs(),
                        card.trainingData(),
                        card.scores(),
                        Stream.concat(card.limits().stream(), limits().stream()).toList(),
                        card.simulated(),
                        card.patient(),
                        settings),
                file.tflite());
    }

    private List<String> limits() {
        List<String> limits = new ArrayList<>();
        if (departures.size() < Departure.values().length) {
            limits.add(
                    "It abstains when " + clauses(false) + ": its training data held no or too few such recordings.");
        }
        if (!departures.isEmpty()) {
            limits.add("It also answers when " + clauses(true)
                    + ", since its training data held such recordings. It was not scored on those alone.");
        }
        return limits;
    }

    private String clauses(boolean held) {
        return Stream.of(Departure.values())
                .filter(departure -> departures.contains(departure) == held)
                .map(Departure::clause)
                .collect(Collectors.joining(", or "));
    }
}
