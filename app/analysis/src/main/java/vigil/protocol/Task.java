package vigil.protocol;

import java.util.List;
import java.util.Map;
import vigil.dsp.erp.ProtocolEvents.Side;

/**
 * A counting task: trials of a pause, an instruction and a row of stimuli.
 *
 * @param instruction the words on the screen
 * @param digits empty for the oddball
 * @param flickerHz empty unless the digits flicker
 * @param sounds by name: {@link #INSTRUCTION}, and each symbol of a {@link Trial}
 */
public record Task(
        Paradigm paradigm,
        String instruction,
        List<Integer> digits,
        Trials trials,
        Stimuli stimuli,
        Map<Side, Double> flickerHz,
        Map<String, SoundSource> sounds)
        implements Cues {
    public static final String INSTRUCTION = "instruction";

    /** A trial that drops more frames than {@code droppedFrames} is invalid. */
    public record Trials(int count, double pauseSeconds, double instructionSeconds, int droppedFrames) {}

    /** Those of one trial. Each has a slot of {@code intervalSeconds}, and starts up to the jitter into it. */
    public record Stimuli(
            int count,
            int targets,
            boolean alternating,
            double durationSeconds,
            double intervalSeconds,
            double jitterSeconds) {
        public double leastIntervalSeconds() {
            return intervalSeconds - jitterSeconds;
        }

        public double seconds() {
            return count * intervalSeconds;
        }
    }

    public boolean flickers() {
        return !flickerHz.isEmpty();
    }

    @Override
    public Schedule draw(long seed) {
        return Counting.schedule(this, seed);
    }

    @Override
    public double seconds() {
        return trials.count() * (trials.pauseSeconds() + trials.instructionSeconds() + stimuli.seconds())
                + trials.pauseSeconds();
    }
}
