package vigil.protocol;

import java.util.List;
import java.util.Map;
import vigil.dsp.erp.ProtocolEvents.Side;

/**
 * One run of a test, as the page or an emulator plays it.
 *
 * @param advice a sentence that tells the operator where to put the screen
 * @param pauseSeconds of blank screen before each trial
 * @param droppedFrames how many a valid trial with logged pictures may drop
 * @param flickerHz the sides whose text flickers after each lead-in; any makes the operator confirm a seizure warning
 * @param sounds by the names that cues use
 */
public record Schedule(
        String advice,
        double pauseSeconds,
        int droppedFrames,
        Map<Side, Double> flickerHz,
        Map<String, SoundSource> sounds,
        List<Room> rooms,
        List<Round> rounds) {
    public Schedule {
        for (Round round : rounds) {
            for (Cue cue : round.cues()) {
                if (!sounds.keySet().containsAll(cue.soundNames())) {
                    throw new IllegalArgumentException(cue + " names a sound that is not among " + sounds.keySet());
                }
            }
        }
    }

    /** With no flicker, no dropped frame allowed, and no limit to a sound's length. */
    public Schedule(String advice, double pauseSeconds, Map<String, SoundSource> sounds, List<Round> rounds) {
        this(advice, pauseSeconds, 0, Map.of(), sounds, List.of(), rounds);
    }

    /** The time for some sounds with a breath between them. A site's voice that needs more is refused, with the key. */
    public record Room(String what, List<String> sounds, double seconds, String key) {}

    /**
     * One trial, which is valid or invalid as a whole. It logs {@code trial/SIDE} and its notes as its lead-in starts.
     *
     * @param side where the patient is to attend
     * @param seconds after the lead-in
     */
    public record Round(Side side, List<String> notes, double leadInSeconds, double seconds, List<Cue> cues) {
        public Round {
            double earliest = 0;
            for (Cue cue : logged(cues)) {
                if (!(cue.atSeconds() >= earliest && cue.atSeconds() <= seconds) || cue.after() != null) {
                    throw new IllegalArgumentException(
                            cue + " is logged, so it needs a fixed time from " + earliest + " to " + seconds + " s");
                }
                earliest = cue.atSeconds();
            }
        }

        /** In order of time. */
        public List<Cue> logged() {
            return logged(cues);
        }

        private static List<Cue> logged(List<Cue> cues) {
            return cues.stream().filter(cue -> cue.event() != null).toList();
        }
    }
}
