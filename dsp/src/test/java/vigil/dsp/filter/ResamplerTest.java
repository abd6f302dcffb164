package vigil.dsp.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.Span;
import vigil.fixtures.Signals;

class ResamplerTest {
    @Property(tries = 30, seed = "1")
    void sineOnALargeOffsetKeepsItsSizeAndTiming(
            @ForAll @DoubleRange(min = 50, max = 1000) double fromHz,
            @ForAll @DoubleRange(min = 50, max = 1000) double toHz) {
        float[] row = Signals.sum(Signals.sine(100, 11, fromHz, (int) (3 * fromHz)));
        for (int i = 0; i < row.length; i++) {
            row[i] += 50_000;
        }

        float[] resampled = new Resampler(fromHz, toHz).apply(row);

        double[] expected = Signals.sine(100, 11, toHz, resampled.length);
        for (int i = (int) toHz; i < 2 * toHz; i++) {
            assertThat(resampled[i] - 50_000.0).isCloseTo(expected[i], within(0.4));
        }
    }

    @Test
    void whatTheNewRateCannotHoldDoesNotAlias() {
        float[] resampled = new Resampler(500, 50).apply(Signals.sum(Signals.sine(100, 40, 500, 2000)));

        assertThat(Arrays.copyOfRange(resampled, 20, 180)).containsExactly(new float[160], within(0.2f));
    }

    @Property(tries = 100, seed = "1")
    void samplesAreMissingExactlyInTheGapsAndEventsStay(
            @ForAll @IntRange(max = 280) int start,
            @ForAll @IntRange(min = 1, max = 20) int length,
            @ForAll @IntRange(min = 20, max = 600) int toHz) {
        float[] row = Signals.sum(Signals.noise(1, 300));
        Arrays.fill(row, start, start + length, Float.NaN);
        List<Event> events = List.of(Event.at(0.5, "a"), Event.at(0.501, "b"));
        List<Gap> gaps = List.of(new Gap(new Span(start, start + length), "lost"));
        RecordingInfo info =
                new RecordingInfo(List.of(Channel.eeg("Cz")), 256, 300, events, gaps, Origin.UNKNOWN, List.of());

        Recording resampled = Resampler.to(toHz, new Recording(info, new float[][] {row}));

        Span gap = resampled.info().gaps().get(0).span();
        assertThat(gap.length()).isPositive();
        assertThat(resampled.info().events()).isEqualTo(events);
        for (int i = 0; i < resampled.samples(); i++) {
            assertThat(Float.isNaN(resampled.data()[0][i])).isEqualTo(gap.overlaps(new Span(i, i + 1)));
        }
    }
}
