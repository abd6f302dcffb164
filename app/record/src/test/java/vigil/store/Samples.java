package vigil.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.dsp.signal.Calibration;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.ChannelKind;
import vigil.dsp.signal.CountSource;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.Span;

/** Small recordings whose every count can be worked out from its place. */
public final class Samples {
    public static final int RATE_HZ = 250;

    private Samples() {}

    public static int count(long sample, int channel) {
        long mixed = (sample * 64 + channel + 1) * 0x9E3779B97F4A7C15L;
        return 100_000 * channel + (int) (((mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L) >> 52);
    }

    public static NewRecording plan(String patient, int channels) {
        List<Channel> list = IntStream.range(0, channels)
                .mapToObj(c -> new Channel("E" + c, ChannelKind.EEG, Channel.MICROVOLTS, Calibration.signed24Bit(0.02)))
                .toList();
        return new NewRecording(patient, "rest", "test board", list, RATE_HZ, Origin.SIMULATED, List.of());
    }

    public static void append(RecordingWriter writer, int channels, long first, int frames) {
        int[] counts = new int[frames * channels];
        Arrays.setAll(counts, i -> count(first + i / channels, i % channels));
        writer.append(first, counts, frames);
    }

    /** A complete recording of four channels; returns its id. */
    public static String record(Store store, String patient, int frames) {
        try (RecordingWriter writer = store.recordings().begin(plan(patient, 4))) {
            append(writer, 4, 0, frames);
            writer.event(Event.at(0.5, "eyes opened"));
            writer.trend(new TrendRow(1, Map.of("alpha", 0.25)));
            writer.finish(250.01);
            return writer.id();
        }
    }

    /** The files under a folder whose path or bytes hold the text. */
    public static List<Path> filesThatShow(Path folder, String text) throws IOException {
        List<Path> found = new ArrayList<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.toList()) {
                if (path.toString().contains(text)
                        || (Files.isRegularFile(path)
                                && Files.readString(path, ISO_8859_1).contains(text))) {
                    found.add(path);
                }
            }
        }
        return found;
    }

    /** Checks every count outside the gaps, and returns the description. */
    public static RecordingInfo assertExact(Store store, String id) {
        try (CountSource source = (CountSource) store.recordings().open(id)) {
            for (Span stretch : source.info().stretches()) {
                int[][] counts = source.readCounts(stretch);
                int[][] expected = new int[counts.length][(int) stretch.length()];
                for (int c = 0; c < counts.length; c++) {
                    int channel = c;
                    Arrays.setAll(expected[c], i -> count(stretch.start() + i, channel));
                }
                assertThat(Arrays.deepEquals(counts, expected))
                        .as("counts of %s in %s", id, stretch)
                        .isTrue();
            }
            return source.info();
        }
    }
}
