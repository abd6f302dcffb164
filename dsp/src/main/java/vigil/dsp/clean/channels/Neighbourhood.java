package vigil.dsp.clean.channels;

import java.util.Comparator;
import java.util.List;
import vigil.dsp.clean.prepare.Windows;
import vigil.dsp.filter.Butterworth;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Position;
import vigil.dsp.montage.Side;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;

/**
 * Tells a diseased region from a failed electrode. Both are unlike the rest of the head, but what comes from under the
 * scalp also reaches the sites around.
 */
final class Neighbourhood {
    private static final int NEIGHBOURS = 4;
    private static final double LEAST_R = 0.5;
    /** A channel on the wrong cable is much more like some distant site than like its neighbours. */
    private static final double MOST_R_GAINED_AFAR = 0.1;

    private static final double HISS_HZ = 25;
    private static final double MOST_TIMES_TYPICAL_HISS = 1.8;
    /** A skull defect makes the EEG up to about five times as large; a wrong gain is usually ten. */
    private static final double MOST_TIMES_MIRROR = 6;

    private static final int FEWEST_ON_A_SIDE = 3;
    private static final int SAMPLES = 2048;

    private final Recording wide;
    private final Recording slow;

    /** Takes the same channels twice: over the whole band, and below the frequencies of muscle. */
    Neighbourhood(Recording wide, Recording slow) {
        this.wide = wide;
        this.slow = slow;
    }

    /** As over focal slowing: the sites around share its waves, and it has none of the hiss of a poor contact. */
    boolean isFocal(String label) {
        return sharesWaves(label) && !hisses(label);
    }

    /** As over a skull defect: the EEG of that place, but some times larger than across the head. */
    boolean isEnlarged(String label) {
        if (!sharesWaves(label) || size(label) < typicalSize(wide.labels())) {
            return false;
        }
        Position own = Sites.place(label);
        String mirror = nearest(own.mirrored(), label).get(0);
        return size(label) <= MOST_TIMES_MIRROR * size(mirror);
    }

    /** As over a weak hemisphere: it is not small for its own side. */
    boolean isLikeItsSide(String label) {
        Side side = Side.of(label);
        List<String> own =
                wide.labels().stream().filter(other -> Side.of(other) == side).toList();
        return side != Side.BOTH
                && own.size() >= FEWEST_ON_A_SIDE
                && size(label) < typicalSize(wide.labels())
                && Outliers.STEEPEST_FALL * size(label) >= typicalSize(own)
                && sharesWaves(label);
    }

    /** A source that lies along the scalp has opposite signs at neighbouring sites, so the sign does not count. */
    private boolean sharesWaves(String label) {
        List<String> others =
                Sites.position(label).map(own -> nearest(own, label)).orElse(List.of());
        double near = likeness(label, others.subList(0, Math.min(NEIGHBOURS, others.size())));
        return near >= LEAST_R && likeness(label, others) <= near + MOST_R_GAINED_AFAR;
    }

    /** The median over seconds, since a few blinks would make any two frontal channels alike. */
    private double likeness(String label, List<String> others) {
        List<Span> seconds = Windows.of(slow.info(), 1);
        float[] own = slow.channel(label);
        return others.stream()
                .map(slow::channel)
                .mapToDouble(other -> Math.abs(
                        Robust.medianOf(seconds, second -> Rows.correlation(own, other, second.from(), second.to()))))
                .max()
                .orElse(0);
    }

    private boolean hisses(String label) {
        return wide.rateHz() > 2 * HISS_HZ
                && hiss(wide.channel(label)) > MOST_TIMES_TYPICAL_HISS * Robust.medianOf(wide.data(), this::hiss);
    }

    private double hiss(float[] row) {
        return size(Butterworth.highPass(4, HISS_HZ, wide.rateHz()).apply(row));
    }

    /** All other known sites, the nearest to that place first. */
    private List<String> nearest(Position place, String except) {
        return Sites.among(wide.labels()).stream()
                .filter(label -> !label.equals(except))
                .sorted(Comparator.comparingDouble(label -> -place.dot(Sites.place(label))))
                .toList();
    }

    private double typicalSize(List<String> labels) {
        return Robust.medianOf(labels, this::size);
    }

    private double size(String label) {
        return size(wide.channel(label));
    }

    private static double size(float[] row) {
        return Robust.mad(Rows.sample(row, SAMPLES));
    }
}
