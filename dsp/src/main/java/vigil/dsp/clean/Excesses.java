package vigil.dsp.clean;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vigil.dsp.clean.components.Deflections;
import vigil.dsp.filter.Butterworth;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Derivation;
import vigil.dsp.montage.Montage;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;

/** Looks for an everyday cause of each second beyond the amplitude limit: muscle, one electrode, a blink or a jolt. */
final class Excesses {
    private static final double MUSCLE_HZ = 20;
    /** Of the limit. A spike keeps this much without its fast part; muscle does not. */
    private static final double LEAST_SLOW_SHARE = 0.7;

    private static final double LARGEST_EEG_MICROVOLTS = 2000;
    /** Of the largest channel. Any source under the skull reaches some other electrode with this much. */
    private static final double SPREAD_SHARE = 0.35;

    private static final double MOST_BLINK_BEHIND = 0.5;
    private static final double MOST_BLINKING_SHARE = 0.85;

    private final Recording signal;
    private final Map<String, Double> limitsUv;
    private final List<Derivation> channels;
    private final Map<Integer, List<Span>> periodicRuns = new HashMap<>();

    Excesses(Recording signal, Map<String, Double> limitsUv) {
        this.signal = signal;
        this.limitsUv = limitsUv;
        channels = Montage.asRecorded(signal.labels()).derivations();
    }

    /** Those of these seconds that have no such cause. */
    List<Span> unexplained(List<Span> seconds) {
        boolean mayBeBlinks =
                seconds.size() < MOST_BLINKING_SHARE * signal.info().seconds();
        return seconds.stream()
                .filter(second -> !isExplained(second, mayBeBlinks))
                .toList();
    }

    private boolean isExplained(Span second, boolean mayBeBlinks) {
        float[][] slow = new float[channels.size()][];
        float[] shares = new float[slow.length];
        for (int channel = 0; channel < slow.length; channel++) {
            slow[channel] = belowMuscle(channel, second);
            double limit = limitsUv.getOrDefault(channels.get(channel).label(), Double.POSITIVE_INFINITY);
            shares[channel] = (float) (Rows.peak(slow[channel], 0, slow[channel].length) / limit);
        }
        int worst = largestAt(shares);
        if (shares[worst] < LEAST_SLOW_SHARE) {
            return true;
        }
        // A discharge may reach other sites a moment later, so a channel beyond its limit counts with its own peak.
        int moment = largestAt(slow[worst]);
        float[] field = new float[slow.length];
        for (int channel = 0; channel < field.length; channel++) {
            field[channel] = Math.abs(slow[channel][shares[channel] > 1 ? largestAt(slow[channel]) : moment]);
        }
        int largest = largestAt(field);
        return field[largest] > LARGEST_EEG_MICROVOLTS
                || isOneElectrode(field, largest)
                || (mayBeBlinks && isLikeABlink(field, largest) && !isPeriodic(largest, second));
    }

    private boolean isOneElectrode(float[] field, int largest) {
        Set<String> inAll = new HashSet<>(channels.get(largest).sites());
        for (int channel = 0; channel < field.length; channel++) {
            if (field[channel] >= SPREAD_SHARE * field[largest]) {
                inAll.retainAll(channels.get(channel).sites());
            }
        }
        return !inAll.isEmpty();
    }

    private boolean isLikeABlink(float[] field, int largest) {
        for (int channel = 0; channel < field.length; channel++) {
            if (field[channel] > MOST_BLINK_BEHIND * field[largest] && !isInFront(channels.get(channel))) {
                return false;
            }
        }
        return channels.get(largest).touchesForehead();
    }

    private boolean isPeriodic(int channel, Span second) {
        return periodicRuns
                .computeIfAbsent(channel, own -> new Deflections(signal.data()[own], signal.rateHz()).periodicRuns())
                .stream()
                .anyMatch(second::overlaps);
    }

    private float[] belowMuscle(int channel, Span second) {
        float[] row = Arrays.copyOfRange(signal.data()[channel], second.from(), second.to());
        return signal.rateHz() > 2 * MUSCLE_HZ
                ? Butterworth.lowPass(2, MUSCLE_HZ, signal.rateHz()).apply(row)
                : row;
    }

    private static boolean isInFront(Derivation channel) {
        return channel.sites().stream()
                .anyMatch(site ->
                        Sites.position(site).filter(place -> place.y() > 0.01).isPresent());
    }

    private static int largestAt(float[] row) {
        int largest = 0;
        for (int i = 1; i < row.length; i++) {
            largest = Math.abs(row[i]) > Math.abs(row[largest]) ? i : largest;
        }
        return largest;
    }
}
