package vigil.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.analysis.Analysis;
import vigil.analysis.AnalysisSettings;
import vigil.analysis.StoredAnalyses;
import vigil.dsp.Progress;
import vigil.dsp.clean.CleaningSettings;
import vigil.store.RecordingWriter;
import vigil.store.Result;
import vigil.store.Samples;
import vigil.store.Store;
import vigil.store.StoredRecording;
import vigil.store.TrendRow;

class RecordingReportsTest {
    @Test
    void aNewReportDoesNotDrawTheLiveAnswersOfAnOldMethod(@TempDir Path folder) {
        try (Store store = Store.open(folder)) {
            try (RecordingWriter writer = store.recordings().begin(Samples.plan("P1", 4))) {
                Samples.append(writer, 4, 0, 5000);
                for (int seconds : new int[] {5, 10, 15}) {
                    writer.trend(new TrendRow(seconds, Map.of("quality", 1.0, "wakefulness.probability", 0.76)));
                }
                writer.finish(250.0);
            }
            StoredRecording recording = store.recordings().list().get(0);
            AnalysisSettings settings = new AnalysisSettings(CleaningSettings.NONE, List.of("spectrum"));
            Analysis analysis = new StoredAnalyses(store).compute(recording, settings, Progress.NONE);
            assertThat(RecordingReports.of(store, recording, analysis).html()).contains("Model output");

            store.results()
                    .save(Result.ofRecording(recording, "analysis", "{\"clean\":\"standard\",\"seed\":1}", "", "{}"));

            assertThat(RecordingReports.of(store, recording, analysis).html())
                    .contains("Live trend")
                    .doesNotContain("Model output");
        }
    }
}
