package vigil.stats;

/** The row indices, ascending, that one round of cross-validation trains and tests on. */
public record Fold(int[] train, int[] test) {}
