package vigil.sync;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import vigil.dsp.NumberText;
import vigil.json.Json;
import vigil.json.JsonObject;

/** What one run of sync did, gathered as it goes. */
public final class SyncReport {
    private final Map<Count, Integer> counts = new EnumMap<>(Count.class);
    private final List<String> done = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();
    private boolean flushed;

    /** What is counted. The names, in lower case, are JSON keys. */
    enum Count {
        RECORDINGS_WRITTEN("Wrote %s for the hub.", "recording"),
        CHANGES_WRITTEN("Wrote %s for the hub.", "later change"),
        RECORDINGS_ALREADY_ON_STICK("The stick already carries %s for the hub.", "recording"),
        RECORDINGS_ACKNOWLEDGED("The hub has acknowledged %s; 'vigil prune' frees the space.", "recording"),
        RECORDINGS_IMPORTED("Imported %s.", "recording"),
        CHANGES_IMPORTED("Took in %s to patients, scores, events and results.", "change"),
        RECEIPTS_WRITTEN("Left a receipt for %s.", "unit");

        private final String sentence;
        private final String noun;

        Count(String sentence, String noun) {
            this.sentence = sentence;
            this.noun = noun;
        }
    }

    SyncReport() {}

    /** In sentences. */
    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        counts.forEach((what, count) -> lines.add(what.sentence.replace("%s", NumberText.count(count, what.noun))));
        lines.addAll(done);
        return lines.isEmpty() && problems.isEmpty() ? List.of("Nothing was due.") : lines;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** What was due and could not be done. */
    public List<String> problems() {
        return List.copyOf(problems);
    }

    /** True only when all went well, and what was written is flushed and was read back. */
    public boolean safeToRemove() {
        return flushed && problems.isEmpty();
    }

    public Map<String, Object> toJson() {
        JsonObject json = Json.object();
        for (Count what : Count.values()) {
            json.put(what.name().toLowerCase(Locale.ROOT), counts.getOrDefault(what, 0));
        }
        return json.with("summary", summary())
                .with("warnings", warnings)
                .with("problems", problems)
                .with("safe_to_remove", safeToRemove());
    }

    void count(Count what, int more) {
        if (more > 0) {
            counts.merge(what, more, Integer::sum);
        }
    }

    void did(String sentence) {
        done.add(sentence);
    }

    void warn(String sentence) {
        warnings.add(sentence);
    }

    void warnOnce(String sentence) {
        if (!warnings.contains(sentence)) {
            warn(sentence);
        }
    }

    void problem(String sentence) {
        problems.add(sentence);
    }

    void markFlushed() {
        flushed = true;
    }
}
