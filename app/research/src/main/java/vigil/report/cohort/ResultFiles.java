package vigil.report.cohort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vigil.dsp.UnusableInputException;
import vigil.formats.io.AtomicFile;
import vigil.report.Report;

/** Writes an analysis's page and the files that go with it. */
public final class ResultFiles {
    /** Lists what a run wrote, so that the next one removes those figures and nothing else. */
    private static final String LIST = ".vigil-files";

    private static final Pattern OWN_FILE = Pattern.compile("[a-z0-9_-]+\\.(svg|csv|txt|html)");
    private static final Pattern REPLACEABLE = Pattern.compile(
            ".*\\.svg|report\\.html|methods\\.txt|(data|tests|groups|paths|scores|classes|predictions|triplets)\\.csv");

    private ResultFiles() {}

    /** Under the folder of all cohort reports. Another analysis, or other data, get another folder. */
    public static Path usualFolder(Results results, Path cohortReports) {
        String words = results.title().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        int fingerprint = Objects.hash(results.methods(), results.csvFiles());
        String name = words.substring(0, Math.min(60, words.length())) + "-"
                + HexFormat.of().toHexDigits(fingerprint);
        return cohortReports.resolve(name);
    }

    public static boolean isPage(Path place) {
        return place.toString().toLowerCase(Locale.ROOT).endsWith(".html");
    }

    /** Refuses a place where the files could replace something that no analysis wrote. */
    public static void requireFree(Path place) throws IOException {
        Path folder = folder(place);
        if (!Files.exists(folder)) {
            return;
        } else if (!Files.isDirectory(folder)) {
            throw new UnusableInputException(
                    folder + " is a file. Give --report a folder, or a name that ends in .html.");
        }
        List<String> earlier = earlier(folder);
        try (Stream<Path> files = Files.list(folder)) {
            Optional<String> foreign = files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> REPLACEABLE.matcher(name).matches() && !earlier.contains(name))
                    .findFirst();
            if (foreign.isPresent()) {
                throw new UnusableInputException(
                        folder + " holds " + foreign.get() + ", which a report could replace. Choose another folder.");
            }
        }
    }

    /** Into a folder; or, given {@code NAME.html}, into that file and a folder {@code NAME-files}. Returns the page. */
    public static Path write(Results results, Path place) throws IOException {
        Path folder = folder(place);
        Path page = isPage(place) ? place : folder.resolve("report.html");
        Report report = results.report();
        Map<String, String> files = new LinkedHashMap<>(report.svgFiles());
        files.putAll(results.csvFiles());
        files.put("methods.txt", results.methods() + "\n");
        for (String name : earlier(folder)) {
            Files.deleteIfExists(folder.resolve(name));
        }
        AtomicFile.writeText(
                folder.resolve(LIST), String.join("\n", files.keySet()) + (isPage(place) ? "" : "\nreport.html"));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        report.write(page);
        return page.toAbsolutePath();
    }

    private static Path folder(Path place) {
        return isPage(place) ? Path.of(place.toString().replaceFirst("\\.[^.]+$", "-files")) : place;
    }

    private static List<String> earlier(Path folder) throws IOException {
        Path list = folder.resolve(LIST);
        return Files.isRegularFile(list)
                ? Files.readAllLines(list).stream()
                        .filter(OWN_FILE.asMatchPredicate())
                        .toList()
                : List.of();
    }
}
