package vigil.cli.recording;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.analysis.Analysis;
import vigil.analysis.AnalysisJson;
import vigil.analysis.AnalysisSettings;
import vigil.analysis.StoredAnalyses;
import vigil.cli.analysis.AnalysisText;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.Console;
import vigil.cli.kit.ProgressLine;
import vigil.cli.kit.StopSignals;
import vigil.drivers.Device;
import vigil.drivers.DeviceInfo;
import vigil.dsp.FailureException;
import vigil.dsp.UnusableInputException;
import vigil.json.Json;
import vigil.json.JsonObject;
import vigil.recorder.Plan;
import vigil.recorder.Recorded;
import vigil.recorder.Recorder;
import vigil.report.Numbers;
import vigil.report.recording.StoredReports;
import vigil.report.recording.TestResult;
import vigil.store.Space;
import vigil.store.Store;
import vigil.store.StoredRecording;

/** The main job as {@code record} and {@code demo} do it: record, analyse, report and print. */
record RecordingJob(Store store, Console console, boolean json) {
    /** Returns when the recording has ended, by its plan or by Ctrl-C. {@code onBegin} runs before it starts. */
    Recorded acquire(Device device, Plan plan, Consumer<Recorder> onBegin) {
        try (StopSignals signals = new StopSignals();
                Recorder recorder = Recorder.begin(store, device, plan);
                RecordingWatch watch = new RecordingWatch(recorder, console)) {
            onBegin.accept(recorder);
            announce(recorder);
            return recorder.run(signals::received);
        }
    }

    /** Returns the exit status. */
    int conclude(Recorded recorded, boolean withReport) {
        StoredRecording stored = store.recordings().get(recorded.id());
        Review review = withReport ? review(stored) : Review.none("--no-report was given.");
        List<String> warnings = Stream.of(
                        review.analysis() == null
                                ? List.<String>of()
                                : review.analysis().warnings(),
                        review.test() == null
                                ? List.<String>of()
                                : review.test().answer().warnings(),
                        recorded.warnings(),
                        Stream.ofNullable(recorded.failure()).toList())
                .flatMap(List::stream)
                .distinct()
                .toList();
        warnings.stream().filter(warning -> !warning.equals(recorded.failure())).forEach(console::warn);
        long lostSamples = store.recordings().describe(stored.id()).lostSamples();
        if (json) {
            console.printJson(toJson(stored, lostSamples, review, warnings));
        } else {
            print(stored, lostSamples, review);
        }
        if (recorded.failure() != null) {
            console.note("vigil: The recording stopped after " + Numbers.duration(stored.seconds()) + ". "
                    + recorded.failure());
        }
        return recorded.failure() != null || review.failed() ? BaseCommand.FAILED : BaseCommand.DONE;
    }

    /** What came of analysing a recording. The problem says why there is no report. */
    private record Review(
            @Nullable Analysis analysis,
            @Nullable TestResult test,
            @Nullable Path report,
            String problem,
            boolean failed) {
        static Review none(String reason) {
            return new Review(null, null, null, reason, false);
        }
    }

    private Review review(StoredRecording stored) {
        if (stored.samples() == 0) {
            return Review.none("The recording holds no samples.");
        }
        StoredAnalyses analyses = new StoredAnalyses(store);
        Analysis analysis = null;
        TestResult test = null;
        try (ProgressLine progress = console.progress("Analysing")) {
            analysis = analyses.analyze(stored, AnalysisSettings.STANDARD, progress);
            test = StoredReports.test(store, stored, analysis, progress).orElse(null);
            Space.requireRoom(store.folder());
            analyses.save(stored, analysis);
            if (test != null) {
                test.save(store);
            }
            Path file = store.reports().ofRecording(stored);
            StoredReports.of(store, stored, analysis, test == null ? null : test.answer())
                    .write(file);
            return new Review(analysis, test, file, "", false);
        } catch (IOException | FailureException | UnusableInputException e) {
            return new Review(analysis, test, null, Objects.requireNonNullElse(e.getMessage(), e.toString()), true);
        }
    }

    private void announce(Recorder recorder) {
        DeviceInfo device = recorder.device().info();
        double hours = Space.hoursThatFit(store.folder(), device.channels().size(), device.rateHz());
        console.note(device.description() + ".");
        console.note(
                "Recording " + recorder.id() + " of patient " + recorder.plan().patient() + ". About "
                        + Numbers.brief(hours) + " hours fit on the disk. Ctrl-C ends it.");
        Double seconds = recorder.plan().seconds();
        if (seconds != null && seconds > hours * 3600) {
            console.warn("That may be less than the length asked for. A full disk ends the recording cleanly.");
        }
    }

    private static Map<String, Object> toJson(
            StoredRecording stored, long lostSamples, Review review, List<String> warnings) {
        JsonObject object = Json.object()
                .with("recording", stored.id())
                .with("patient", stored.patient())
                .with("samples", stored.samples())
                .with("lost_samples", lostSamples)
                .with("rate_hz", stored.rateHz())
                .with("measured_rate_hz", stored.measuredRateHz())
                .with("report", review.report());
        if (review.analysis() == null) {
            object.put("simulated", stored.origin().simulated());
            object.put("markers", Map.of());
            object.put("unavailable", Map.of("analysis", review.problem()));
        } else {
            object.putAll(AnalysisJson.withWindows(review.analysis()));
        }
        if (review.test() != null) {
            object.put(review.test().kind(), review.test().answer().json());
        }
        object.put("warnings", warnings);
        return object;
    }

    private void print(StoredRecording stored, long lostSamples, Review review) {
        String title = "Recording " + stored.id() + ": " + Numbers.count(stored.samples(), "sample") + " stored, "
                + (lostSamples == 0 ? "none" : lostSamples + " of them") + " lost";
        if (review.analysis() == null) {
            console.print(title + (stored.origin().simulated() ? " (SIMULATED DATA)" : ""));
        } else {
            AnalysisText.printSummary(title, review.analysis(), console);
        }
        if (review.test() != null) {
            console.print("");
            review.test().answer().text().forEach(console::print);
        }
        console.print("");
        console.print(review.report() == null ? "No report. " + review.problem() : "Report: " + review.report());
    }
}
