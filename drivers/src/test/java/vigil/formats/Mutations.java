package vigil.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.formats.reading.Blocks;
import vigil.formats.text.Sheet;

/** Damages a sample of one format again and again, and reads it. It runs in a process of its own, with a small heap. */
final class Mutations {
    private static final List<String> WORDS = List.of(
            "-1",
            "0",
            "99999999",
            "1e308",
            "1e-300",
            "1e999999",
            "NaN",
            "-",
            ",",
            ".",
            "\"",
            "\n",
            ";",
            "=",
            " ",
            "\0",
            "\377\377\377\177");

    private Mutations() {}

    /** Takes a scratch folder and the number of tries a file. Prints what was read and refused, a line a file. */
    public static void main(String[] args) throws IOException {
        Path root = Path.of(args[0]);
        int tries = Integer.parseInt(args[1]);
        Path edf = EdfSample.edf("Fz", "Cz")
                .signal("ECG", "mV", "-1 1 -99 99", 30, i -> i)
                .annotated("EDF+D", "+0||$+0.5~1|a|", "+1||", "+5||$+5.5|b|")
                .write(root.resolve("a.edf"));
        Path bdf = EdfSample.bdf("Fz")
                .signal("Status", "", "-9 9 -9 9", 100, i -> i / 50 % 2)
                .write(root.resolve("a.bdf"));
        Path table =
                Files.writeString(root.resolve("a.csv"), TextSamples.table().substring(0, 1500));
        Path openBci =
                Files.writeString(root.resolve("a.txt"), TextSamples.openBci().substring(0, 2500));
        Path header = BrainVisionSample.write(root);
        Path inside = EeglabSample.write(Files.createDirectory(root.resolve("inside")), false, false, false);
        Path packed = EeglabSample.write(Files.createDirectory(root.resolve("packed")), false, true, true);
        Path beside = EeglabSample.write(root, true, true, false);
        for (Path file :
                List.of(edf, bdf, table, openBci, header, root.resolve("sample.vmrk"), inside, packed, beside)) {
            damage(file, tries, Mutations::readRecording);
        }
        Path sheet =
                Files.writeString(root.resolve("sheet.csv"), "Title\npatient;age;note\nP1;41,5;\"a;b\"\nP2;NA;x\n");
        damage(sheet, tries, Mutations::readSheet);
    }

    private static void damage(Path file, int tries, Consumer<Path> reader) throws IOException {
        String clean = Files.readString(file, ISO_8859_1);
        reader.accept(file); // else a reader that refuses everything would pass
        int refused = 0;
        for (int seed = 0; seed < tries; seed++) {
            Files.writeString(file, mutated(clean, new Random(seed * 0x9E3779B97F4A7C15L)), ISO_8859_1);
            try {
                reader.accept(file);
            } catch (UnusableInputException refusal) {
                assertThat(refusal.getMessage()).startsWith("Cannot read ").endsWith(".");
                refused++;
            } catch (RuntimeException | OutOfMemoryError | AssertionError fault) {
                throw new AssertionError(file + " with seed " + seed, fault);
            }
        }
        Files.writeString(file, clean, ISO_8859_1);
        System.out.println(file.getFileName() + " " + (tries - refused) + " " + refused);
    }

    private static String mutated(String clean, Random random) {
        StringBuilder bytes = new StringBuilder(clean);
        for (int changes = 1 + random.nextInt(3); changes > 0 && !bytes.isEmpty(); changes--) {
            // Most of a file's structure is near its start.
            int at = random.nextInt(random.nextBoolean() ? bytes.length() : Math.min(bytes.length(), 1300));
            String word = WORDS.get(random.nextInt(WORDS.size()));
            switch (random.nextInt(10)) {
                case 0 -> bytes.setLength(at);
                case 1 -> bytes.delete(at, at + 1 + random.nextInt(16));
                case 2 -> bytes.insert(at, word);
                case 3, 4 -> bytes.setCharAt(at, (char) random.nextInt(256));
                case 5, 6 -> bytes.replace(at, at + word.length(), word);
                default -> bytes.replace(at & ~7, (at & ~7) + 8, String.format("%-8s", word));
            }
        }
        return bytes.toString();
    }

    private static void readRecording(Path file) {
        try (RecordingSource source = RecordingFiles.open(file)) {
            assertThat(source.info().samples()).isPositive();
            assertThat(source.info().events())
                    .allMatch(event -> Double.isFinite(event.onsetSeconds() + event.durationSeconds()));
            for (Span block : Blocks.ofSignal(source.info())) {
                for (float[] channel : source.read(block).data()) {
                    assertThat(IntStream.range(0, channel.length).allMatch(i -> Float.isFinite(channel[i])))
                            .isTrue();
                }
            }
        }
    }

    private static void readSheet(Path file) {
        try {
            Sheet sheet = Sheet.read(file);
            assertThat(sheet.rows())
                    .allMatch(row -> row.width() <= sheet.header().size());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
