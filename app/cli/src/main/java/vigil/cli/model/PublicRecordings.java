package vigil.cli.model;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.RecordingFiles;
import vigil.models.wakefulness.TrainingSet;

/** The three public data sets that the wakefulness model learns from, read from one folder. */
record PublicRecordings(TrainingSet windows, List<String> credits) {
    private enum DataSet {
        ANAESTHESIA(
                "anaesthesia",
                "$",
                "under general anaesthesia, labelled by the BIS monitor (80 and up against 20"
                        + " to 60). Li Ma, \"EEG and BIS raw data\", figshare 5589841; CC BY 4.0."),
        EEGMAT(
                "eegmat",
                "_\\d+$",
                "awake, at rest and doing arithmetic. Zyma et al. 2019, PhysioNet, doi" + " 10.13026/C2JQ1P; ODC-By."),
        EEGMMIDB(
                "eegmmidb",
                "R\\d+$",
                "awake, at rest and imagining movements. Schalk et al. 2004, PhysioNet, doi"
                        + " 10.13026/C28G6P; ODC-By.");

        private final String folderPrefix;
        private final String runSuffix;
        private final String credit;

        DataSet(String folderPrefix, String runSuffix, String credit) {
            this.folderPrefix = folderPrefix;
            this.runSuffix = runSuffix;
            this.credit = credit;
        }

        String person(Path file) {
            return String.valueOf(file.getFileName())
                    .replaceFirst("\\.edf$", "")
                    .replaceFirst(runSuffix, "");
        }
    }

    static PublicRecordings read(Path folder, Progress progress) throws IOException {
        Map<Path, DataSet> files = find(folder);
        TrainingSet windows = new TrainingSet();
        Map<DataSet, Set<String>> people = new EnumMap<>(DataSet.class);
        int done = 0;
        for (Map.Entry<Path, DataSet> entry : files.entrySet()) {
            DataSet set = entry.getValue();
            String person = set.person(entry.getKey());
            try (RecordingSource source = RecordingFiles.open(entry.getKey())) {
                if (set == DataSet.ANAESTHESIA) {
                    windows.addOperation(
                            person, source.readAll(), index(entry.getKey().resolveSibling(person + ".bis.txt")));
                } else {
                    windows.addAwake(set.folderPrefix, person, source.readAll());
                }
            }
            people.computeIfAbsent(set, first -> new HashSet<>()).add(person);
            progress.update(++done, files.size());
        }
        List<String> credits = new ArrayList<>();
        people.forEach((set, names) -> credits.add(names.size() + " people " + set.credit));
        return new PublicRecordings(windows, credits);
    }

    private static Map<Path, DataSet> find(Path folder) throws IOException {
        Map<Path, DataSet> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder, 2, FileVisitOption.FOLLOW_LINKS)) {
            for (Path path :
                    paths.filter(one -> one.toString().endsWith(".edf")).toList()) {
                Path relative = folder.relativize(path);
                Stream.of(DataSet.values())
                        .filter(set -> relative.getNameCount() == 2
                                && relative.toString().startsWith(set.folderPrefix))
                        .forEach(set -> files.put(path, set));
            }
        }
        if (!files.containsValue(DataSet.ANAESTHESIA)) {
            throw new UnusableInputException("There are no EDF files in " + folder.resolve("anaesthesia")
                    + ". Give --from the folder that holds anaesthesia, eegmat and eegmmidb.");
        }
        return files;
    }

    private static double[] index(Path file) throws IOException {
        String text = Files.readString(file, StandardCharsets.ISO_8859_1).strip();
        try {
            return Stream.of(text.split("\\s+", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException e) {
            throw new UnusableInputException(file + " must hold the monitor's index, one number a line.", e);
        }
    }
}
