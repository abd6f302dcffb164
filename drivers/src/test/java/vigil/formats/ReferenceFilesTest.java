package vigil.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.Recording;
import vigil.fixtures.Shared;

/** Real files against what MNE-Python reads from them. */
class ReferenceFilesTest {
    /** MNE leaves out of its count the pulses of trigger channels, which Vigil lists as events. */
    private static final Map<String, Integer> TRIGGERS = Map.of(
            "eeglab/test.bdf", 80,
            "mne-python/edf/test.bdf", 1,
            "mne-python/edf/test.edf", 14,
            "mne-python/edf/test_bdf_stim_channel.bdf", 9,
            "mne-python/edf/test_edf_stim_channel.edf", 12,
            "mne-python/edf/test_stim_channel.edf", 4800);

    /** MNE drops markers that lie beyond the last sample. Vigil drops no event. */
    private static final Map<String, Integer> BEYOND_THE_END = Map.of("mne-python/brainvision/testv2.vhdr", 3);

    @Test
    void everyFileReadsAsMneReadsIt() {
        Map<String, Object> files = Shared.json("expected/files.json");
        assertThat(files).hasSizeGreaterThan(15);
        files.forEach((name, expected) -> compare(name, (Map<?, ?>) expected));
    }

    private static void compare(String name, Map<?, ?> expected) {
        Recording recording = Samples.read(Shared.path(name));
        String key = name.replace("data/formats/", "");
        assertThat(recording.rateHz()).as(name).isEqualTo(expected.get("rate_hz"));
        assertThat(recording.samples()).as(name).isEqualTo(expected.get("samples"));
        int surplus = TRIGGERS.getOrDefault(key, 0) + BEYOND_THE_END.getOrDefault(key, 0);
        assertThat(recording.info().events().size() - surplus).as(name).isEqualTo(expected.get("annotations"));
        // MNE upsamples by FFT and Vigil by a windowed sinc, which differ next to the slower channel's Nyquist
        // frequency.
        double percent = Samples.warnings(recording).contains("mixes sampling rates") ? 0.2 : 0.002;
        Iterator<float[]> voltages = recording.info().channels().stream()
                .filter(channel -> channel.unit().equals(Channel.MICROVOLTS))
                .map(channel -> recording.channel(channel.label()))
                .iterator();
        ((Map<?, ?>) expected.get("rms_uv"))
                .forEach((label, rms) -> assertThat(deviation(voltages.next()))
                        .as(name + " " + label)
                        .isCloseTo((Double) rms, withinPercentage(percent)));
    }

    private static double deviation(float[] values) {
        double mean =
                IntStream.range(0, values.length).mapToDouble(i -> values[i]).sum() / values.length;
        return Math.sqrt(IntStream.range(0, values.length)
                        .mapToDouble(i -> Math.pow(values[i] - mean, 2))
                        .sum()
                / values.length);
    }

    @ParameterizedTest
    @CsvSource({
        "eegmmidb/S001R01.edf, 64, 160, 9760, 1",
        "p300-bi2012/subject01.csv, 17, 128, 46804, 768",
        "p300-muse/data_2017-02-04-15_45_13.csv, 4, 256, 30732, 197",
        "openbci-gui/OpenBCI_GUI-v6-blinks-jawClench-alpha.txt, 8, 250, 22490, 0",
        "openbci-gui/OpenBCI-sampleData-1-blinks-jawClench-alpha.txt, 8, 250, 22490, 0"
    })
    void publicRecordingsReadAsTheirSourcesDescribeThem(String name, int eeg, double rateHz, int samples, int events) {
        Recording recording = Samples.read(Shared.path("data/" + name));
        assertThat(recording.eeg().labels()).hasSize(eeg);
        assertThat(recording.rateHz()).isEqualTo(rateHz);
        assertThat(recording.samples()).isEqualTo(samples);
        assertThat(recording.info().events()).hasSize(events);
        assertThat(recording.info().gaps()).isEmpty();
    }

    @Test
    void oldAndPrefixedLabelsBecomeStandardSitesAndTheRestIsSetApart() {
        Recording recording = Samples.read(Shared.path("data/eegmat/Subject00_2.edf"));
        assertThat(recording.eeg().labels()).containsExactlyInAnyOrderElementsOf(Sites.TEN_TWENTY);
        assertThat(recording.labels()).endsWith("A2-A1", "ECG");
        assertThat(recording.info().warnings()).isEmpty();
    }

    @Test
    void bareNumbersNeedTheirRate() {
        Path file = Shared.path("data/yasa-sleep/data_N2_spindles_15sec_200Hz.txt");
        Samples.assertRefused(file, "--rate");
        assertThat(Samples.read(file, Samples.rate(200)).info().seconds()).isEqualTo(15);
    }

    @ParameterizedTest
    @CsvSource({
        "eegmmidb/damaged/S001R04.crlf.edf, damaged in transfer",
        "formats/edfio/SC4001EC-Hypnogram.edf, annotations only",
        "pieeg/eeg_data_3.txt, without their gain"
    })
    void whatCannotBeReadWithoutGuessingIsRefused(String name, String cause) {
        Samples.assertRefused(Shared.path("data/" + name), cause);
    }
}
