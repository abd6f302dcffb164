package vigil.benchmarks.store;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import vigil.analysis.StoredAnalyses;
import vigil.clinical.Assessment;
import vigil.clinical.PatientRecords;
import vigil.clinical.fields.When;
import vigil.clinical.scale.Crsr;
import vigil.store.Result;
import vigil.store.Store;
import vigil.store.StoredRecording;
import vigil.store.exchange.Outgoing;
import vigil.store.exchange.Peers;
import vigil.store.exchange.Receipts;

/** Lists, builds a cohort table and syncs one more recording on a hub that holds 10,000, beside one that holds 10. */
public final class LargeHub {
    private static final int REPEATS = 3;
    /** What the launcher allows on a 512 MiB machine. */
    private static final int HEAP_MEBIBYTES = 300;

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
        try (Bench bench = new Bench(HEAP_MEBIBYTES)) {
            bench.seconds(
                    bench.hub, "record", "--device", "emulator", "--patient", "P0", "--seconds", 120, "--speed", "max");
            fill(bench.hub, recordings);
            for (int repeat = 0; repeat < REPEATS; repeat++) {
                note.accept("`recordings`", bench.seconds(bench.hub, "recordings"));
                note.accept("`cohort table`, every marker", bench.seconds(bench.hub, "cohort", "table"));
                note.accept(
                        "`cohort table --only spectrum`",
                        bench.seconds(bench.hub, "cohort", "table", "--only", "spectrum"));
            }
            bench.seconds(bench.hub, "sync", bench.stick);
            bench.seconds(bench.unit, "sync", bench.stick);
            for (int repeat = 0; repeat < REPEATS; repeat++) {
                try (Store unit = Store.open(bench.unit)) {
                    Bench.record(unit, "NEW", "", 19, 600);
                }
                note.accept("`sync` on the unit, ten more minutes", bench.seconds(bench.unit, "sync", bench.stick));
                note.accept("`sync` on the hub", bench.seconds(bench.hub, "sync", bench.stick));
            }
        }
        return times;
    }

    /** Each has a second of signal, a copy of the first one's full analysis, a score and its receipt. A patient has ten. */
    private static void fill(Path hub, int recordings) {
        try (Store store = Store.open(hub)) {
            Result analysis =
                    store.results().ofPatient("P0", StoredAnalyses.KIND).get(0);
            Receipts receipts = new Receipts(store, new Peers(store).units().get(0));
            store.atomically(() -> {
                for (int i = 1; i < recordings; i++) {
                    StoredRecording recording =
                            store.recordings().get(Bench.record(store, "P" + i / 10, "visit " + i % 10, 19, 1));
                    store.results()
                            .save(Result.ofRecording(
                                    recording,
                                    analysis.kind(),
                                    analysis.settings(),
                                    analysis.models(),
                                    analysis.json()));
                    When day = new When(LocalDate.of(2025, 1, 1 + i % 10), null);
                    new PatientRecords(store)
                            .putScore(
                                    recording.patient(),
                                    Assessment.of(day, recording.label(), Crsr.parse("1-0-2-1-0-2")),
                                    "");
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
