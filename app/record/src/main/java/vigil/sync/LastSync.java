package vigil.sync;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vigil.json.Json;
import vigil.store.Store;
import vigil.store.exchange.Settings;

/**
 * How the latest sync ended, kept for other processes to show.
 *
 * @param summary in sentences; it names no patient
 * @param when wall time, which is only an annotation
 */
public record LastSync(boolean safeToRemove, List<String> summary, List<String> problems, Instant when) {
    private static final String SETTING = "last sync";

    public LastSync {
        summary = List.copyOf(summary);
        problems = List.copyOf(problems);
    }

    /** What a sync leaves behind if it is killed. */
    static void begin(Store store) {
        new LastSync(false, List.of(), List.of("The sync was interrupted. Nothing is lost; sync again."), Instant.now())
                .save(store);
    }

    static void end(Store store, SyncReport report) {
        new LastSync(report.safeToRemove(), report.summary(), report.problems(), Instant.now()).save(store);
    }

    static Optional<LastSync> read(Store store) {
        String text = new Settings(store).get(SETTING);
        if (text.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Object> json = Json.readObject(text);
        return Optional.of(new LastSync(
                Boolean.TRUE.equals(json.get("safe_to_remove")),
                sentences(json.get("summary")),
                sentences(json.get("problems")),
                Instant.parse(String.valueOf(json.get("when")))));
    }

    Map<String, Object> toJson() {
        return Json.object()
                .with("safe_to_remove", safeToRemove)
                .with("summary", summary)
                .with("problems", problems)
                .with("when", when.truncatedTo(ChronoUnit.SECONDS).toString());
    }

    private void save(Store store) {
        new Settings(store).put(SETTING, Json.write(toJson()));
    }

    private static List<String> sentences(@Nullable Object json) {
        return json instanceof List<?> list ? list.stream().map(String::valueOf).toList() : List.of();
    }
}
