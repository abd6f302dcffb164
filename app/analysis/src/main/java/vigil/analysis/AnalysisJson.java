package vigil.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import vigil.build.Version;
import vigil.dsp.AnalysisMethod;
import vigil.dsp.clean.Rejection;
import vigil.dsp.clean.components.RemovedComponent;
import vigil.dsp.review.ReviewItem;
import vigil.dsp.signal.Span;
import vigil.json.Json;
import vigil.json.JsonObject;
import vigil.models.card.ModelFile;

/** An analysis as the commands print it and the store keeps it. */
public final class AnalysisJson {
    private AnalysisJson() {}

    public static Map<String, Object> of(Analysis analysis) {
        Findings findings = analysis.findings();
        JsonObject links = Json.object();
        findings.links().forEach((band, found) -> links.withEach(band, found, link -> List.of(link.from(), link.to())));
        Quality quality = findings.quality();
        return Json.object("simulated", analysis.info().origin().simulated())
                .withAll(times(analysis.span(), analysis.info().rateHz()))
                .withEach("review", findings.review(), AnalysisJson::reviewed)
                .with("review_note", ReviewNote.of(analysis).text())
                .with("review_share", analysis.reviewShare())
                .with("markers", markers(findings))
                .with("spreads", findings.spreads())
                .with("unavailable", findings.unavailable())
                .with("quality", quality(quality).withEach("rejected", quality.rejected(), AnalysisJson::rejection))
                .with("links", links)
                .with("warnings", analysis.warnings())
                .with("settings", analysis.settings().json())
                .withEach("models", analysis.models(), ModelFile::id)
                .with(AnalysisMethod.KEY, AnalysisMethod.CURRENT)
                .with("version", Version.current());
    }

    /** Adds the course of a long recording, which is too large to store. */
    public static Map<String, Object> withWindows(Analysis analysis) {
        JsonObject json = Json.object().withAll(of(analysis));
        double rateHz = analysis.info().rateHz();
        return analysis.windows().isEmpty()
                ? json
                : json.withEach("windows", analysis.windows(), window -> window(window, rateHz));
    }

    private static JsonObject window(Analysis.Window window, double rateHz) {
        return times(window.span(), rateHz)
                .with("markers", markers(window.findings()))
                .with("unavailable", window.findings().unavailable())
                .with("quality", quality(window.findings().quality()));
    }

    private static JsonObject times(Span span, double rateHz) {
        return Json.object("from_s", span.start() / rateHz, "to_s", span.end() / rateHz);
    }

    private static JsonObject markers(Findings findings) {
        JsonObject markers = Json.object();
        findings.markers().forEach((name, value) -> markers.put(name, value.plain()));
        return markers;
    }

    private static JsonObject quality(Quality quality) {
        return Json.object()
                .with("bad_channels", quality.badChannels().keySet())
                .with("bad_channel_reasons", quality.badChannels())
                .with("interpolated_channels", quality.interpolated())
                .withEach("removed_components", quality.removedComponents(), AnalysisJson::component)
                .with("clean_seconds", quality.cleanSeconds());
    }

    private static JsonObject reviewed(ReviewItem item) {
        return Json.object()
                .with("kind", item.kind().label())
                .with("title", item.kind().title())
                .with("onset_s", item.onsetSeconds())
                .with("duration_s", item.durationSeconds())
                .with("side", item.side().label())
                .with("rate_hz", item.rateHz())
                .with("text", item.text())
                .with("worst_s", item.worstSeconds());
    }

    private static JsonObject rejection(Rejection rejection) {
        return Json.object()
                .with("onset_s", rejection.fromSeconds())
                .with("duration_s", rejection.seconds())
                .with("cause", rejection.cause().name().toLowerCase(Locale.ROOT));
    }

    public static JsonObject component(RemovedComponent component) {
        return Json.object("kind", component.kind().name().toLowerCase(Locale.ROOT), "reason", component.reason());
    }
}
