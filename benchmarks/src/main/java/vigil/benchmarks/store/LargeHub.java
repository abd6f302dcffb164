package vigil.benchmarks.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import vigil.store.Result;
import vigil.store.Store;
import vigil.store.StoredRecording;
import vigil.store.exchange.Outgoing;
import vigil.store.exchange.Peers;
import vigil.store.exchange.Receipts;

/** Lists and syncs one more recording on a hub that holds 10,000 from one unit, beside one that holds 10. */
public final class LargeHub {
    private static final int REPEATS = 3;
    private static final int RESULT_BYTES = 7000;

    private LargeHub() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Map<String, List<Double>> small = measure(10);
        Map<String, List<Double>> large = measure(10_000);
        System.out.println("| Whole process, median (s) | 10 recordings | 10,000 | Ratio |\n|---|---|---|---|");
        small.forEach((name, times) -> Bench.row(name, median(times), median(Objects.requireNonNull(large.get(name)))));
    }

    private static Map<String, List<Double>> measure(int recordings) throws IOException, InterruptedException {
        Map<String, List<Double>> times = new LinkedHashMap<>();
        BiConsumer<String, Double> note = (name, seconds) ->
                times.computeIfAbsent(name, key -> new ArrayList<>()).add(seconds);
        try (Bench bench = new Bench()) {
            fill(bench.hub, recordings);
            bench.seconds(bench.hub, "sync", bench.stick);
            bench.seconds(bench.unit, "sync", bench.stick);
            for (int repeat = 0; repeat < REPEATS; repeat++) {
                try (Store unit = Store.open(bench.unit)) {
                    Bench.record(unit, "NEW", 19, 600);
                }
                note.accept("`recordings`", bench.seconds(bench.hub, "recordings"));
                note.accept("`sync` on the unit, ten more minutes", bench.seconds(bench.unit, "sync", bench.stick));
                note.accept("`sync` on the hub", bench.seconds(bench.hub, "sync", bench.stick));
            }
        }
        return times;
    }

    /** Each recording has a second of signal, a result, a score and its receipt; each patient has ten. */
    private static void fill(Path hub, int recordings) {
        try (Store store = Store.open(hub)) {
            Receipts receipts = new Receipts(store, new Peers(store).units().get(0));
            store.atomically(() -> {
                for (int i = 0; i < recordings; i++) {
                    String patient = "P" + i / 10;
                    StoredRecording recording = store.recordings().get(Bench.record(store, patient, 19, 1));
                    store.results().save(Result.ofRecording(recording, "filler", "", "", "1".repeat(RESULT_BYTES)));
                    store.facts().put(patient, "filler", "score " + i, "[1,0,2,1,0,2]");
                    receipts.add(recording.id());
                    new Outgoing(store).changesOf(recording).forEach(change -> receipts.add(change.item()));
                }
            });
        }
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
