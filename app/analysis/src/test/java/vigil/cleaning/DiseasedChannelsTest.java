package vigil.cleaning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.clean.channels.BadChannel;
import vigil.dsp.clean.prepare.Prepared;
import vigil.dsp.montage.Side;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;

/** A diseased region is unlike the rest of the head, and still no bad electrode. */
class DiseasedChannelsTest {
    private final Recording real =
            Planted.read("eegmat/Subject03_1.edf").read(new Span(0, 30_000)).eeg();

    @Test
    void weakHemisphereHasNoBadChannel() {
        Recording tenth = real;
        for (String label : real.labels()) {
            tenth = Planted.scale(tenth, label, Side.of(label) == Side.LEFT ? 0.1 : 1);
        }

        assertThat(bad(Planted.brainCase("weak-hemisphere"))).isEmpty();
        assertThat(bad(tenth)).isEmpty();
    }

    @Test
    void skullDefectStaysAndIsListedAsEither() {
        Cleaned cleaned = Planted.clean(Planted.brainCase("breach-8"));

        assertThat(cleaned.badChannels()).isEmpty();
        assertThat(cleaned.doubts()).singleElement().satisfies(doubt -> {
            assertThat(doubt.side()).isEqualTo(Side.LEFT);
            assertThat(doubt.text()).contains("C3", "either a skull defect or a fault of the electrode");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"eFig22", "eFig24", "eFig27", "eFig48", "eFig54", "eFig57"})
    void realFocalDiseaseAndSuppressionHaveNoBadChannel(String name) {
        assertThat(bad(Planted.read("icu/backgrounds/" + name + ".edf"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"GRDA_sample3,F7", "SZ_sample4,T7 O1"})
    void patientsLooseElectrodesAreStillFound(String name, String labels) {
        assertThat(bad(Planted.read("icu/patterns/" + name + ".edf"))).containsExactly(labels.split(" "));
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 0.05})
    void wrongGainIsStillFound(double gain) {
        Recording faulty = Planted.scale(real, "C3", gain);

        assertThat(bad(faulty)).containsExactly("C3");
        assertThat(bad(faulty.pick(Planted.EIGHT_SITES))).containsExactly("C3");
    }

    @Test
    void slowWavesAreAFaultOnlyWhenNoNeighbourSharesThem() {
        double[] slow = Planted.band(real, 1, 3, 35);

        assertThat(bad(Planted.add(real, Map.of("T7", 1.0), slow))).containsExactly("T7");
        assertThat(bad(Planted.add(real, Map.of("T7", 1.0, "F7", 0.4, "P7", 0.4, "C3", 0.3), slow)))
                .isEmpty();
    }

    private static List<String> bad(Recording recording) {
        return Cleaner.badChannels(Prepared.of(recording.eeg(), null), CleaningSettings.STANDARD).stream()
                .map(BadChannel::label)
                .toList();
    }
}
