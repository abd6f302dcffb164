package vigil.formats.channels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.dsp.signal.Channel;
import vigil.formats.Samples;
import vigil.formats.reading.Reading;

class ChannelSetTest {
    private static ChannelSet channels(String labels, String... montage) {
        Reading reading = new Reading(Path.of("sample"), Samples.montage(montage));
        List<Declared> declared = Stream.of(labels.split(","))
                .map(label -> new Declared(label, "uV"))
                .toList();
        return ChannelSet.of(declared, ChannelSet.UnitRule.REQUIRED, reading);
    }

    private static String labels(ChannelSet set, boolean eeg) {
        return set.channels().stream()
                .filter(channel -> channel.isEeg() == eeg)
                .map(Channel::label)
                .collect(Collectors.joining(","));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EEG FP1-REF,EEG T3-REF,EEG EKG1-REF   | Fp1,T7                 | EKG1
            Fc5.,Cz..,Fcz.,Iz..                   | FC5,Cz,FCz,Iz          | ''
            T3,T4,T5,T6                           | T7,T8,P7,P8            | ''
            C3-M2,C4-M1,E1-M2,Chin1,SpO2          | C3,C4                  | E1-M2,Chin1,SpO2
            FP1-F7,F7-T3,T3-T5,ECG                | Fp1-F7,F7-T7,T7-P7     | ECG
            EEG Fpz-Cz,EEG Pz-Oz,EOG horizontal   | Fpz-Cz,Pz-Oz           | EOG horizontal
            Ch1,Ch2,EEG 003,EMG                   | Ch1,Ch2,EEG 003        | EMG
            Fz,Cz,Pz,Photic,Sensor                | Fz,Cz,Pz               | Photic,Sensor
            Fz,EEG Fz,FZ                          | Fz,Fz_2,Fz_3           | ''
            T3,T7                                 | T7,T7_2                | ''
            A3,A4,B3,B4,C3                        | A3,A4,B3,B4,C03        | ''
            """)
    void labelsBecomeStandardSitesAndOtherSignalsAreSetApart(String written, String eeg, String others) {
        assertThat(labels(channels(written), true)).isEqualTo(eeg);
        assertThat(labels(channels(written), false)).isEqualTo(others);
    }

    @Test
    void aReferenceThatAllLabelsShareIsNoted() {
        ChannelSet set = channels("F3-Cz,F4-Cz,O1-Cz");
        assertThat(labels(set, true)).isEqualTo("F3,F4,O1");
        assertThat(set.reference()).isEqualTo("Cz");
    }

    @Test
    void aMontageNamesChannelsInOrderOrInPairs() {
        assertThat(labels(channels("Ch1,ECG,Ch2", "fp1", "T3"), true)).isEqualTo("Fp1,T7");
        assertThat(labels(channels("Fp1-F7,F7-T3,Ch3", "Fp1-F7=Fp1", "ch3=ECG"), true))
                .isEqualTo("Fp1,F7-T7");
        assertThat(labels(channels("1,2,3,4,5,6,7,8", "openbci"), true)).isEqualTo("Fp1,Fp2,C3,C4,P7,P8,O1,O2");
    }

    @Test
    void aMontageThatDoesNotFitIsRefused() {
        assertThatThrownBy(() -> channels("Ch1,Ch2,Ch3", "Fz", "Cz"))
                .hasMessageContaining("2 names for 3 EEG channels");
        assertThatThrownBy(() -> channels("Ch1,Ch2", "Ch9=Fz"))
                .hasMessageContaining("'Ch9', but the channels are Ch1, Ch2");
    }

    @Test
    void aFileWithoutEegIsRefused() {
        assertThatThrownBy(() -> channels("ECG,Resp")).hasMessageContaining("no EEG channel, only ECG, Resp");
    }
}
