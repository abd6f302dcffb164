package vigil.report.intervention;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vigil.analysis.Screening;
import vigil.intervention.InterventionJson;
import vigil.json.Json;
import vigil.models.intervention.Intervention;
import vigil.report.Answer;
import vigil.report.Report;

/** Whether one patient's EEG changed with a treatment. The patient is null when files do not say whose they are. */
public record InterventionAnswer(
        Intervention result, Screening screening, @Nullable String patient) implements Answer {
    @Override
    public Map<String, @Nullable Object> json() {
        return Json.object()
                .withAll(InterventionJson.of(result, screening))
                .with("conclusion", new Conclusion(result).headline());
    }

    @Override
    public List<String> text() {
        Conclusion conclusion = new Conclusion(result);
        List<String> lines = new ArrayList<>();
        lines.add((result.study().simulated() ? "SIMULATED DATA. " : "") + conclusion.headline() + "\n");
        conclusion.findings().forEach((topic, sentences) -> lines.add(topic + ": " + sentences));
        lines.add("");
        lines.addAll(conclusion.scores().lines());
        lines.add("");
        return lines;
    }

    @Override
    public Report report() {
        return InterventionReport.of(result, patient);
    }

    @Override
    public List<String> warnings() {
        return result.warnings();
    }
}
