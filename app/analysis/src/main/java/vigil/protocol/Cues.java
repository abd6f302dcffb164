package vigil.protocol;

/** All that a protocol could present, before a seed has chosen the order. */
public interface Cues {
    /** The same seed gives an equal schedule. Seeds differ only in what the trials hold, not in their number or length. */
    Schedule draw(long seed);

    /** With a last pause, in which the last response is recorded. */
    default double seconds() {
        Schedule schedule = draw(0);
        return schedule.pauseSeconds()
                + schedule.rounds().stream()
                        .mapToDouble(round -> schedule.pauseSeconds() + round.leadInSeconds() + round.seconds())
                        .sum();
    }
}
