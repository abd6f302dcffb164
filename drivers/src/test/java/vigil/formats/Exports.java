package vigil.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.dsp.Progress;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.ChannelKind;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.formats.edf.EdfWriter;
import vigil.formats.table.TableWriter;

/** An awkward recording, and the ways to write it. */
final class Exports {
    static final Span GAP = new Span(300, 425);
    static final List<Event> EVENTS = List.of(
            Event.at(0, "start"),
            new Event(0.5, 0.25, "yeux fermés"),
            Event.at(1.4, "in the gap"),
            Event.at(2, "=1+1"),
            Event.at(2, "2"));

    private Exports() {}

    /** Simulated, with an electrode's offset, a flat channel, an ECG and a gap. */
    static Recording recording(double rateHz, int samples) {
        Random random = new Random(1);
        float[][] data = new float[4][samples];
        for (int i = 0; i < samples; i++) {
            data[0][i] = (float) (20 * random.nextGaussian());
            data[1][i] = (float) (-30_000 + 20 * random.nextGaussian());
            data[3][i] = (float) (500 * random.nextGaussian());
        }
        Stream.of(data).forEach(channel -> Arrays.fill(channel, GAP.from(), GAP.to(), Float.NaN));
        List<Channel> channels = List.of(
                Channel.eeg("Fz"),
                Channel.eeg("T7"),
                Channel.eeg("Ch3"),
                new Channel("ECG", ChannelKind.ECG, Channel.MICROVOLTS, null));
        List<Gap> gaps = List.of(new Gap(GAP, "packets were lost"));
        return new Recording(
                new RecordingInfo(channels, rateHz, samples, EVENTS, gaps, Origin.SIMULATED, List.of()), data);
    }

    static Path write(RecordingSource source, String format, Path folder) throws IOException {
        Path file = folder.resolve("export." + format);
        try (OutputStream out = Files.newOutputStream(file)) {
            if (format.equals("csv")) {
                TableWriter.write(source, out, Progress.NONE);
            } else {
                EdfWriter.valueOf(format.toUpperCase(Locale.ROOT)).write(source, "P1", out, Progress.NONE);
            }
        }
        return file;
    }

    /** The largest difference in microvolts outside the gap, or NaN if a value is missing there. */
    static double difference(float[] expected, IntToDoubleFunction actual) {
        return IntStream.range(0, expected.length)
                .filter(i -> !Float.isNaN(expected[i]))
                .mapToDouble(i -> Math.abs(expected[i] - actual.applyAsDouble(i)))
                .max()
                .orElseThrow();
    }
}
