package vigil.dsp.clean.components;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import vigil.dsp.clean.components.Component.Site;
import vigil.dsp.math.Rows;

/**
 * Recognises the heart's field. Periodic discharges recur at a like rate and must stay, so an ECG channel decides where
 * there is one. Without it the beats must be narrow and steady, and their field must be that of a distant source.
 */
final class Cardiac {
    private static final double LEAST_PER_MINUTE = 35;
    private static final double MOST_PER_MINUTE = 180;
    private static final double LEAST_SHARED = 0.8;
    private static final double LEAST_STEADINESS = 0.7;
    private static final double WIDEST_SECONDS = 0.045;
    private static final double LEAST_GRADIENT_R = 0.8;
    private static final double LEAST_RATE_HZ = 100;
    private static final int FEWEST_SITES = 8;
    private static final int DIRECTIONS = 12;

    private Cardiac() {}

    static boolean isPulse(Beats beats) {
        return beats.perMinute() >= LEAST_PER_MINUTE && beats.perMinute() <= MOST_PER_MINUTE;
    }

    /** The evidence, if the component is cardiac, given the beats of the ECG channels that show a pulse. */
    static Optional<String> evidence(Component component, List<Beats> ecg) {
        if (component.rateHz() < LEAST_RATE_HZ || (ecg.isEmpty() && !isEvenGradient(component.sites()))) {
            return Optional.empty();
        }
        Beats beats = new Beats(component.course(), component.rateHz());
        if (!isPulse(beats)) {
            return Optional.empty();
        }
        String heart = String.format(Locale.ROOT, "heartbeat: %.0f sharp peaks a minute, ", beats.perMinute());
        if (ecg.stream().anyMatch(lead -> beats.shareWith(lead) >= LEAST_SHARED)) {
            return Optional.of(heart + "in step with the ECG");
        }
        return ecg.isEmpty() && beats.steadiness() >= LEAST_STEADINESS && beats.widthSeconds() <= WIDEST_SECONDS
                ? Optional.of(heart + "steady, in an even gradient across the head")
                : Optional.empty();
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
