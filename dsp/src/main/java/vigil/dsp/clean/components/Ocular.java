package vigil.dsp.clean.components;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import vigil.dsp.NumberText;
import vigil.dsp.clean.components.Component.Site;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Recording;

/**
 * Recognises blinks and sideways glances. An injured brain's frontal slow waves can have much the same field, so the
 * time course must fit too: blinks all go one way and glances are abrupt, while rhythms are neither. Triphasic
 * waves and frontal discharges do go one way, but they keep time, or are no larger than the rest of the EEG.
 */
final class Ocular {
    /** Towards the nose: the Fp and AF rows lie beyond it. */
    private static final double FOREHEAD_Y = 0.75;
    /** F7 and F8 lie beyond both. */
    private static final double TEMPLE_X = 0.5;

    private static final double TEMPLE_Y = 0.25;
    private static final double LEAST_OTHER_EYE = 0.4;
    private static final double LEAST_OTHER_TEMPLE = 0.35;
    private static final double MOST_BEHIND = 0.5;
    /** At F3, Fz and F4, real blinks have up to 0.63, and the frontal lobes' own waves often more. */
    private static final double MOST_ABOVE = 0.72;

    private static final double LEAST_SKEWNESS = 0.6;
    private static final double CLEAR_SKEWNESS = 1;
    private static final double MOST_IN_BURSTS = 0.5;
    private static final double LEAST_KURTOSIS = 4.5;
    private static final double MOST_SWING = 0.4;
    private static final int LONGEST_HALF_PERIOD_LAGS = 10;
    private static final double SACCADE_SECONDS = 0.05;
    private static final double LEAST_SLOW_R = 0.25;
    private static final double LEAST_EOG_R = 0.7;
    private static final double LEAST_PEAK_MICROVOLTS = 25;
    private static final double LEAST_TIMES_EEG = 1.25;
    private static final double LARGE_BLINK_MICROVOLTS = 60;
    private static final double LARGE_BLINK_TIMES_EEG = 2.5;
    private static final double SMALL_BLINK_TIMES_EEG = 4.5;
    private static final double LEAST_SHARED = 0.5;
    /** The keenest blinker in the reference recordings makes 35. */
    private static final double MOST_PER_MINUTE = 55;

    private final List<float[]> eog;
    /** The RMS of the typical channel's slow waves. */
    private final double eegMicrovolts;

    private final List<Deflections> blinksFound = new ArrayList<>();

    /** The EOG channels, if any, cover the same samples. */
    Ocular(Recording eeg, List<float[]> eog) {
        this.eog = eog;
        eegMicrovolts =
                Robust.medianOf(eeg.data(), row -> Rows.rms(EyeMovements.slow(row, eeg.rateHz()), 0, row.length));
    }

    /** Empty unless the component looks ocular. Ask about the strongest first. */
    Optional<Verdict> verdict(Component component) {
        boolean forehead = isAboveBothEyes(component.sites());
        boolean temples = isOpposedAtTemples(component.sites());
        double eogR = eog.stream()
                .mapToDouble(row -> Math.abs(Rows.correlation(component.course(), row, 0, row.length)))
                .max()
                .orElse(0);
        if (!forehead && !temples && eogR < LEAST_EOG_R) {
            return Optional.empty();
        }
        float[] course = component.course();
        int lag = Math.max(1, (int) Math.round(SACCADE_SECONDS * component.rateHz()));
        float[] changes = changes(course, lag);
        double skewness = Math.abs(moment(course, 3));
        // The change over a lag has the variance 2·(1 − r), and muscle has no r left after 50 ms.
        double slowR = 1 - Math.pow(Rows.rms(changes, 0, changes.length) / Rows.rms(course, 0, course.length), 2) / 2;
        if (slowR < LEAST_SLOW_R || Rows.peak(course, 0, course.length) < LEAST_PEAK_MICROVOLTS) {
            return Optional.empty();
        }
        if (temples ? !isAbrupt(changes, lag) : skewness < LEAST_SKEWNESS || moment(course, 4) < LEAST_KURTOSIS) {
            return Optional.empty();
        }
        Deflections waves = new Deflections(course, component.rateHz());
        // The EOG, or blinks at the same moments in a stronger component, vouch for small waves.
        boolean vouched =
                eogR >= LEAST_EOG_R || blinksFound.stream().anyMatch(blinks -> waves.shareWith(blinks) >= LEAST_SHARED);
        if (waves.topMicrovolts() < (temples || vouched ? LEAST_TIMES_EEG * eegMicrovolts : leastBlink())) {
            return Optional.empty();
        }
        // Intermittent frontal delta is skewed a little too.
        boolean bursts = !temples && !vouched && skewness < CLEAR_SKEWNESS && waves.burstShare() > MOST_IN_BURSTS;
        if (bursts
                || waves.perMinute() > MOST_PER_MINUTE
                || !waves.periodicRuns().isEmpty()) {
            return Optional.of(
                    Verdict.inDoubt("Waves near the eyes " + component.side().phrase()
                            + " look like blinks or glances, but come too often or too steadily. They may be either eye movements or the"
                            + " brain's own, so cleaning left them in."));
        }
        if (temples) {
            return Optional.of(
                    Verdict.artefact("sideways eye movements: abrupt shifts of opposite sign at the two temples"));
        }
        blinksFound.add(waves);
        String where = forehead
                ? "above both eyes, strongest at " + component.strongest()
                : NumberText.format("that follow the EOG (r = %.2f)", eogR);
        return Optional.of(
                Verdict.artefact(NumberText.format("blinks: one-way deflections (skewness %.1f) %s", skewness, where)));
    }

