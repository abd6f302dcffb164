package vigil.cli.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.dsp.UnusableInputException;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.RecordingFiles;
import vigil.formats.text.Row;
import vigil.formats.text.Sheet;
import vigil.models.patterns.Clip;
import vigil.models.patterns.Clip.Group;
import vigil.models.patterns.Pattern;

/** The four public studies that the screen for patterns learns from, read from one folder. */
final class PatternClips {
    private static final Map<String, Pattern> TERMS = Map.of(
            "sz", Pattern.EVOLVING,
            "seizure", Pattern.EVOLVING,
            "ncse", Pattern.EVOLVING,
            "lpd", Pattern.PERIODIC,
            "gpd", Pattern.PERIODIC,
            "bipd", Pattern.PERIODIC,
            "lrda", Pattern.RHYTHMIC_DELTA,
            "grda", Pattern.RHYTHMIC_DELTA);

    private static final String IIIC = "Jing et al. 2023, bdsp-core/IIIC-SPaRCNet and IIIC-IRR; ODC-By.";
    private static final String VE_CAM_S =
            "The VE-CAM-S study, Massachusetts General Hospital, bdsp-core/VE-CAM-S; MIT.";
    private static final String EEGMAT = "Zyma et al. 2019, PhysioNet, doi 10.13026/C2JQ1P; ODC-By.";
    private static final String EEGMMIDB = "Schalk et al. 2004, PhysioNet, doi 10.13026/C28G6P; ODC-By.";

    private final Path folder;
    private final List<Clip> clips = new ArrayList<>();

    private PatternClips(Path folder) {
        this.folder = folder;
    }

    static List<Clip> read(Path folder) throws IOException {
        PatternClips reader = new PatternClips(folder);
        reader.readNamedClips();
        reader.readVotes();
        reader.readBackgrounds();
        reader.readHealthy(EEGMAT, "_\\d+$", "eegmat", "healthy-rest");
        reader.readHealthy(EEGMMIDB, "R\\d+$", "eegmmidb", "eegmmidb-19");
        return reader.clips;
    }

    /** One line for each study. */
    static List<String> credits(List<Clip> clips) {
        return clips.stream()
                .map(Clip::study)
                .distinct()
                .map(study -> {
                    List<Clip> some = clips.stream()
                            .filter(clip -> clip.study().equals(study))
                            .toList();
                    return some.get(0).group() == Group.HEALTHY
                            ? some.stream().map(Clip::person).distinct().count() + " healthy people. " + study
                            : some.size() + " clips of patients in acute care, labelled by the study's experts. "
                                    + study;
                })
                .toList();
    }

    /** The name's first part is the class, which holds for the middle 10 s. */
    private void readNamedClips() throws IOException {
        for (Path file : files("icu/patterns")) {
            Pattern pattern = TERMS.get(name(file).toLowerCase(Locale.ROOT).split("_", -1)[0]);
            Recording recording = open(file);
            double middle = recording.info().seconds() / 2;
            clips.add(new Clip(
                    IIIC,
                    name(file),
                    pattern == null ? Group.OTHER : Group.PATTERN,
                    pattern == null ? Map.of() : Map.of(pattern, 1.0),
                    recording,
                    middle - 5,
                    middle + 5));
        }
    }

    private void readVotes() throws IOException {
        Path labels = folder.resolve("icu/votes/labels.csv");
        Sheet sheet = Sheet.read(existing(labels));
        for (Row row : sheet.rows()) {
            Map<Pattern, Double> shares = new EnumMap<>(Pattern.class);
            double all = IntStream.range(1, sheet.header().size())
                    .mapToDouble(column -> count(row.cell(column), labels))
                    .sum();
            for (int column = 1; column < sheet.header().size(); column++) {
                Pattern pattern = TERMS.get(sheet.header().get(column).toLowerCase(Locale.ROOT));
                if (pattern != null && count(row.cell(column), labels) > 0) {
                    shares.merge(pattern, count(row.cell(column), labels) / all, Double::sum);
                }
            }
            boolean half = shares.values().stream().mapToDouble(share -> share).sum() >= 0.5;
            Path file = labels.resolveSibling(row.cell(0));
            add(IIIC, name(file), file, half ? Group.PATTERN : Group.OTHER, shares);
        }
    }

    private void readBackgrounds() throws IOException {
        Path labels = folder.resolve("icu/backgrounds/labels.csv");
        Sheet sheet = Sheet.read(existing(labels));
        for (Row row : sheet.rows()) {
            String findings = row.cell(1).toLowerCase(Locale.ROOT);
            List<Pattern> named = Stream.of(findings.split(";\\s*", -1))
                    .filter(TERMS::containsKey)
                    .map(TERMS::get)
                    .toList();
            Map<Pattern, Double> shares = new EnumMap<>(Pattern.class);
            named.forEach(pattern -> shares.merge(pattern, 1.0 / named.size(), Double::sum));
            Group without = findings.contains("diffuse") ? Group.SLOW : Group.OTHER;
            // Extreme delta brush is rhythmic by some definitions and not by others.
            if (!findings.contains("delta brush")) {
                Path file = labels.resolveSibling(row.cell(0));
                add(VE_CAM_S, name(file), file, named.isEmpty() ? without : Group.PATTERN, shares);
            }
        }
    }

    private void readHealthy(String study, String runSuffix, String... names) throws IOException {
        for (String name : names) {
            for (Path file : Files.isDirectory(folder.resolve(name)) ? files(name) : List.<Path>of()) {
                add(study, name(file).replaceFirst(runSuffix, ""), file, Group.HEALTHY, Map.of());
            }
        }
    }

    private void add(String study, String person, Path file, Group group, Map<Pattern, Double> shares) {
        Recording recording = open(file);
        clips.add(new Clip(
                study, person, group, shares, recording, 0, recording.info().seconds()));
    }

    private List<Path> files(String name) throws IOException {
        try (Stream<Path> paths = Files.list(existing(folder.resolve(name)))) {
            return paths.filter(path -> path.toString().endsWith(".edf"))
                    .sorted()
                    .toList();
        }
    }

    private static Path existing(Path path) {
        if (!Files.exists(path)) {
            throw new UnusableInputException(
                    "There is no " + path + ". Give --from the folder that holds icu, eegmat and eegmmidb.");
        }
        return path;
    }

    private static int count(String cell, Path labels) {
        if (!cell.matches("\\d{1,6}")) {
            throw new UnusableInputException(labels + " holds '" + cell + "' where a number of votes belongs.");
        }
        return Integer.parseInt(cell);
    }

    private static Recording open(Path file) {
        try (RecordingSource source = RecordingFiles.open(file)) {
            Recording recording = source.readAll();
            if (!recording.labels().containsAll(Sites.TEN_TWENTY)
                    || recording.info().seconds() < 10) {
                throw new UnusableInputException(file + " must hold 10 s or more of all 19 sites of the 10-20 system.");
            }
            return recording.pick(Stream.concat(Sites.TEN_TWENTY.stream(), recording.ecg().labels().stream())
                    .toList());
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.edf$", "");
    }
}
