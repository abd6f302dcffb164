package vigil.benchmarks.markers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.formats.RecordingFiles;

/** The public recordings in one data folder, in the groups that the evidence compares. */
record PublicEeg(Path folder) {
    private static final int WINDOW_SECONDS = 40;
    private static final int WINDOWS_PER_STATE = 8;

    /** One person's recordings in two states. */
    record Pair(List<Recording> before, List<Recording> after) {}

    /** Each person's runs. */
    List<List<Recording>> repeatedRuns() throws IOException {
        return people("eegmmidb-19").stream()
                .map(runs -> runs.stream().map(PublicEeg::read).toList())
                .toList();
    }

    /** Eyes open and closed, on the 10-20 sites. */
    List<Pair> eyes() throws IOException {
        return people("eegmmidb").stream()
                .map(runs -> new Pair(
                        List.of(read(runs.get(0)).pick(Sites.TEN_TWENTY)),
                        List.of(read(runs.get(1)).pick(Sites.TEN_TWENTY))))
                .toList();
    }

    /** Windows in which the monitor's index stays at 80 or more, and from 20 to 60. */
    List<Pair> operations() throws IOException {
        List<Pair> operations = new ArrayList<>();
        for (Path file : files("anaesthesia")) {
            Recording operation = read(file);
            Path labels = Path.of(file.toString().replaceFirst("\\.edf$", ".bis.txt"));
            double[] index = Pattern.compile("\\s+")
                    .splitAsStream(Files.readString(labels).strip())
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            operations.add(new Pair(windows(operation, index, 80, 100), windows(operation, index, 20, 60)));
        }
        return operations;
    }

    /** Evenly spaced among those that qualify. The index is aligned with the signal by proportion. */
    private static List<Recording> windows(Recording operation, double[] index, int lowest, int highest) {
        long length = Math.round(WINDOW_SECONDS * operation.rateHz());
        double linesPerSample = (double) index.length / operation.samples();
        List<Span> found = new ArrayList<>();
        long start = 0;
        while (start + length <= operation.samples()) {
            int end = Math.min(index.length, (int) Math.ceil((start + length) * linesPerSample));
            boolean holds = Arrays.stream(index, (int) (start * linesPerSample), end)
                    .allMatch(value -> value >= lowest && value <= highest);
            if (holds) {
                found.add(new Span(start, start + length));
            }
            start += holds ? length : length / 8;
        }
        int count = Math.min(WINDOWS_PER_STATE, found.size());
        return IntStream.range(0, count)
                .mapToObj(i -> operation.read(found.get(i * found.size() / count)))
                .toList();
    }

    private Collection<List<Path>> people(String set) throws IOException {
        return files(set).stream()
                .collect(Collectors.groupingBy(
                        file -> file.toString().replaceFirst("R\\d+\\.edf$", ""), TreeMap::new, Collectors.toList()))
                .values();
    }

    List<Path> files(String set) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(set))) {
            return files.filter(file -> file.toString().endsWith(".edf"))
                    .sorted()
                    .toList();
        }
    }

    static Recording read(Path file) {
        try (RecordingSource source = RecordingFiles.open(file)) {
            return source.readAll();
        }
    }
}
