package vigil.store.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.dsp.Progress;
import vigil.dsp.signal.RecordingSource;
import vigil.fixtures.Shared;
import vigil.formats.RecordingFiles;
import vigil.store.Imported;
import vigil.store.Store;
import vigil.store.StoredRecording;
import vigil.store.signal.Chunks;

class ChunkCodecTest {
    private static final String CYTON = "data/openbci-gui/OpenBCI_GUI-v6-blinks-jawClench-alpha.txt";
    private static final int[] RAILS = {Integer.MIN_VALUE, Integer.MAX_VALUE, -(1 << 23), (1 << 23) - 1, 0, -1};

    private final ChunkCodec codec = new ChunkCodec();

    enum Shape {
        NOISE,
        RAILS,
        FLAT,
        HUM,
        DECIMALS,
        WALK_WITH_SPIKES
    }

    @Property(tries = 300, seed = "1")
    void anyFramesComeBackExactly(
            @ForAll @IntRange(min = 1, max = 6) int channels,
            @ForAll @IntRange(min = 1, max = ChunkCodec.MAX_FRAMES) int frames,
            @ForAll long seed) {
        Random random = new Random(seed);
        int[][] values = new int[channels][];
        Arrays.setAll(values, c -> signal(Shape.values()[random.nextInt(Shape.values().length)], frames, random));
        int[] interleaved = new int[channels * frames];
        Arrays.setAll(interleaved, i -> values[i % channels][i / channels]);

        byte[] bytes = codec.encode(interleaved, channels, 0, frames);

        assertThat(Arrays.deepEquals(codec.decode(bytes, channels, frames).orElseThrow(), values))
                .isTrue();
        assertThat(codec.decode(Arrays.copyOf(bytes, bytes.length - 1), channels, frames))
                .isEmpty();
        assertThat(codec.decode(bytes, channels + 1, frames)).isEmpty();
    }

    @Property(tries = 300, seed = "2")
    void changedBytesGiveTheRightShapeOrNothing(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = codec.encode(signal(Shape.HUM, 400, random), 2, 0, 200);
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        assertThat(codec.decode(bytes, 2, 200).orElse(new int[2][200])).hasDimensions(2, 200);
    }

    @Test
    void bytesWrittenByHandFromTheDescriptionDecode() {
        // Format 1, one channel, three frames, first value 100. Order 0, share 0, Rice parameter 1.
        // Differences +1 and -2 fold to 2 and 3: "01 0" and "01 1". One bit pads.
        byte[] bytes = HexFormat.of().parseHex("01" + "0001" + "0003" + "00000064" + "0000a6");
        assertThat(codec.decode(bytes, 1, 3).orElseThrow()).isDeepEqualTo(new int[][] {{100, 101, 99}});
    }

    @Test
    void theCytonRecordingTakesAtMost65PercentOf24Bits() throws IOException {
        double microvoltsPerCount = 4.5e6 / 24 / ((1 << 23) - 1);
        int[] counts = Files.readAllLines(Shared.path(CYTON)).stream()
                .filter(line -> !line.isEmpty() && Character.isDigit(line.charAt(0)))
                .flatMap(line -> Arrays.stream(line.split(",", -1), 1, 9))
                .mapToInt(cell -> (int) Math.round(Double.parseDouble(cell) / microvoltsPerCount))
                .toArray();
        assertThat(share("Cyton", counts)).isBetween(0.1, 0.65);
    }

    @Test
    void soDoesItsTextFileWhenImported(@TempDir Path folder) {
        try (Store store = Store.open(folder);
                RecordingSource file = RecordingFiles.open(Shared.path(CYTON))) {
            StoredRecording stored = store.recordings()
                    .importFrom(file, "P1", "", Imported.FROM_FILE, Progress.NONE)
                    .recording();
            double share = new Chunks(store.database(), stored.id()).bytes() / (3.0 * 8 * stored.samples());
            System.out.printf(Locale.ROOT, "Cyton, imported with its motion channels: %.1f%%%n", 100 * share);
            assertThat(share).isBetween(0.1, 0.65);
        }
    }

    @Test
    void thePiEegRecordingTakesAtMost35PercentOf24Bits() throws IOException {
        int[] bytes = Pattern.compile("\\d+")
                .matcher(Files.readString(Shared.path("data/pieeg/eeg_data_3.txt")))
                .results()
                .mapToInt(number -> Integer.parseInt(number.group()))
                .toArray();
        int[] counts = IntStream.range(0, bytes.length / 3)
                .filter(word -> word % 9 != 0)
                .map(word -> ((byte) bytes[3 * word] << 16) | (bytes[3 * word + 1] << 8) | bytes[3 * word + 2])
                .toArray();
        assertThat(share("PiEEG", counts)).isBetween(0.1, 0.35);
    }

    /** Of eight channels. It prints the figure that the manual gives. */
    private double share(String name, int[] counts) {
        int frames = counts.length / 8;
        long bytes = 0;
        for (int first = 0; first < frames; first += ChunkCodec.MAX_FRAMES) {
            bytes += codec.encode(counts, 8, first, Math.min(ChunkCodec.MAX_FRAMES, frames - first)).length;
        }
        double share = bytes / (3.0 * counts.length);
        System.out.printf(Locale.ROOT, "%s, %d frames: %.1f%% of 24-bit size%n", name, frames, 100 * share);
        return share;
    }

    private static int[] signal(Shape shape, int length, Random random) {
        int[] values = new int[length];
        int level = RAILS[random.nextInt(RAILS.length)];
        int shift = random.nextInt(32);
        for (int i = 0; i < length; i++) {
            level += shape == Shape.WALK_WITH_SPIKES ? random.nextInt(9) - 4 : 0;
            values[i] = switch (shape) {
                case NOISE -> random.nextInt() >> shift;
                case RAILS -> RAILS[random.nextInt(RAILS.length)];
                case FLAT -> level;
                case DECIMALS ->
                    FloatBits.toInt(Float.parseFloat(String.format(
                            Locale.ROOT, "%." + shift % 8 + "f", random.nextGaussian() * (1 << shift / 2) / 100)));
                case HUM -> (int) (Integer.MAX_VALUE * Math.sin(i * 0.4 * Math.PI)) >> shift;
                case WALK_WITH_SPIKES -> random.nextInt(100) == 0 ? random.nextInt() : level;
            };
        }
        return values;
    }
}
