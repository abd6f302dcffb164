package vigil.benchmarks.store;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import vigil.store.Store;

/** Syncs a 32-channel recording of 24 hours, or of the hours given, and one a tenth as long. A day needs 4 GB of disk. */
public final class LongSync {
    private static final int CHANNELS = 32;

    private LongSync() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        double hours = arguments.length > 0 ? Double.parseDouble(arguments[0]) : 24;
        Map<String, Double> tenth = measure(hours / 10);
        Map<String, Double> whole = measure(hours);
        System.out.printf(
                Locale.ROOT,
                "| 32 channels at 250 Hz, 128 MiB heap | %.1f h | %.1f h | Ratio |%n|---|---|---|---|%n",
                hours / 10,
                hours);
        tenth.forEach((name, value) -> Bench.row(name, value, Objects.requireNonNull(whole.get(name))));
    }

    private static Map<String, Double> measure(double hours) throws IOException, InterruptedException {
        Map<String, Double> figures = new LinkedHashMap<>();
        int seconds = (int) Math.round(hours * 3600);
        try (Bench bench = new Bench(128)) {
            String id;
            try (Store store = Store.open(bench.unit)) {
                id = Bench.record(store, "P1", "", CHANNELS, seconds);
            }
            figures.put("Database (MB)", Files.size(bench.unit.resolve("vigil.db")) / 1e6);
            figures.put("`sync` on the unit (s)", bench.seconds(bench.unit, "sync", bench.stick));
            figures.put("`sync` on the hub (s)", bench.seconds(bench.hub, "sync", bench.stick));
            figures.put("`verify` on the hub (s)", bench.seconds(bench.hub, "verify", id));
            bench.seconds(bench.unit, "sync", bench.stick);
            figures.put("`prune` (s)", bench.seconds(bench.unit, "prune"));
            try (Store hub = Store.open(bench.hub)) {
                if (hub.recordings().get(id).seconds() != seconds) {
                    throw new IllegalStateException("the hub's copy has another length");
                }
            }
        }
        return figures;
    }
}