    /** Real blinks are over 7 times the EEG's slow waves. Smaller ones must at least have a blink's size. */
    private double leastBlink() {
        return Math.max(
                LARGE_BLINK_TIMES_EEG * eegMicrovolts,
                Math.min(LARGE_BLINK_MICROVOLTS, SMALL_BLINK_TIMES_EEG * eegMicrovolts));
    }

    private static boolean isAboveBothEyes(List<Site> sites) {
        double left = Double.NEGATIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double behind = 0;
        double above = 0;
        for (Site site : sites) {
            if (site.position().y() > FOREHEAD_Y) {
                left = site.position().x() < 0.01 ? Math.max(left, site.field()) : left;
                right = site.position().x() > -0.01 ? Math.max(right, site.field()) : right;
            } else if (site.position().y() < 0.01) {
                behind = Math.max(behind, Math.abs(site.field()));
            } else if (site.position().z() > Component.RIM_Z) {
                above = Math.max(above, site.field());
            }
        }
        // With the electrode above one eye bad or absent, the other has to do.
        boolean both = Math.min(left, right) >= LEAST_OTHER_EYE || Double.isInfinite(Math.min(left, right));
        return Math.max(left, right) > 0.999 && both && behind <= MOST_BEHIND && above <= MOST_ABOVE;
    }

    private static boolean isOpposedAtTemples(List<Site> sites) {
        double left = 0;
        double right = 0;
        for (Site site : sites) {
            if (site.position().y() > TEMPLE_Y && site.position().x() < -TEMPLE_X) {
                left = Math.abs(site.field()) > Math.abs(left) ? site.field() : left;
            } else if (site.position().y() > TEMPLE_Y && site.position().x() > TEMPLE_X) {
                right = Math.abs(site.field()) > Math.abs(right) ? site.field() : right;
            }
        }
        return Math.max(left, right) > 0.999 && Math.min(left, right) <= -LEAST_OTHER_TEMPLE;
    }

    /** Steps are rare, large changes. So are bursts of a rhythm, but those swing back half a period later. */
    private static boolean isAbrupt(float[] changes, int lag) {
        double power = Rows.dot(changes, changes, 0, changes.length);
        for (int shift = 2 * lag; shift <= LONGEST_HALF_PERIOD_LAGS * lag; shift += lag) {
            float[] later = Arrays.copyOfRange(changes, shift, changes.length);
            if (Rows.dot(changes, later, 0, later.length) < -MOST_SWING * power) {
                return false;
            }
        }
        return moment(changes, 4) >= LEAST_KURTOSIS;
    }

    private static float[] changes(float[] course, int lag) {
        float[] changes = new float[course.length - lag];
        for (int i = 0; i < changes.length; i++) {
            changes[i] = course[i + lag] - course[i];
        }
        return changes;
    }

    /** The standardised third or fourth moment of a row without an offset. */
    private static double moment(float[] row, int order) {
        double sum = 0;
        for (float value : row) {
            sum += (double) value * value * value * (order == 4 ? value : 1);
        }
        return sum / row.length / Math.pow(Rows.rms(row, 0, row.length), order);
    }
}
