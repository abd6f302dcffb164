package vigil.benchmarks.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import vigil.dsp.signal.Calibration;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.ChannelKind;
import vigil.dsp.signal.Origin;
import vigil.store.NewRecording;
import vigil.store.RecordingWriter;
import vigil.store.Store;
import vigil.store.TrendRow;
import vigil.store.db.PrivateFiles;

/** A paired hub, unit and stick in a scratch folder. Commands run as processes of their own, in a limited heap. */
final class Bench implements AutoCloseable {
    static final int RATE_HZ = 250;

    final Path folder = Files.createTempDirectory("vigil-benchmark");
    final Path hub = folder.resolve("hub");
    final Path unit = folder.resolve("unit");
    final Path stick = Files.createDirectory(folder.resolve("stick"));

    private final int heapMebibytes;

    Bench(int heapMebibytes) throws IOException, InterruptedException {
        this.heapMebibytes = heapMebibytes;
        seconds(hub, "pair", "--hub", stick);
        seconds(unit, "pair", stick);
        seconds(hub, "pair", "--hub", stick);
    }

    /** The whole process's wall time. It has to succeed. */
    double seconds(Path data, Object... arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(System.getProperty("vigil.launcher"), "--data", data.toString()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        Path errors = folder.resolve("errors");
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(errors.toFile());
        builder.environment().put("VIGIL_JAVA_OPTS", "-Xmx" + heapMebibytes + "m");
        long start = System.nanoTime();
        Process process = builder.start();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(Arrays.toString(arguments) + " failed: " + Files.readString(errors));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    /** Noise that compresses about as the Cyton's signal does, with a trend row every four seconds. */
    static String record(Store store, String patient, String label, int channels, int seconds) {
        List<Channel> list = IntStream.range(0, channels)
                .mapToObj(c ->
                        new Channel("E" + c, ChannelKind.EEG, Channel.MICROVOLTS, Calibration.signed24Bit(0.02235)))
                .toList();
        SplittableRandom random = new SplittableRandom(1);
        int[] counts = new int[RATE_HZ * channels];
        try (RecordingWriter writer = store.recordings()
                .begin(new NewRecording(patient, label, "noise", list, RATE_HZ, Origin.SIMULATED, List.of()))) {
            for (int second = 0; second < seconds; second++) {
                Arrays.setAll(counts, i -> random.nextInt(1 << 11));
                writer.append((long) second * RATE_HZ, counts, RATE_HZ);
                if (second % 4 == 0) {
                    Map<String, Double> trend = new LinkedHashMap<>();
                    IntStream.range(0, 10).forEach(i -> trend.put("marker_" + i, random.nextDouble()));
                    writer.trend(new TrendRow(second, trend));
                }
                if (second % 256 == 255) {
                    writer.commit();
                }
            }
            writer.finish(null);
            return writer.id();
        }
    }

    static void row(String name, double small, double large) {
        System.out.printf(Locale.ROOT, "| %s | %.2f | %.2f | %.1f |%n", name, small, large, large / small);
    }

    @Override
    public void close() {
        PrivateFiles.deleteTree(folder);
    }
}
