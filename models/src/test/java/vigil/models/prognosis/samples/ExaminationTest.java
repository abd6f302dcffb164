package vigil.models.prognosis.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.erp.EventNames;
import vigil.dsp.erp.ProtocolEvents;
import vigil.dsp.markers.Band;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;

class ExaminationTest {
    private static final List<String> CHANNELS = List.of("Cz", "Pz");
    private static final double RATE_HZ = 100;

    @Test
    void aSampleIsTheTargetsMeanAndThenTheRestingSpectrum() throws NotComputableException {
        Examination examination = examine(task(6, true), rest(40, 0));
        double[][] samples = Signals.hybrid(Band.ALPHA).samples(examination, List.of("Pz", "Oz"));
        assertThat(samples).hasDimensions(6, 2 * 2 * Segments.POINTS);
        double[] pz = IntStream.range(0, 2 * Segments.POINTS)
                .mapToDouble(step -> samples[3][2 * step])
                .toArray();
        assertThat(pz[15] - pz[0]).as("the wave at 300 ms").isCloseTo(10, within(0.3));
        double power = Arrays.stream(pz, Segments.POINTS, pz.length)
                        .map(log -> Math.pow(10, log))
                        .average()
                        .orElseThrow()
                * 4;
        assertThat(power).as("half the sine's squared amplitude").isCloseTo(200, within(6.0));
        assertThat(samples[3][1]).as("a channel that is not there").isNaN();
    }

    @Test
    void theRestingHalfDoesNotDependOnPhase() throws NotComputableException {
        double[] one =
                examine(task(5, true), rest(40, 0)).rest(Band.ALPHA).rows().get(0);
        double[] other =
                examine(task(5, true), rest(40, 1)).rest(Band.ALPHA).rows().get(0);
        int peak = Segments.POINTS + Segments.POINTS / 2;
        assertThat(other[peak]).isGreaterThan(2).isCloseTo(one[peak], within(1e-3));
    }

    @Test
    void withoutTrialEventsFiveTargetsAreATrial() throws NotComputableException {
        assertThat(examine(task(7, false), rest(40, 0)).task().rows()).hasSize(7);
    }

    @Test
    void whatCannotBeComputedHasAReason() throws NotComputableException {
        Recording task = task(5, true);
        List<Event> events = new ArrayList<>(task.info().events());
        events.add(Event.at(task.info().seconds() - 1, ProtocolEvents.invalid("hidden tab")));
        Recording spoilt = new Recording(task.info().withEvents(events), task.data());
        assertThatThrownBy(() -> examine(spoilt, rest(40, 0))).hasMessageContaining("Only 4 of 5 task trials");
        assertThatThrownBy(() -> examine(task, rest(30, 0))).hasMessageContaining("Only 28 s of rest");
        assertThat(examine(task, rest(40, 0)).rest()).containsKey(Band.BETA).doesNotContainKey(Band.GAMMA);
    }

    private static Examination examine(Recording task, Recording rest) throws NotComputableException {
        return Examination.of(List.of(task), List.of(rest), EventNames.PROTOCOL, CleaningSettings.NONE);
    }

    /** A flash a second. Each second one is a target, with a 10 µV wave at Pz 300 ms later. */
    private static Recording task(int trials, boolean marked) {
        float[][] rows = new float[2][(int) ((10 * trials + 2) * RATE_HZ)];
        List<Event> events = new ArrayList<>();
        for (int flash = 0; flash < 10 * trials; flash++) {
            if (marked && flash % 10 == 0) {
                events.add(Event.at(flash + 0.5, ProtocolEvents.trial(ProtocolEvents.Side.LEFT)));
            }
            events.add(Event.at(flash + 1, flash % 2 == 0 ? ProtocolEvents.TARGET : ProtocolEvents.NONTARGET));
            for (int i = 0; flash % 2 == 0 && i < RATE_HZ; i++) {
                double widths = (i / RATE_HZ - 0.3) / 0.07;
                rows[1][(int) ((flash + 1) * RATE_HZ) + i] = (float) (10 * Math.exp(-widths * widths / 2));
            }
        }
        return new Recording(
                Recording.ofEeg(CHANNELS, RATE_HZ, rows, Origin.SIMULATED)
                        .info()
                        .withEvents(events),
                rows);
    }

    /** A 10 Hz sine of 20 µV at Pz. */
    private static Recording rest(int seconds, double phase) {
        float[][] rows = new float[2][(int) (seconds * RATE_HZ)];
        for (int i = 0; i < rows[1].length; i++) {
            rows[1][i] = (float) (20 * Math.sin(2 * Math.PI * 10 * i / RATE_HZ + phase));
        }
        return Recording.ofEeg(CHANNELS, RATE_HZ, rows, Origin.SIMULATED);
    }
}
