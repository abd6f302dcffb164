package vigil.dsp.clean.components;

import java.util.Arrays;
import java.util.List;
import vigil.dsp.clean.components.RemovedComponent.Kind;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Recording;

/** Takes components out of the channels that they were found in. All that is not in them stays exactly as it was. */
public final class Subtraction {
    public static final Subtraction NONE = new Subtraction(0, List.of(), List.of());

    private final int rank;
    private final List<Part> parts;
    private final List<KeptComponent> kept;

    /** One component. A mixed one may hold EEG too, so only its movements, its mean beat or its fast waves go. */
    record Part(RemovedComponent shown, double[] unmixing, double[] map, double quietMicrovolts, boolean mixed) {}

    Subtraction(int rank, List<Part> parts, List<KeptComponent> kept) {
        this.rank = rank;
        this.parts = List.copyOf(parts);
        this.kept = List.copyOf(kept);
    }

    /** How many components the ICA had; 0 when it did not run. */
    public int rank() {
        return rank;
    }

    public List<RemovedComponent> components() {
        return parts.stream().map(Part::shown).toList();
    }

    public List<KeptComponent> keptInDoubt() {
        return kept;
    }

    public Recording apply(Recording good) {
        return subtract(good, parts, false);
    }

    /** Only the ocular components, and only around the eye movements, which keeps the signal's rank. */
    public Recording aroundEyeMovements(Recording good) {
        return subtract(
                good,
                parts.stream().filter(part -> part.shown.kind() == Kind.OCULAR).toList(),
                true);
    }

    /** {@code [output][input]}: the weights that take out the components that go whole, in which {@link #apply} is linear. */
    public float[][] weights(int channels) {
        float[][] weights = new float[channels][channels];
        for (int output = 0; output < channels; output++) {
            weights[output][output] = 1;
            for (Part part : parts) {
                for (int input = 0; input < channels && !part.mixed; input++) {
                    weights[output][input] -= (float) (part.map[output] * part.unmixing[input]);
                }
            }
        }
        return weights;
    }

    private static float[] artefactOnly(Part part, float[] course, double rateHz) {
        return switch (part.shown.kind()) {
            case OCULAR -> EyeMovements.isolated(course, part.quietMicrovolts, rateHz);
            case CARDIAC -> new Beats(course, rateHz).meanBeats();
            case MUSCULAR -> Muscular.inBand(course, rateHz);
        };
    }

    private static Recording subtract(Recording good, List<Part> parts, boolean keepRank) {
        if (parts.isEmpty()) {
            return good;
        }
        float[][] rows = Arrays.stream(good.data()).map(float[]::clone).toArray(float[][]::new);
        for (Part part : parts) {
            float[] course = Rows.mix(part.unmixing, good.data());
            if (keepRank || part.mixed) {
                course = artefactOnly(part, course, good.rateHz());
            }
            for (int channel = 0; channel < rows.length; channel++) {
                Rows.addScaled(rows[channel], (float) -part.map[channel], course, 0, course.length);
            }
        }
        return good.withData(rows);
    }
}
