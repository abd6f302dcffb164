package vigil.cohort.stored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.analysis.Analysis;
import vigil.analysis.AnalysisJson;
import vigil.analysis.AnalysisSettings;
import vigil.analysis.Screening;
import vigil.analysis.StoredAnalyses;
import vigil.build.Version;
import vigil.cohort.table.Column;
import vigil.cohort.table.Names;
import vigil.dsp.Parallel;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.dsp.markers.catalog.Families;
import vigil.json.Json;
import vigil.models.wakefulness.WakefulnessModel;
import vigil.store.Store;
import vigil.store.StoredRecording;

/**
 * The markers of some recordings, all from one set of settings and this method and version of Vigil. Each new result is stored as
 * soon as it is known, so an interrupted run loses only those under way.
 */
final class StoredMarkers {
    /** What analysing one window of a long recording may take. */
    private static final long BYTES_PER_WORKER = 384L << 20;

    private final Store store;
    private final AnalysisSettings settings;
    private final List<StoredRecording> recordings;
    private final MarkerGrid grid;

    StoredMarkers(Store store, AnalysisSettings settings, List<StoredRecording> recordings) {
        this.store = store;
        // Whichever markers are wanted, a cohort must know which of its recordings are flagged.
        this.settings = settings.only().isEmpty()
                ? settings
                : new AnalysisSettings(
                        settings.cleaning(),
                        Stream.concat(settings.only().stream(), Screening.FAMILIES.stream())
                                .toList());
        this.recordings = recordings;
        List<String> families = settings.only().isEmpty()
                ? Stream.concat(Families.names().stream(), Stream.of(WakefulnessModel.KIND))
                        .toList()
                : settings.only();
        // A site's models are left out: their answers would give away the very labels that they learnt.
        Families.chosen(families.stream()
                .filter(name -> !name.equals(WakefulnessModel.KIND))
                .toList());
        grid = new MarkerGrid(recordings.size(), families);
    }

    /** Reads what is stored and computes the rest. Returns warnings. */
    List<String> gather(Progress progress) {
        int[] missing = readStored();
        String[] failures = new String[missing.length];
        Runnable afterEach = progress.counter(missing.length);
        int workers = (int) Math.max(1, Runtime.getRuntime().maxMemory() / BYTES_PER_WORKER);
        Parallel.queued(missing.length, workers, i -> {
            failures[i] = compute(missing[i]);
            afterEach.run();
        });
        List<String> warnings = new ArrayList<>(
                Arrays.stream(failures).filter(failure -> !failure.isEmpty()).toList());
        List<String> bare = IntStream.range(0, recordings.size())
                .filter(grid::isBare)
                .mapToObj(row -> name(recordings.get(row)))
                .toList();
        if (!bare.isEmpty()) {
            warnings.add("No markers for " + Names.some(bare) + ". 'vigil analyze ID' says why.");
        }
        return warnings;
    }

    List<Column> columns() {
        return grid.columns();
    }

    List<Screening> screenings() {
        return grid.screenings();
    }

    /** A result with all families serves as well as one with just those that are wanted. Returns the rows without one. */
    private int[] readStored() {
        Set<String> usable = Stream.of(settings, new AnalysisSettings(settings.cleaning(), List.of()))
                .map(StoredAnalyses::settingsText)
                .collect(Collectors.toSet());
        Map<String, Integer> rows = new HashMap<>();
        recordings.forEach(recording -> rows.put(recording.id(), rows.size()));
        boolean[] found = new boolean[recordings.size()];
        store.results().forEach(StoredAnalyses.KIND, result -> {
            Integer row = rows.get(result.recording());
            if (row != null
                    && usable.contains(result.settings())
                    && result.version().equals(Version.current())) {
                grid.read(row, result.json());
                found[row] = true;
            }
        });
        return IntStream.range(0, found.length).filter(row -> !found[row]).toArray();
    }

    /** Returns why it failed, or nothing. One unusable recording must not cost a cohort its table. */
    private String compute(int row) {
        StoredRecording recording = recordings.get(row);
        try {
            Analysis analysis = new StoredAnalyses(store).compute(recording, settings, Progress.NONE);
            grid.read(row, Json.write(AnalysisJson.of(analysis)));
            return "";
        } catch (UnusableInputException e) {
            return "Recording " + name(recording) + " could not be analysed. " + e.getMessage();
        }
    }

    private static String name(StoredRecording recording) {
        return recording.id().substring(0, 8) + " of " + recording.patient();
    }
}
