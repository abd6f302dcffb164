package vigil.intervention;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.analysis.Screening;
import vigil.dsp.AnalysisMethod;
import vigil.dsp.clean.channels.BadChannel;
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
import vigil.stats.Confusion;

/** The keys of {@code vigil intervention --json}. */
public final class InterventionJson {
    private InterventionJson() {}

    public static Map<String, @Nullable Object> of(Intervention result) {
        Study study = result.study();
        Decoding across = result.acrossRecordings();
        Contrast control = result.control();
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("verdict", result.verdict().key());
        json.put("across_recordings", across == null ? null : decoding(across));
        json.putAll(contrast(result.treatment()));
        json.put("control", control == null ? null : contrast(control));
        json.put(
                "before", study.before().stream().map(InterventionJson::session).toList());
        json.put("after", study.after().stream().map(InterventionJson::session).toList());
        json.put("channels", study.channels());
        json.put("quality", quality(study.removals()));
        json.put("settings", settings(result));
        json.put(AnalysisMethod.KEY, AnalysisMethod.CURRENT);
        json.put("seed", result.seed());
        json.put("simulated", study.simulated());
        json.put("unavailable", unavailable(result));
        json.put("warnings", result.warnings());
        return json;
    }

    /** With what the screening of all its recordings found. */
    public static Map<String, @Nullable Object> of(Intervention result, Screening screening) {
        Map<String, @Nullable Object> json = of(result);
        json.putAll(screening.json());
        return json;
    }

    /** Those that must be equal for patients to be compared. A patient's bad channels and seed may be their own. */
    static Map<String, Object> settings(Intervention result) {
        var cleaning = result.study().removals().settings();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("clean", cleaning.mode().name().toLowerCase(Locale.ROOT));
        json.put("epochs", result.passes());
        if (cleaning.rejectUv() != null) {
            json.put("reject_uv", cleaning.rejectUv());
        }
        return json;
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
        Map<String, Object> power = new LinkedHashMap<>();
        Map<String, Object> spectra = new LinkedHashMap<>();
        contrast.power().regions().forEach((region, change) -> {
            power.put(region.key(), byBand(band -> test(change.test(band))));
            spectra.put(
                    region.key(),
                    new TreeMap<>(
                            Map.of("before", change.before(), "after", change.after(), "percent", change.percent())));
        });
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("within", decoding(contrast.within()));
        json.put("relevance", byBand(explanation::relevance));
        json.put("top_band", explanation.topBand().key());
        json.put("alpha_map", explanation.alphaMap());
        json.put("top_electrode", explanation.topElectrode());
        json.put("power_change", power);
        contrast.power()
                .at(explanation.topElectrode())
                .ifPresent(
                        change -> json.put("power_change_at_top_electrode", byBand(band -> test(change.test(band)))));
        json.put(
                "relevance_by_fold",
                byBand(band -> explanation.byFold().stream().map(band::mean).toList()));
        json.put("relevance_by_frequency", explanation.overFrequency());
        json.put("spectra", spectra);
        return json;
    }

    private static Map<String, Object> decoding(Decoding decoding) {
        Confusion confusion = decoding.confusion();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("auc", decoding.auc());
        json.put("auc_low", decoding.aucInterval().low());
        json.put("auc_high", decoding.aucInterval().high());
        json.put("balanced_accuracy", decoding.balancedAccuracy());
        json.put("sensitivity", decoding.sensitivity());
        json.put("specificity", decoding.specificity());
        json.put(
                "confusion",
                Stream.of(0, 1)
                        .map(truth -> List.of(confusion.count(truth, 0), confusion.count(truth, 1)))
                        .toList());
        json.put("fold_aucs", decoding.folds().stream().map(Trained::auc).toList());
        json.put("kept_passes", decoding.folds().stream().map(Trained::keptPass).toList());
        return json;
    }

    private static Map<String, Object> test(GroupChange.Test test) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("percent", test.percent());
        json.put("p_value", test.pValue());
        json.put("p_adjusted", test.pAdjusted());
        return json;
    }

    private static Map<String, Object> session(Session session) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("source", session.name());
        json.put("seconds", session.seconds());
        json.put("clean_seconds", session.cleanSeconds());
        return json;
    }

    private static Map<String, Object> quality(Removals removals) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put(
                "bad_channels",
                removals.badChannels().stream().map(BadChannel::label).toList());
        json.put("interpolated_channels", removals.interpolated());
        json.put(
                "removed_components",
                removals.components().stream()
                        .map(component -> new TreeMap<>(Map.of(
                                "kind",
                                component.kind().name().toLowerCase(Locale.ROOT),
                                "reason",
                                component.reason())))
                        .toList());
        return json;
    }

    private static Map<String, Object> byBand(Function<Band, Object> value) {
        Map<String, Object> json = new LinkedHashMap<>();
        for (Band band : Band.values()) {
            json.put(band.key(), value.apply(band));
        }
        return json;
    }
}
