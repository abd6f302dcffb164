package vigil.intervention;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vigil.analysis.AnalysisJson;
import vigil.analysis.Screening;
import vigil.dsp.AnalysisMethod;
import vigil.dsp.clean.channels.BadChannel;
import vigil.json.Json;
import vigil.json.JsonObject;
import vigil.models.intervention.Contrast;
import vigil.models.intervention.Intervention;
import vigil.models.intervention.decoding.Decoding;
import vigil.models.intervention.decoding.Explanation;
import vigil.models.intervention.decoding.Trained;
import vigil.models.intervention.power.GroupChange;
import vigil.models.intervention.study.Band;
import vigil.models.intervention.study.Removals;
import vigil.models.intervention.study.Session;
import vigil.models.intervention.study.Study;

/** The keys of {@code vigil intervention --json}. */
public final class InterventionJson {
    private InterventionJson() {}

    public static Map<String, @Nullable Object> of(Intervention result) {
        Study study = result.study();
        Decoding across = result.acrossRecordings();
        Contrast control = result.control();
        return Json.object()
                .with("verdict", result.verdict().key())
                .with("across_recordings", across == null ? null : decoding(across))
                .withAll(contrast(result.treatment()))
                .with("control", control == null ? null : contrast(control))
                .withEach("before", study.before(), InterventionJson::session)
                .withEach("after", study.after(), InterventionJson::session)
                .with("channels", study.channels())
                .with("quality", quality(study.removals()))
                .with("settings", settings(result))
                .with(AnalysisMethod.KEY, AnalysisMethod.CURRENT)
                .with("seed", result.seed())
                .with("simulated", study.simulated())
                .with("unavailable", unavailable(result))
                .with("warnings", result.warnings());
    }

    /** With what the screening of all its recordings found. */
    public static Map<String, @Nullable Object> of(Intervention result, Screening screening) {
        return Json.object().withAll(of(result)).withAll(screening.json());
    }

    /** Those that must be equal for patients to be compared. A patient's bad channels and seed may be their own. */
    static Map<String, Object> settings(Intervention result) {
        var cleaning = result.study().removals().settings();
        return Json.object()
                .with("clean", cleaning.mode().name().toLowerCase(Locale.ROOT))
                .with("epochs", result.passes())
                .withUnlessNull("reject_uv", cleaning.rejectUv());
    }

    private static Map<String, String> unavailable(Intervention result) {
        Map<String, String> reasons = new LinkedHashMap<>();
        if (result.acrossRecordings() == null) {
            reasons.put(
                    "across_recordings",
                    "It needs two recordings on each side. With fewer, treatment and day cannot be told apart.");
        }
        if (result.control() == null) {
            reasons.put("control", "It needs two recordings before the treatment.");
        }
        return reasons;
    }

    private static Map<String, Object> contrast(Contrast contrast) {
        Explanation explanation = contrast.explanation();
        JsonObject power = Json.object();
        JsonObject spectra = Json.object();
        contrast.power().regions().forEach((region, change) -> {
            power.put(region.key(), tests(change));
            spectra.put(
                    region.key(),
                    Json.object("after", change.after(), "before", change.before(), "percent", change.percent()));
        });
        Optional<GroupChange> top = contrast.power().at(explanation.topElectrode());
        return Json.object()
                .with("within", decoding(contrast.within()))
                .with("relevance", byBand(explanation::relevance))
                .with("top_band", explanation.topBand().key())
                .with("alpha_map", explanation.alphaMap())
                .with("top_electrode", explanation.topElectrode())
                .with("power_change", power)
                .withUnlessNull(
                        "power_change_at_top_electrode",
                        top.map(InterventionJson::tests).orElse(null))
                .with(
                        "relevance_by_fold",
                        byBand(band ->
                                explanation.byFold().stream().map(band::mean).toList()))
                .with("relevance_by_frequency", explanation.overFrequency())
                .with("spectra", spectra);
    }

    private static Map<String, Object> decoding(Decoding decoding) {

        return Json.object()
                .with("auc", decoding.auc())
                .with("auc_low", decoding.aucInterval().low())
                .with("auc_high", decoding.aucInterval().high())
                .with("balanced_accuracy", decoding.balancedAccuracy())
                .with("sensitivity", decoding.sensitivity())
                .with("specificity", decoding.specificity())
                .with("confusion", decoding.confusion().counts())
                .withEach("fold_aucs", decoding.folds(), Trained::auc)
                .withEach("kept_passes", decoding.folds(), Trained::keptPass);
    }

    private static Map<String, Object> tests(GroupChange change) {
        return byBand(band -> {
            GroupChange.Test test = change.test(band);
            return Json.object("percent", test.percent(), "p_value", test.pValue(), "p_adjusted", test.pAdjusted());
        });
    }

    private static Map<String, Object> session(Session session) {
        return Json.object(
                "source", session.name(), "seconds", session.seconds(), "clean_seconds", session.cleanSeconds());
    }

    private static Map<String, Object> quality(Removals removals) {
        return Json.object()
                .withEach("bad_channels", removals.badChannels(), BadChannel::label)
                .with("interpolated_channels", removals.interpolated())
                .withEach("removed_components", removals.components(), AnalysisJson::component);
    }

    private static Map<String, Object> byBand(Function<Band, Object> value) {
        JsonObject json = Json.object();
        for (Band band : Band.values()) {
            json.put(band.key(), value.apply(band));
        }
        return json;
    }
}
