package vigil.bedside.stored;

import static vigil.json.Json.object;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.bedside.http.Request;
import vigil.bedside.http.Response;
import vigil.bedside.http.Routes;
import vigil.clinical.Assessment;
import vigil.clinical.PatientRecords;
import vigil.clinical.fields.When;
import vigil.clinical.scale.Crsr;
import vigil.clinical.scale.Subscale;
import vigil.report.patient.PatientReport;
import vigil.store.Store;
import vigil.store.StoredRecording;

/** Patients, their CRS-R scores and their course over time. */
public final class PatientRoutes {
    private final Store store;
    private final PatientRecords records;

    public PatientRoutes(Store store) {
        this.store = store;
        records = new PatientRecords(store);
    }

    public void addTo(Routes routes) {
        routes.get("/api/patients", request -> list())
                .post(
                        "/api/patients",
                        request ->
                                Response.json(Map.of("patient", store.patients().add(request.text("patient")))))
                .get("/api/crsr/scale", request -> scale())
                .get("/api/crsr/score", request -> Response.json(json(Crsr.parse(request.text("scores")))))
                .get("/api/crsr", request -> scores(request.text("patient")))
                .post("/api/crsr", this::saveScore)
                .get(
                        "/course",
                        request -> Response.report(
                                PatientReport.of(store, request.text("patient")).html()));
    }

    private Response list() {
        Map<String, Long> recordings = store.recordings().list().stream()
                .collect(Collectors.groupingBy(StoredRecording::patient, Collectors.counting()));
        return Response.json(store.patients().codes().stream()
                .map(code -> object("patient", code, "recordings", recordings.getOrDefault(code, 0L)))
                .toList());
    }

    private static Response scale() {
        return Response.json(Stream.of(Subscale.values())
                .map(subscale -> object(
                        "name",
                        subscale.title(),
                        "labels",
                        IntStream.rangeClosed(0, subscale.highest())
                                .mapToObj(subscale::label)
                                .toList()))
                .toList());
    }

    private Response scores(String patient) {
        return Response.json(records.get(patient).assessments().stream()
                .map(Assessment::json)
                .toList());
    }

    /** Its time ties a score to the nearest recording. A label would tie it to every recording with that label. */
    private Response saveScore(Request request) {
        String patient = store.patients().get(request.text("patient"));
        Crsr score = Crsr.parse(request.text("scores"));
        LocalDateTime time = request.optionalTime("time").orElseGet(() -> LocalDateTime.now(ZoneId.systemDefault()));
        Assessment assessment = Assessment.of(new When(time.toLocalDate(), time.toLocalTime()), "", score);
        records.putScore(patient, assessment, "corrected on the bedside page");
        return Response.json(assessment.json());
    }

    private static Map<String, Object> json(Crsr score) {
        return object().withAll(score.json()).with("meaning", score.diagnosis().meaning());
    }
}
