package vigil.models.intervention.decoding;

/**
 * One epoch of a contrast.
 *
 * @param encoded the epoch as the network trains on it
 * @param label 0 for the earlier side, 1 for the later
 * @param session its recording, counted from 0 within its side
 * @param stretch shared by a few neighbouring epochs, which are too alike to count as independent
 */
public record Row(float[] plain, float[] encoded, int label, int session, int stretch) {}
