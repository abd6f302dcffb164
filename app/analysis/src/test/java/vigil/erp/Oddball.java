package vigil.erp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import vigil.dsp.Progress;
import vigil.dsp.erp.ProtocolEvents;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.fixtures.Signals;
import vigil.formats.edf.EdfWriter;
import vigil.formats.io.AtomicFile;

/** Simulated runs whose response is known. */
final class Oddball {
    static final double RATE_HZ = 125;
    static final double LATENCY_SECONDS = 0.36;

    private static final List<String> CHANNELS = List.of("Fz", "Cz", "Pz", "Oz");
    private static final double[] FIELD = {0.4, 0.7, 1, 0.3};

    private Oddball() {}

    /** Flashes 0.8 s apart from the second second on, a third of them targets. */
    static List<Event> flashes(int count, long seed) {
        Random random = new Random(seed);
        List<Event> events = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            events.add(
                    Event.at(2 + 0.8 * i, random.nextInt(3) == 0 ? ProtocolEvents.TARGET : ProtocolEvents.NONTARGET));
        }
        return events;
    }

    /** Noise of 5 µV, and after each target a wave that peaks at Pz with that size. */
    static Recording run(List<Event> events, double microvolts, long seed) {
        double last = events.stream().mapToDouble(Event::onsetSeconds).max().orElseThrow();
        double[] wave = new double[(int) ((last + 3) * RATE_HZ)];
        for (Event event : events) {
            for (int i = 0; i < RATE_HZ && event.text().equals(ProtocolEvents.TARGET); i++) {
                wave[(int) event.sample(RATE_HZ) + i] +=
                        microvolts * Math.exp(-Math.pow((i / RATE_HZ - LATENCY_SECONDS) / 0.06, 2));
            }
        }
        float[][] data = new float[FIELD.length][];
        for (int channel = 0; channel < data.length; channel++) {
            double[] row = Signals.noise(1000 * seed + 100L * channel, wave.length);
            double weight = FIELD[channel];
            Arrays.setAll(row, i -> 5 * row[i] + weight * wave[i]);
            data[channel] = Signals.sum(row);
        }
        Recording plain = Recording.ofEeg(CHANNELS, RATE_HZ, data, new Origin(true, null, null, null));
        return new Recording(plain.info().withEvents(events), data);
    }

    static Path write(Recording run, Path file) throws IOException {
        AtomicFile.write(file, out -> EdfWriter.BDF.write(run, "", out, Progress.NONE));
        return file;
    }
}
