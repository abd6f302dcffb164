package vigil.dsp.clean.components;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import vigil.dsp.clean.components.RemovedComponent.Kind;
import vigil.dsp.ica.Ica;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Recording;

/** Runs the ICA, and picks the components that are recognisably not from the brain. */
public final class Artefacts {
    private static final int FEWEST_CHANNELS = 6;
    private static final double LEAST_SECONDS = 20;
    /** The cost grows with the square; a denser montage keeps its weakest directions untouched. */
    private static final int MOST_COMPONENTS = 64;

    private static final int SAMPLES_PER_WEIGHT = 30;
    private static final int FEWEST_SAMPLES = 8192;
    private static final int MOST_SAMPLES = 32768;
    private static final int MOST_OCULAR = 3;
    private static final int MOST_CARDIAC = 2;
    private static final double MOST_MUSCULAR_SHARE = 0.25;
    /** With fewer components than this, each holds brain as well. */
    private static final int FEWEST_FOR_PURE = 12;
    /** Between its events an artefact is smaller than this. More may be slow waves that share its field. */
    private static final double MOST_QUIET_MICROVOLTS = 10;

    private final List<Component> left = new ArrayList<>();
    private final List<Found> found = new ArrayList<>();
    private final Map<Component, KeptComponent> kept = new LinkedHashMap<>();
    private final Recording eeg;
    private final int rank;
    private final double variance;

    private record Found(Component component, Kind kind, String evidence) {}

    private Artefacts(Recording eeg) {
        this.eeg = eeg;
        int channels = eeg.data().length;
        int samples = Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, SAMPLES_PER_WEIGHT * channels * channels));
        float[][] sample = new float[channels][];
        Arrays.setAll(sample, channel -> Rows.sample(eeg.data()[channel], samples));
        Ica ica = Ica.fit(sample, MOST_COMPONENTS);
        rank = ica.rank();
        for (int i = 0; i < rank; i++) {
            left.add(new Component(eeg, ica.unmixing()[i], ica.maps()[i]));
        }
        left.sort(Comparator.comparingDouble(Component::variance).reversed());
        variance = left.stream().mapToDouble(Component::variance).sum();
    }

    /** Looks for components of these kinds, helped by the EOG and ECG leads with these labels. */
    public static Subtraction find(Training training, Set<Kind> kinds, List<String> eog, List<String> ecg) {
        Recording eeg = training.eeg();
        if (kinds.isEmpty() || eeg.data().length < FEWEST_CHANNELS || eeg.info().seconds() < LEAST_SECONDS) {
            return Subtraction.NONE;
        }
        Artefacts search = new Artefacts(eeg);
        if (kinds.contains(Kind.OCULAR)) {
            search.take(Kind.OCULAR, MOST_OCULAR, new Ocular(eeg, training.leads(eog))::verdict);
        }
        if (kinds.contains(Kind.CARDIAC)) {
            List<Beats> leads = training.leads(ecg).stream()
                    .map(lead -> new Beats(lead, eeg.rateHz()))
                    .filter(Cardiac::isPulse)
                    .toList();
            search.take(Kind.CARDIAC, MOST_CARDIAC, component -> Cardiac.verdict(component, leads));
        }
        if (kinds.contains(Kind.MUSCULAR) && search.rank >= FEWEST_FOR_PURE) {
            search.take(
                    Kind.MUSCULAR,
                    (int) (MOST_MUSCULAR_SHARE * search.rank),
                    component -> Muscular.evidence(component).map(Verdict::artefact));
        }
        return new Subtraction(
                search.rank, search.found.stream().map(search::part).toList(), List.copyOf(search.kept.values()));
    }

    /** The strongest first. */
    private void take(Kind kind, int most, Function<Component, Optional<Verdict>> rule) {
        int taken = 0;
        for (Component component : List.copyOf(left)) {
            boolean eligible = taken < most && !kept.containsKey(component);
            Verdict verdict = eligible ? rule.apply(component).orElse(null) : null;
            if (verdict != null && verdict.goes()) {
                found.add(new Found(component, kind, verdict.words()));
                left.remove(component);
                taken++;
            } else if (verdict != null) {
                kept.put(component, new KeptComponent(verdict.words(), component.side(), component.unmixing()));
            }
        }
    }

    private Subtraction.Part part(Found artefact) {
        Component component = artefact.component;
        Kind kind = artefact.kind;
        double quiet = EyeMovements.quietMicrovolts(component.course(), component.rateHz());
        boolean mixed = rank < FEWEST_FOR_PURE || quiet * Math.abs(component.largestWeight()) > MOST_QUIET_MICROVOLTS;
        String only = kind == Kind.MUSCULAR ? "above 7 Hz" : "at those moments";
        String reason = artefact.evidence + (mixed ? "; subtracted only " + only + ", as it may hold EEG too" : "");
        RemovedComponent shown =
                new RemovedComponent(kind, reason, component.shownMap(), component.variance() / variance);
        if (!mixed) {
            return new Subtraction.Part(shown, component.unmixing(), component.map(), quiet, false);
        }
        double[] unmixing = Leakage.cancelled(component, kind, besides(kind), quiet);
        double quietAfter = EyeMovements.quietMicrovolts(Rows.mix(unmixing, eeg.data()), eeg.rateHz());
        return new Subtraction.Part(shown, unmixing, component.map(), quietAfter, true);
    }

    private List<Component> besides(Kind kind) {
        return Stream.concat(
                        left.stream(),
                        found.stream().filter(other -> other.kind != kind).map(Found::component))
                .toList();
    }
}
