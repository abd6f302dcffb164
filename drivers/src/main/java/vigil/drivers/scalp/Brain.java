package vigil.drivers.scalp;

import java.util.List;
import vigil.dsp.montage.Sites;

/**
 * A simulated person. Amplitudes of ongoing activity are RMS values where that activity is strongest.
 *
 * @param alphaHz the frequency of the posterior rhythm; below 8 Hz it is a slowed one
 * @param backgroundMicrovolts the 1/f activity
 * @param slowMicrovolts widespread delta activity, as in an injured or sleeping brain
 * @param p300Microvolts the peak at Pz after a target; 0 for a person who does not respond
 * @param flickerMicrovolts the amplitude at Oz while watching a flicker; 0 for a person who does not respond
 * @param planted further rhythms
 */
public record Brain(
        double alphaHz,
        double alphaMicrovolts,
        double backgroundMicrovolts,
        double slowMicrovolts,
        double blinksPerMinute,
        double mainsMicrovolts,
        double p300Microvolts,
        double flickerMicrovolts,
        List<Rhythm> planted) {
    /** A healthy adult at rest, who responds to targets. */
    public static final Brain AWAKE = new Brain(10, 14, 11, 0, 8, 5, 10, 3, List.of());

    public Brain {
        planted = List.copyOf(planted);
    }

    public Brain withAlpha(double hz, double microvolts) {
        return new Brain(
                hz,
                microvolts,
                backgroundMicrovolts,
                slowMicrovolts,
                blinksPerMinute,
                mainsMicrovolts,
                p300Microvolts,
                flickerMicrovolts,
                planted);
    }

    public Brain withBackground(double microvolts, double slow) {
        return new Brain(
                alphaHz,
                alphaMicrovolts,
                microvolts,
                slow,
                blinksPerMinute,
                mainsMicrovolts,
                p300Microvolts,
                flickerMicrovolts,
                planted);
    }

    public Brain withArtefacts(double blinks, double mains) {
        return new Brain(
                alphaHz,
                alphaMicrovolts,
                backgroundMicrovolts,
                slowMicrovolts,
                blinks,
                mains,
                p300Microvolts,
                flickerMicrovolts,
                planted);
    }

    public Brain withResponses(double p300, double flicker) {
        return new Brain(
                alphaHz,
                alphaMicrovolts,
                backgroundMicrovolts,
                slowMicrovolts,
                blinksPerMinute,
                mainsMicrovolts,
                p300,
                flicker,
                planted);
    }

    public Brain withPlanted(Rhythm... rhythms) {
        return new Brain(
                alphaHz,
                alphaMicrovolts,
                backgroundMicrovolts,
                slowMicrovolts,
                blinksPerMinute,
                mainsMicrovolts,
                p300Microvolts,
                flickerMicrovolts,
                List.of(rhythms));
    }

    /** A rhythm that waxes and wanes, strongest at one site of the 10-10 system and spreading from there. */
    public record Rhythm(double hz, double microvolts, String site) {
        public Rhythm {
            if (Sites.position(site).isEmpty()) {
                throw new IllegalArgumentException(site + " is not a scalp site");
            }
        }
    }
}
