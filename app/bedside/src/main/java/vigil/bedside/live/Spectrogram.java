package vigil.bedside.live;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;
import vigil.dsp.spectral.Spectrum;
import vigil.dsp.spectral.Taper;
import vigil.dsp.spectral.Welch;
import vigil.json.Json;
import vigil.recorder.live.ChannelState;
import vigil.recorder.live.RecentSignal;

/** One recording's power over the last 20 minutes, averaged over the good channels. Any thread may use it. */
final class Spectrogram {
    private static final int COLUMN_SECONDS = 2;
    private static final int MOST_COLUMNS = 600;
    private static final int RECENT_COLUMNS = 5;
    private static final double LOWEST_HZ = 1;
    private static final double HIGHEST_HZ = 30;

    private final RecentSignal signal;
    private final Welch welch;
    private final int columnSamples;
    private final double[] frequenciesHz;
    private final Deque<Optional<Spectrum>> columns = new ArrayDeque<>();
    private long nextColumn;

    Spectrogram(RecentSignal signal) {
        this.signal = signal;
        columnSamples = (int) Math.round(COLUMN_SECONDS * signal.rateHz());
        welch = new Welch(signal.rateHz(), Taper.HANN, columnSamples, columnSamples, columnSamples);
        frequenciesHz = welch.density(new float[columnSamples])
                .between(LOWEST_HZ, HIGHEST_HZ)
                .frequenciesHz();
    }

    /** Adds the columns that have become complete. One that holds a gap, or has no good channel, stays blank. */
    synchronized void catchUp(List<ChannelState> states) {
        RecentSignal.Excerpt fresh = signal.since(nextColumn * columnSamples);
        for (; (nextColumn + 1) * columnSamples <= fresh.end(); nextColumn++) {
            long start = nextColumn * columnSamples - fresh.start();
            columns.addLast(
                    start < 0
                            ? Optional.empty()
                            : column(fresh.signal().read(new Span(start, start + columnSamples)), states));
            if (columns.size() > MOST_COLUMNS) {
                columns.removeFirst();
            }
        }
    }

    synchronized Map<String, @Nullable Object> history() {
        List<float @Nullable []> levels = new ArrayList<>();
        columns.forEach(column -> levels.add(column.map(Spectrogram::decibels).orElse(null)));
        return Json.object(
                "frequencies_hz", frequenciesHz,
                "start_s", (nextColumn - columns.size()) * COLUMN_SECONDS,
                "step_s", COLUMN_SECONDS,
                "columns_db", levels);
    }

    /** The mean of the last ten seconds. */
    synchronized Map<String, @Nullable Object> recent() {
        List<Spectrum> last = columns.stream()
                .skip(Math.max(0, columns.size() - RECENT_COLUMNS))
                .flatMap(Optional::stream)
                .toList();
        return Json.object(
                "frequencies_hz", frequenciesHz, "recent_db", last.isEmpty() ? null : decibels(Spectrum.mean(last)));
    }

    private Optional<Spectrum> column(Recording part, List<ChannelState> states) {
        if (!part.info().gaps().isEmpty()) {
            return Optional.empty();
        }
        List<Spectrum> spectra = IntStream.range(0, states.size())
                .filter(channel -> states.get(channel) == ChannelState.GOOD)
                .mapToObj(channel -> welch.density(part.data()[channel]).between(LOWEST_HZ, HIGHEST_HZ))
                .toList();
        return spectra.isEmpty() ? Optional.empty() : Optional.of(Spectrum.mean(spectra));
    }

    private static float[] decibels(Spectrum density) {
        float[] levels = new float[density.size()];
        for (int bin = 0; bin < levels.length; bin++) {
            levels[bin] = (float) (Math.rint(100 * Math.log10(density.values()[bin])) / 10);
        }
        return levels;
    }
}
