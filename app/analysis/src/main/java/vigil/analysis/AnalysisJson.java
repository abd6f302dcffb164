package vigil.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import vigil.build.Version;
import vigil.dsp.AnalysisMethod;
import vigil.dsp.clean.Rejection;
import vigil.dsp.clean.components.RemovedComponent;
import vigil.dsp.review.ReviewItem;
import vigil.dsp.signal.Span;
import vigil.models.card.ModelFile;

/** An analysis as the commands print it and the store keeps it. */
public final class AnalysisJson {
    private AnalysisJson() {}

    public static Map<String, Object> of(Analysis analysis) {
        Findings findings = analysis.findings();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("simulated", analysis.info().origin().simulated());
        putTimes(json, analysis.span(), analysis.info().rateHz());
        json.put(
                "review", findings.review().stream().map(AnalysisJson::reviewed).toList());
        json.put("review_note", ReviewNote.of(analysis).text());
        json.put("review_share", analysis.reviewShare());
        json.put("markers", markers(findings));
        json.put("spreads", findings.spreads());
        json.put("unavailable", findings.unavailable());
        Map<String, Object> quality = quality(findings.quality());
        quality.put(
                "rejected",
                findings.quality().rejected().stream()
                        .map(AnalysisJson::rejection)
                        .toList());
        json.put("quality", quality);
        Map<String, Object> links = new LinkedHashMap<>();
        findings.links()
                .forEach((band, found) -> links.put(
                        band,
                        found.stream()
                                .map(link -> List.of(link.from(), link.to()))
                                .toList()));
        json.put("links", links);
        json.put("warnings", analysis.warnings());
        json.put("settings", analysis.settings().json());
        json.put("models", analysis.models().stream().map(ModelFile::id).toList());
        json.put(AnalysisMethod.KEY, AnalysisMethod.CURRENT);
        json.put("version", Version.current());
        return json;
    }

    /** Adds the course of a long recording, which is too large to store. */
    public static Map<String, Object> withWindows(Analysis analysis) {
        Map<String, Object> json = of(analysis);
        if (!analysis.windows().isEmpty()) {
            json.put(
                    "windows",
                    analysis.windows().stream()
                            .map(window -> window(window, analysis.info().rateHz()))
                            .toList());
        }
        return json;
    }

    private static Map<String, Object> window(Analysis.Window window, double rateHz) {
        Map<String, Object> json = new LinkedHashMap<>();
        putTimes(json, window.span(), rateHz);
        json.put("markers", markers(window.findings()));
        json.put("unavailable", window.findings().unavailable());
        json.put("quality", quality(window.findings().quality()));
        return json;
    }

    private static void putTimes(Map<String, Object> json, Span span, double rateHz) {
        json.put("from_s", span.start() / rateHz);
        json.put("to_s", span.end() / rateHz);
    }

    private static Map<String, Object> markers(Findings findings) {
        Map<String, Object> markers = new LinkedHashMap<>();
        findings.markers().forEach((name, value) -> markers.put(name, value.plain()));
        return markers;
    }

    private static Map<String, Object> quality(Quality quality) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("bad_channels", quality.badChannels().keySet());
        json.put("bad_channel_reasons", quality.badChannels());
        json.put("interpolated_channels", quality.interpolated());
        json.put(
                "removed_components",
                quality.removedComponents().stream()
                        .map(AnalysisJson::component)
                        .toList());
        json.put("clean_seconds", quality.cleanSeconds());
        return json;
    }

    private static Map<String, Object> reviewed(ReviewItem item) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("kind", item.kind().label());
        json.put("title", item.kind().title());
        json.put("onset_s", item.onsetSeconds());
        json.put("duration_s", item.durationSeconds());
        json.put("side", item.side().label());
        json.put("rate_hz", item.rateHz());
        json.put("text", item.text());
        json.put("worst_s", item.worstSeconds());
        return json;
    }

    private static Map<String, Object> rejection(Rejection rejection) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("onset_s", rejection.fromSeconds());
        json.put("duration_s", rejection.seconds());
        json.put("cause", rejection.cause().name().toLowerCase(Locale.ROOT));
        return json;
    }

    private static Map<String, Object> component(RemovedComponent component) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("kind", component.kind().name().toLowerCase(Locale.ROOT));
        json.put("reason", component.reason());
        return json;
    }
}
