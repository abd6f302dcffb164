package vigil.dsp.clean.components;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import vigil.dsp.NumberText;
import vigil.dsp.clean.components.Component.Site;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;

/**
 * Recognises the heart's field. Periodic discharges recur at a like rate and must stay, so an ECG channel decides where
 * there is one. Without it the beats must be narrow and steady, never pause, and have no wave in their wake. Either way
 * their field must be that of a distant source.
 */
final class Cardiac {
    private static final double LEAST_PER_MINUTE = 35;
    private static final double MOST_PER_MINUTE = 180;
    private static final double LEAST_SHARED = 0.8;
    private static final double LEAST_STEADINESS = 0.7;
    private static final double WIDEST_SECONDS = 0.045;
    private static final double LEAST_GRADIENT_R = 0.8;
    private static final double LEAST_OPPOSITE = 0.3;
    private static final double MOST_PAUSED_SHARE = 0.15;
    /** Real heartbeats on the scalp have up to 0.19. */
    private static final double MOST_AFTER_WAVE = 0.25;
    /** Smaller peaks are lost in the EEG, where nobody could read them. */
    private static final double LEAST_LISTED_MICROVOLTS = 15;

    private static final double LEAST_RATE_HZ = 100;
    private static final int FEWEST_SITES = 8;
    private static final int DIRECTIONS = 12;

    private Cardiac() {}

    static boolean isPulse(Beats beats) {
        return beats.perMinute() >= LEAST_PER_MINUTE && beats.perMinute() <= MOST_PER_MINUTE;
    }

    /** Empty unless the component looks cardiac, given the beats of the ECG channels that show a pulse. */
    static Optional<Verdict> verdict(Component component, List<Beats> ecg) {
        List<Site> sites = component.sites();
        if (component.rateHz() < LEAST_RATE_HZ || (ecg.isEmpty() && !isEvenGradient(sites))) {
            return Optional.empty();
        }
        Beats beats = new Beats(component.course(), component.rateHz());
        if (!isPulse(beats)) {
            return Optional.empty();
        }
        String heart = NumberText.format("heartbeat: %.0f sharp peaks a minute, ", beats.perMinute());
        if (!ecg.isEmpty()) {
            // An ECG lead that has come off, or shares the scalp's reference, can carry the discharges themselves.
            boolean distant = sites.size() < FEWEST_SITES || isDistant(sites);
            return distant && ecg.stream().anyMatch(lead -> beats.shareWith(lead) >= LEAST_SHARED)
                    ? Optional.of(Verdict.artefact(heart + "in step with the ECG"))
                    : Optional.empty();
        }
        if (beats.steadiness() < LEAST_STEADINESS || beats.widthSeconds() > WIDEST_SECONDS) {
            return Optional.empty();
        }
        if (isDistant(sites) && beats.pausedShare() <= MOST_PAUSED_SHARE && beats.afterWave() <= MOST_AFTER_WAVE) {
            return Optional.of(Verdict.artefact(heart + "steady, in an even gradient across the head"));
        }
        return beats.heightMicrovolts() < LEAST_LISTED_MICROVOLTS
                ? Optional.empty()
                : Optional.of(Verdict.inDoubt(
                        "Sharp peaks recur steadily " + component.side().phrase()
                                + ". They may be the heartbeat or the brain's own discharges, so cleaning left them in."
                                + " An ECG lead would tell which."));
    }

    /** The heart's field is strongest low on the head, and has the opposite sign across it. */
    private static boolean isDistant(List<Site> sites) {
        double middle = Robust.medianOf(sites, site -> site.position().z());
        Site strongest = Collections.max(sites, Comparator.comparingDouble(Site::field));
        return strongest.position().z() <= Math.max(Component.RIM_Z, middle)
                && sites.stream().anyMatch(site -> site.field() <= -LEAST_OPPOSITE * strongest.field());
    }

    private static boolean isEvenGradient(List<Site> sites) {
        float[] field = new float[sites.size()];
        float[] along = new float[sites.size()];
        for (int direction = 0; direction < DIRECTIONS && sites.size() >= FEWEST_SITES; direction++) {
            double angle = Math.PI * direction / DIRECTIONS;
            for (int i = 0; i < field.length; i++) {
                Site site = sites.get(i);
                field[i] = (float) site.field();
                along[i] = (float) (Math.cos(angle) * site.position().x()
                        + Math.sin(angle) * site.position().y());
            }
            if (Math.abs(Rows.correlation(field, along, 0, field.length)) >= LEAST_GRADIENT_R) {
                return true;
            }
        }
        return false;
    }
}
