package vigil.dsp.clean.channels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Position;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Recording;

/** Beside the reference, as Fp1 is beside Fpz, a sound channel holds little but its own noise. Files rarely say where. */
final class Reference {
    private static final double SMALL = 0.5;
    private static final double SMALL_NEIGHBOUR = 0.7;
    private static final int NEIGHBOURS = 3;
    private static final int SAMPLES = 512;

    private Reference() {}

    /** The channels that are small in a small neighbourhood. A failed electrode is small on its own. */
    static List<String> beside(Recording excerpt) {
        Map<String, Double> sizes = new HashMap<>();
        for (String label : Sites.among(excerpt.labels())) {
            sizes.put(label, Robust.mad(Rows.sample(excerpt.channel(label), SAMPLES)));
        }
        double typical =
                Robust.median(sizes.values().stream().mapToDouble(size -> size).toArray());
        List<String> beside = new ArrayList<>();
        sizes.forEach((label, size) -> {
            if (size < SMALL * typical && smallestAround(label, sizes) < SMALL_NEIGHBOUR * typical) {
                beside.add(label);
            }
        });
        return beside;
    }

    private static double smallestAround(String label, Map<String, Double> sizes) {
        Position own = Sites.place(label);
        return sizes.entrySet().stream()
                .filter(other -> !other.getKey().equals(label))
                .sorted(Comparator.comparingDouble(other -> -own.dot(Sites.place(other.getKey()))))
                .limit(NEIGHBOURS)
                .mapToDouble(Map.Entry::getValue)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
