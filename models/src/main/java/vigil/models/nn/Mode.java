package vigil.models.nn;

import java.util.random.RandomGenerator;

/** Whether a forward pass is part of training, and if so, where its randomness comes from. */
public sealed interface Mode {
    Mode INFERENCE = new Inference();

    /** No dropout; batch norms use their stored statistics. */
    record Inference() implements Mode {}

    record Training(RandomGenerator random) implements Mode {}
}
