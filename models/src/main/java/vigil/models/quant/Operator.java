package vigil.models.quant;

import org.jspecify.annotations.Nullable;

/**
 * One of TensorFlow Lite's built-in operators with its options.
 *
 * @param code a {@code BuiltinOperator}
 * @param version the first version that takes int8
 * @param optionsType a {@code BuiltinOptions}
 * @param options that type's object from the schema
 */
public record Operator(
        int code, int version, byte optionsType, @Nullable Object options, Scale scale) {
    /** Where the int8 kernel expects its output's scale to come from. */
    public enum Scale {
        CALIBRATED,
        AS_FIRST_INPUT,
        /** Steps of 1/256 from 0. */
        PROBABILITY,
        /** Steps of 1/128 from −1. */
        UNIT
    }
}
