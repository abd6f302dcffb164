package vigil.models.wakefulness;

/** What one channel's window gives the network: its inputs, or the reason why there are none. */
sealed interface Reading {
    record Usable(float[] features) implements Reading {}

    record Refused(String reason) implements Reading {}
}
