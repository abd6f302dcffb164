package vigil.models.classify;

import java.util.Arrays;

/** Class sizes, and the weights that even them out. */
final class Labels {
    private Labels() {}

    static int[] sizes(int[] labels) {
        int[] sizes = new int[Math.max(2, Arrays.stream(labels).max().orElse(0) + 1)];
        for (int label : labels) {
            sizes[label]++;
        }
        if (Arrays.stream(sizes).anyMatch(size -> size == 0)) {
            throw new IllegalArgumentException("a class has no rows: " + Arrays.toString(sizes));
        }
        return sizes;
    }

    /** As scikit-learn's {@code class_weight="balanced"}. */
    static double[] weights(int[] labels) {
        int[] sizes = sizes(labels);
        return Arrays.stream(sizes)
                .mapToDouble(size -> (double) labels.length / (sizes.length * size))
                .toArray();
    }
}
