package vigil.erp;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vigil.dsp.clean.channels.BadChannel;
import vigil.dsp.erp.FlickerResponse;
import vigil.dsp.erp.Response;
import vigil.dsp.erp.Waveform;
import vigil.json.Json;
import vigil.json.JsonObject;

/** The keys that scripts read. */
public final class ErpJson {
    private static final List<String> OF_THE_TEST =
            List.of("auc", "p_value", "detected", "peak_latency_s", "peak_amplitude_uv");

    private ErpJson() {}

    public static Map<String, @Nullable Object> of(ErpAnalysis analysis) {
        Map<String, String> unavailable = new LinkedHashMap<>();
        JsonObject json = Json.object()
                .with("targets", analysis.used(true))
                .with("nontargets", analysis.used(false))
                .with("targets_presented", analysis.presented(true))
                .with("nontargets_presented", analysis.presented(false));
        if (analysis.verdict() instanceof Verdict.Tested tested) {
            json.with("auc", tested.outcome().auc())
                    .with("p_value", tested.outcome().pValue())
                    .with("detected", tested.outcome().detected())
                    .with("peak_latency_s", tested.peak().latencySeconds())
                    .with("peak_amplitude_uv", tested.peak().microvolts())
                    .with("peak_channel", tested.peak().response().channel())
                    .with("waveform", waveform(tested.peak().response()));
        } else if (analysis.verdict() instanceof Verdict.CannotTell unclear) {
            for (String key : OF_THE_TEST) {
                json.put(key, null);
                unavailable.put(key, unclear.headline() + ". " + unclear.reason());
            }
        }
        return json.withEach("flicker", analysis.epochs().flickers(), ErpJson::flicker)
                .with("channels", analysis.epochs().electrodes().forFeatures())
                .withEach("bad_channels", analysis.epochs().electrodes().bad(), BadChannel::label)
                .with("simulated", analysis.simulated())
                .with("unavailable", unavailable)
                .with("warnings", analysis.warnings());
    }

    private static Map<String, Object> waveform(Response response) {
        return Json.object()
                .with("time_s", Waveform.seconds())
                .with("target_uv", rounded(response.target().mean()))
                .with("target_error_uv", rounded(response.target().standardError()))
                .with("nontarget_uv", rounded(response.nontarget().mean()))
                .with("nontarget_error_uv", rounded(response.nontarget().standardError()));
    }

    private static Map<String, Object> flicker(FlickerResponse response) {
        JsonObject json = Json.object()
                .with("frequency_hz", response.frequencyHz())
                .with("trials", response.trials())
                .with("amplitude_uv", response.amplitudeMicrovolts())
                .with("snr", response.signalToNoise())
                .with("p_value", response.pValue());
        response.signalToNoise(true).ifPresent(ratio -> json.put("snr_target", ratio));
        response.signalToNoise(false).ifPresent(ratio -> json.put("snr_nontarget", ratio));
        return json;
    }

    private static double[] rounded(double[] microvolts) {
        return Arrays.stream(microvolts)
                .map(value -> Math.rint(1000 * value) / 1000)
                .toArray();
    }
}
