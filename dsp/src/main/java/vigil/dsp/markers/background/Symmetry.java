package vigil.dsp.markers.background;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Derivation;
import vigil.dsp.montage.Position;
import vigil.dsp.montage.Side;
import vigil.dsp.montage.Sites;
import vigil.dsp.spectral.Spectrum;

/**
 * How the two sides differ.
 *
 * @param voltage 1 − smaller / larger, positive when the left is smaller
 * @param frequencyHz positive when the left is slower; 0 unless each side has a clear rhythm of its own
 */
record Symmetry(double voltage, double frequencyHz) {
    /** The largest of healthy people. */
    private static final double MILD_FROM = 0.35;

    private static final double MARKED_FROM = 0.5;

    /** The other side's waves spread further than this, so such a trace is a dead or joined pair of electrodes. */
    private static final double LOST_FROM = 0.93;

    private static final double CLEAR_PEAK = 3;

    private record Mirrored(List<String> leftSites, Spectrum left, Spectrum right) {
        double difference() {
            double ratio =
                    Math.sqrt(left.between(1, 20).sum() / right.between(1, 20).sum());
            return ratio < 1 ? 1 - ratio : 1 / ratio - 1;
        }
    }

    /** Empty when no difference would be left without one of the electrodes. */
    static Optional<Symmetry> of(List<Derivation> derivations, List<Spectrum> typical) {
        List<Mirrored> pairs = new ArrayList<>();
        for (int left = 0; left < derivations.size(); left++) {
            for (int right = 0; right < derivations.size(); right++) {
                if (derivations.get(left).side() == Side.LEFT
                        && mirror(derivations.get(left), derivations.get(right))) {
                    pairs.add(new Mirrored(derivations.get(left).sites(), typical.get(left), typical.get(right)));
                }
            }
        }
        pairs.removeIf(pair -> !(Math.abs(pair.difference()) < LOST_FROM));
        // One electrode, such as that over a skull defect, must not make an asymmetry.
        List<Double> withoutOneSite = pairs.stream()
                .flatMap(pair -> pair.leftSites.stream())
                .distinct()
                .map(site -> Robust.median(pairs.stream()
                        .filter(pair -> !pair.leftSites.contains(site))
                        .mapToDouble(Mirrored::difference)
                        .toArray()))
                .toList();
        if (withoutOneSite.isEmpty() || withoutOneSite.contains(Double.NaN)) {
            return Optional.empty();
        }
        double least = withoutOneSite.stream()
                .min(Comparator.comparingDouble(Math::abs))
                .orElseThrow();
        return Optional.of(new Symmetry(least, slowing(side(pairs, Mirrored::left), side(pairs, Mirrored::right))));
    }

    String term() {
        if (isMarked()) {
            return "marked";
        }
        return isAsymmetric() ? "mild" : "symmetric";
    }

    boolean isAsymmetric() {
        return Math.abs(voltage) > MILD_FROM || frequencyHz != 0;
    }

    boolean isMarked() {
        return Math.abs(voltage) >= MARKED_FROM || Math.abs(frequencyHz) > 1;
    }

    /** The smaller side, or failing that the slower one. */
    Side weakerSide() {
        return (isOfVoltage() ? voltage : frequencyHz) > 0 ? Side.LEFT : Side.RIGHT;
    }

    boolean isOfVoltage() {
        return Math.abs(voltage) >= (Math.abs(frequencyHz) > 1 ? MARKED_FROM : MILD_FROM) || frequencyHz == 0;
    }

    private static boolean mirror(Derivation left, Derivation right) {
        return left.sites().size() == right.sites().size()
                && IntStream.range(0, left.sites().size()).allMatch(i -> {
                    Optional<Position> one = Sites.position(left.sites().get(i));
                    return one.isPresent()
                            && Sites.position(right.sites().get(i)).equals(one.map(Position::mirrored));
                });
    }

    /** The median over the pairs, averaged with its neighbours since ten seconds give a ragged spectrum. */
    private static Spectrum side(List<Mirrored> pairs, Function<Mirrored, Spectrum> spectrum) {
        Spectrum median = Spectrum.median(pairs.stream().map(spectrum).toList());
        double[] medians = median.values();
        return median.withValues(IntStream.range(0, medians.length)
                .mapToDouble(bin -> (medians[Math.max(0, bin - 1)]
                                + 2 * medians[bin]
                                + medians[Math.min(medians.length - 1, bin + 1)])
                        / 4)
                .toArray());
    }

    /** Two rhythms count as different only if neither side has much of the other's. */
    private static double slowing(Spectrum left, Spectrum right) {
        OptionalDouble leftHz = clearPeakHz(left);
        OptionalDouble rightHz = clearPeakHz(right);
        if (leftHz.isEmpty() || rightHz.isEmpty()) {
            return 0;
        }
        boolean apart = at(left, rightHz.getAsDouble()) < at(left, leftHz.getAsDouble()) / 2
                && at(right, leftHz.getAsDouble()) < at(right, rightHz.getAsDouble()) / 2;
        return apart ? rightHz.getAsDouble() - leftHz.getAsDouble() : 0;
    }

    private static OptionalDouble clearPeakHz(Spectrum spectrum) {
        Spectrum band = spectrum.between(4, 13);
        double peakHz = band.frequencyHz(Rows.highestAt(band.values()));
        double around = Math.max(at(spectrum, peakHz - 2.5), at(spectrum, peakHz + 2.5));
        return at(spectrum, peakHz) > CLEAR_PEAK * around ? OptionalDouble.of(peakHz) : OptionalDouble.empty();
    }

    private static double at(Spectrum spectrum, double frequencyHz) {
        return spectrum.between(frequencyHz, frequencyHz).sum();
    }
}
