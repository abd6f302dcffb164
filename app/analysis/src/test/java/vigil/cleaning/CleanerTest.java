package vigil.cleaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static vigil.cleaning.Planted.clean;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.clean.CleaningSettings.Mode;
import vigil.dsp.clean.Rejection;
import vigil.dsp.clean.Rejection.Cause;
import vigil.dsp.clean.channels.BadChannel;
import vigil.dsp.clean.channels.BadChannel.Fault;
import vigil.dsp.filter.Resampler;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.Span;

class CleanerTest {
    /** A minute at 500 Hz. */
    private final Recording real =
            Planted.read("eegmat/Subject03_1.edf").read(new Span(0, 30_000)).eeg();

    @Test
    void ransacFindsSwappedCables() {
        Recording swapped = Planted.replace(Planted.replace(real, "F3", real.channel("O2")), "O2", real.channel("F3"));

        assertThat(clean(swapped).badChannels())
                .extracting(BadChannel::label, BadChannel::fault)
                .contains(tuple("F3", Fault.UNPREDICTABLE), tuple("O2", Fault.UNPREDICTABLE))
                .hasSizeLessThanOrEqualTo(3);
    }

    @Test
    void channelsBesideTheReferenceAreNotBad() {
        Recording all = Planted.read("eegmmidb/S002R01.edf");
        double[] reference = new double[all.samples()];
        Arrays.setAll(reference, i -> all.channel("Fpz")[i]);

        Cleaned cleaned = clean(Planted.add(all.pick(Sites.TEN_TWENTY), site -> -1, reference));

        assertThat(cleaned.badChannels()).isEmpty();
        assertThat(cleaned.removedComponents())
                .anyMatch(component -> component.reason().startsWith("blinks"));
    }

    @Test
    void expertOverrulesAndTheMarkedChannelIsRebuilt() {
        Recording loose = Planted.replace(
                real,
                "P4",
                Planted.read("eegmat/Subject00_1.edf").read(new Span(0, 30_000)).channel("O1"));
        assertThat(clean(loose).interpolated()).contains("P4");

        Cleaned cleaned = Cleaner.clean(loose, overruled(List.of("fz"), List.of("P4")));

        assertThat(cleaned.interpolated()).contains("Fz").doesNotContain("P4");
        assertThat(Rows.correlation(cleaned.signal().channel("Fz"), real.channel("Fz"), 0, real.samples()))
                .isBetween(0.85, 0.999);
    }

    @Test
    void unknownOrContradictoryNamesAreRefused() {
        assertThatThrownBy(() -> Cleaner.clean(real, overruled(List.of("X9"), List.of())))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageContainingAll("X9", "Fp1");
        assertThatThrownBy(() -> Cleaner.clean(real, overruled(List.of("T3"), List.of("T7"))))
                .hasMessageContaining("both");
    }

    @Test
    void overAQuarterBadIsSaidAndNotInterpolated() {
        Cleaned cleaned = Cleaner.clean(real, overruled(List.of("F3", "F4", "C3", "C4", "Pz"), List.of()));

        assertThat(cleaned.signal().labels()).hasSize(14);
        assertThat(cleaned.warnings()).singleElement().asString().contains("Over a quarter");
    }

    @Test
    void gapsDropoutsAndPopsAreRejectedAndTheRestIsCleaned() {
        float[][] rows = Arrays.stream(
                        Planted.add(real, Planted.EYES, Planted.blinks(real)).data())
                .map(float[]::clone)
                .toArray(float[][]::new);
        for (float[] row : rows) {
            Arrays.fill(row, 5000, 6000, Float.NaN);
        }
        Arrays.fill(rows[real.info().indexOf("C3")], 10_000, 11_000, 7);
        rows[real.info().indexOf("O1")][20_250] = 900;
        List<Gap> gaps = List.of(new Gap(new Span(5000, 6000), "paused"));
        RecordingInfo info =
                new RecordingInfo(real.info().channels(), 500, 30_000, List.of(), gaps, Origin.UNKNOWN, List.of());

        Cleaned cleaned = clean(new Recording(info, rows));

        assertThat(cleaned.removedComponents()).hasSize(1);
        assertThat(cleaned.rejections())
                .extracting(Rejection::cause, Rejection::fromSeconds, Rejection::toSeconds)
                .startsWith(
                        tuple(Cause.GAP, 10.0, 12.0),
                        tuple(Cause.FLAT, 20.0, 22.0),
                        tuple(Cause.AMPLITUDE, 40.0, 41.0));
        assertThat(cleaned.cleanSeconds()).isBetween(54.0, 55.0);
    }

    @Test
    void recordingsCleanedTogetherShareChannelsComponentsAndLimits() {
        Recording blinking = Planted.add(real, Planted.EYES, Planted.blinks(real));
        Recording slower = Resampler.to(200, Planted.replace(real, "C3", new float[real.samples()]));

        List<Cleaned> both = Cleaner.cleanTogether(
                List.of(blinking, slower.pick(Sites.TEN_TWENTY.subList(0, 18))), CleaningSettings.STANDARD);

        assertThat(both).hasSize(2).allSatisfy(cleaned -> {
            assertThat(cleaned.signal().labels()).hasSize(18).doesNotContain("O2");
            assertThat(cleaned.interpolated()).containsExactly("C3");
            assertThat(cleaned.removedComponents())
                    .hasSize(1)
                    .isEqualTo(both.get(0).removedComponents());
            assertThat(cleaned.limitsUv()).isEqualTo(both.get(0).limitsUv());
            assertThat(cleaned.cleanSeconds()).isGreaterThan(55);
        });
    }

    @Test
    void spatialFilterGivesTheCleanedSignalAtALowerRateToo() {
        Recording faulty =
                Planted.replace(Planted.add(real, Planted.EYES, Planted.blinks(real)), "F3", new float[real.samples()]);

        Cleaned cleaned = Cleaner.cleanTogether(List.of(faulty), CleaningSettings.STANDARD, 125)
                .get(0);

        float[] weights = cleaned.spatialFilter()[cleaned.signal().info().indexOf("F3")];
        float[][] good = cleaned.filtered().pick(cleaned.goodChannels()).data();
        float[] rebuilt = new float[7500];
        for (int channel = 0; channel < good.length; channel++) {
            Rows.addScaled(rebuilt, weights[channel], good[channel], 0, rebuilt.length);
        }
        assertThat(cleaned.removedComponents()).hasSize(1);
        assertThat(rebuilt).containsExactly(cleaned.signal().channel("F3"), within(0.01f));
    }

    @Test
    void anyLengthAndAnyNumberOfChannelsGivesAResult() {
        for (int channels : new int[] {0, 1, 2, 3, 6, 19}) {
            for (int samples : new int[] {0, 1, 400, 2500, 10_000}) {
                Recording part =
                        real.read(new Span(0, samples)).pick(real.labels().subList(0, channels));

                Cleaned cleaned = clean(part);

                assertThat(cleaned.signal().samples()).isEqualTo(samples);
                assertThat(cleaned.icaRank().isPresent()).isEqualTo(channels >= 6 && samples == 10_000);
            }
        }
    }

    @Test
    void sameSeedGivesTheSameSamples() {
        Recording raw = Planted.read("eegmmidb-19/S005R04.edf");

        assertThat(clean(raw).signal().data()).isDeepEqualTo(clean(raw).signal().data());
    }

    private static CleaningSettings overruled(List<String> bad, List<String> keep) {
        return new CleaningSettings(Mode.STANDARD, 1, null, bad, keep, null);
    }
}
