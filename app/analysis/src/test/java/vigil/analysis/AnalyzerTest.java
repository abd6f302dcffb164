package vigil.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.dsp.Progress;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.models.library.ModelLibrary;

class AnalyzerTest {
    private static final int RATE_HZ = 128;
    private static final long HOUR = 3600L * RATE_HZ;

    /** Six hours on one channel, made as they are read: four of 10 Hz, then two of 2.5 Hz. */
    private record Night(List<Span> reads) implements RecordingSource {
        @Override
        public RecordingInfo info() {
            return new RecordingInfo(
                    List.of(Channel.eeg("Pz")), RATE_HZ, 6 * HOUR, List.of(), List.of(), Origin.SIMULATED, List.of());
        }

        @Override
        public Recording read(Span part) {
            reads.add(part);
            float[] row = new float[(int) part.length()];
            for (int i = 0; i < row.length; i++) {
                long sample = part.start() + i;
                row[i] = (float) (20 * Math.sin(2 * Math.PI * (sample < 4 * HOUR ? 10 : 2.5) * sample / RATE_HZ));
            }
            return new Recording(info().slice(part), new float[][] {row});
        }

        @Override
        public void close() {}
    }

    @Test
    void longRecordingIsReadInWindowsThatAllCount(@TempDir Path folder) {
        Night night = new Night(new ArrayList<>());
        AnalysisSettings settings =
                new AnalysisSettings(CleaningSettings.of(CleaningSettings.Mode.NONE, 1), List.of("spectrum"));

        Analysis analysis =
                new Analyzer(new ModelLibrary(folder), settings).analyze(night, Stretch.WHOLE, null, Progress.NONE);

        assertThat(night.reads()).allMatch(part -> part.length() == 300 * RATE_HZ);
        assertThat(analysis.windows()).hasSize(72);
        assertThat((Double)
                        analysis.findings().markers().get("spectrum.Pz.alpha").plain())
                .isCloseTo(4 / 6.0, within(0.01));
        assertThat(analysis.findings().markers().get("spectrum.Pz.peak_hz").plain())
                .isEqualTo(10.0);
        assertThat(analysis.warnings()).anyMatch(warning -> warning.contains("72 windows"));
    }
}
