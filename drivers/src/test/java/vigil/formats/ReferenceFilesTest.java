package vigil.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import vigil.dsp.UnusableInputException;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;
import vigil.fixtures.Shared;

/** Real files against what MNE-Python reads from them. */
class ReferenceFilesTest {
    @Test
    void oldAndPrefixedLabelsBecomeStandardSitesAndTheRestIsSetApart() {
        try (RecordingSource source = RecordingFiles.open(Shared.path("data/eegmat/Subject00_2.edf"))) {
            Recording recording = source.readAll();
            assertThat(recording.eeg().labels()).containsExactlyInAnyOrderElementsOf(Sites.TEN_TWENTY);
            assertThat(recording.labels()).endsWith("A2-A1", "ECG");
            assertThat(recording.samples()).isEqualTo(31_000);
            assertThat(recording.info().warnings()).isEmpty();
        }
    }

    @Test
    void lineEndsRewrittenInTransferAreRefused() {
        assertThatThrownBy(() -> RecordingFiles.open(Shared.path("data/eegmmidb/damaged/S001R04.crlf.edf")))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageContaining("damaged in transfer");
    }
}
