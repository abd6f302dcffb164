package vigil.cohort.prognosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vigil.analysis.Screening;
import vigil.analysis.Sources;
import vigil.clinical.PatientRecords;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.NotComputableException;
import vigil.json.Json;
import vigil.json.JsonObject;
import vigil.models.card.Experience;
import vigil.models.card.ModelFile;
import vigil.models.prognosis.Forecast;
import vigil.models.prognosis.PrognosisModel;
import vigil.models.prognosis.samples.Examination;
import vigil.report.Numbers;
import vigil.stats.Interval;

/** What a prognosis model says about one visit, or why it cannot tell. */
public final class Answer {
    private final ModelFile file;
    private final List<String> sources;
    private @Nullable Forecast forecast;
    private String reason = "";
    private boolean simulatedRecordings;
    private Screening screening = Screening.UNKNOWN;

    private Answer(ModelFile file, List<String> sources) {
        this.file = file;
        this.sources = sources;
    }

    public static Answer ofLatest(ModelFile file, String patient, Sources sources, Roles roles) {
        String code = new PatientRecords(sources.store()).get(patient).code();
        try {
            return of(file, Visit.latest(sources.store(), code, roles), sources, roles);
        } catch (NotComputableException e) {
            Answer answer = new Answer(file, List.of());
            answer.reason = e.reason();
            return answer;
        }
    }

    public static Answer of(ModelFile file, Visit visit, Sources sources, Roles roles) {
        PrognosisModel model = new PrognosisModel(file);
        Answer answer = new Answer(file, visit.sources());
        try {
            answer.screen(visit, sources, model.cleaning());
            Examination examination = visit.examine(sources, roles.events(), model.cleaning());
            answer.forecast = model.predict(examination);
        } catch (NotComputableException e) {
            answer.reason = e.reason();
        } finally {
            model.network().close();
        }
        return answer;
    }

    /** It comes before cleaning, whose own failure on such EEG would hide the true reason. */
    private void screen(Visit visit, Sources opener, CleaningSettings cleaning) throws NotComputableException {
        simulatedRecordings = visit.isSimulated(opener);
        screening = Screening.union(
                sources.stream().map(name -> opener.screen(name, cleaning)).toList());
        Optional<String> refusal = file.card().refusal(screening.departures());
        if (refusal.isPresent()) {
            throw new NotComputableException(refusal.get());
        }
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(forecast == null ? List.of() : forecast.warnings());
        if (screening.isFlagged()) {
            warnings.add("In these recordings " + String.join(" and ", screening.reasons())
                    + ". 'vigil analyze SOURCE --report FILE' shows it.");
        } else if (forecast != null && !screening.complete()) {
            warnings.add("The screen for patterns did not run on these recordings, so one may have been missed.");
        }
        Experience.methodWarning(file.card()).ifPresent(warnings::add);
        if (file.card().simulated()) {
            warnings.add("Model " + file.card().name() + " was trained on simulated data.");
        }
        if (simulatedRecordings) {
            warnings.add("These recordings are simulated.");
        }
        return warnings;
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        if (forecast == null) {
            lines.add("Cannot tell. " + reason);
        } else {
            Interval reliability = forecast.reliability();
            lines.add("Predicted outcome: " + forecast.outcome());
            lines.add("This answer was right for " + forecast.right() + " of the " + forecast.alike()
                    + " held-out patients who got it (95% interval " + Numbers.percent(reliability.low()) + " to "
                    + Numbers.percent(reliability.high()) + ").");
            lines.add("Score over " + forecast.trials() + " trials: " + Numbers.fixed(forecast.score(), 2) + " ("
                    + Numbers.range(forecast.interval())
                    + "). The boundary is 0; it is no probability.");
        }
        lines.add("");
        if (!sources.isEmpty()) {
            lines.add("Recordings: " + String.join(", ", sources));
        }
        lines.add("Model " + file.id() + ". " + file.card().summary());
        file.card().limits().forEach(limit -> lines.add("  " + limit));
        return lines;
    }

    public Map<String, Object> json() {
        JsonObject json = Json.object();
        if (forecast != null) {
            json.with("prediction", forecast.outcome())
                    .with("score", forecast.score())
                    .with("score_low", forecast.interval().low())
                    .with("score_high", forecast.interval().high())
                    .with("trials", forecast.trials())
                    .with("held_out_alike", forecast.alike())
                    .with("held_out_right", forecast.right());
        }
        return json.with("unavailable", forecast == null ? Map.of("prediction", reason) : Map.of())
                .withAll(screening.json())
                .with("model", file.id())
                .with("recordings", sources)
                .with("simulated", simulatedRecordings || file.card().simulated())
                .with("limits", file.card().limits())
                .with("warnings", warnings());
    }
}
