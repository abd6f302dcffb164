package vigil.tflite;

/**
 * What a model takes and gives.
 *
 * @param inputs the number of values in its input
 * @param outputs the number of values in its first output
 * @param int8 whether both are int8 tensors
 */
public record Signature(int inputs, int outputs, boolean int8) {}
