package vigil.dsp.clean.channels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import vigil.dsp.clean.channels.BadChannel.Fault;
import vigil.dsp.clean.prepare.Excerpt;
import vigil.dsp.clean.prepare.Prepared;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.fixtures.Signals;

class BadChannelsTest {
    private static final int SAMPLES = 5000;

    @Test
    void deviationScoresArePrep() {
        double[] z = Outliers.deviationScores(new double[] {10, 11, 9, 10.5, 9.5, 12, 8, 40});

        assertThat(z[0]).isCloseTo(-0.149887, within(1e-6));
        assertThat(z[7]).isCloseTo(17.836533, within(1e-6));
    }

    @Test
    void noisyDeviantAndFlatChannelsAreToldApart() {
        double[] noise = Signals.noise(4, 8 * SAMPLES);
        float[][] rows = new float[8][SAMPLES];
        for (int channel = 0; channel < 7; channel++) {
            double[] alpha = Signals.sine(20 + channel, 10, 250, SAMPLES);
            for (int i = 0; i < SAMPLES; i++) {
                double own = noise[channel * SAMPLES + i];
                rows[channel][i] = (float) (channel == 5 ? 20 * own : (alpha[i] + 2 * own) * (channel == 6 ? 10 : 1));
            }
        }

        assertThat(find(List.of("1", "2", "3", "4", "5", "6", "7", "8"), rows))
                .extracting(BadChannel::label, BadChannel::fault)
                .containsExactly(tuple("6", Fault.NOISY), tuple("7", Fault.DEVIANT), tuple("8", Fault.FLAT));
    }

    @Test
    void channelsThatAreAllUnrelatedAreNotAllCalledBad() {
        float[][] rows = new float[19][];
        for (int channel = 0; channel < rows.length; channel++) {
            rows[channel] = Signals.sum(Signals.noise(1000L * channel, SAMPLES));
        }

        assertThat(find(Sites.TEN_TWENTY, rows)).isEmpty();
    }

    private static List<BadChannel> find(List<String> labels, float[][] rows) {
        Prepared prepared = Prepared.of(Recording.ofEeg(labels, 250, rows, Origin.SIMULATED), null);
        return BadChannels.find(prepared, new Excerpt(prepared), List.of(), List.of(), 1);
    }
}
