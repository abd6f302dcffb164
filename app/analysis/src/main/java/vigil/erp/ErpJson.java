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

/** The keys that scripts read. */
public final class ErpJson {
    private static final List<String> OF_THE_TEST =
            List.of("auc", "p_value", "detected", "peak_latency_s", "peak_amplitude_uv");

    private ErpJson() {}

    public static Map<String, @Nullable Object> of(ErpAnalysis analysis) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        Map<String, String> unavailable = new LinkedHashMap<>();
        json.put("targets", analysis.used(true));
        json.put("nontargets", analysis.used(false));
        json.put("targets_presented", analysis.presented(true));
        json.put("nontargets_presented", analysis.presented(false));
        if (analysis.verdict() instanceof Verdict.Tested tested) {
            json.put("auc", tested.outcome().auc());
            json.put("p_value", tested.outcome().pValue());
            json.put("detected", tested.outcome().detected());
            json.put("peak_latency_s", tested.peak().latencySeconds());
            json.put("peak_amplitude_uv", tested.peak().microvolts());
            json.put("peak_channel", tested.peak().response().channel());
            json.put("waveform", waveform(tested.peak().response()));
        } else if (analysis.verdict() instanceof Verdict.CannotTell unclear) {
            for (String key : OF_THE_TEST) {
                json.put(key, null);
                unavailable.put(key, unclear.headline() + ". " + unclear.reason());
            }
        }
        json.put(
                "flicker",
                analysis.epochs().flickers().stream().map(ErpJson::flicker).toList());
        json.put("channels", analysis.epochs().electrodes().forFeatures());
        json.put(
                "bad_channels",
                analysis.epochs().electrodes().bad().stream()
                        .map(BadChannel::label)
                        .toList());
        json.put("simulated", analysis.simulated());
        json.put("unavailable", unavailable);
        json.put("warnings", analysis.warnings());
        return json;
    }

    private static Map<String, Object> waveform(Response response) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("time_s", Waveform.seconds());
        json.put("target_uv", rounded(response.target().mean()));
        json.put("target_error_uv", rounded(response.target().standardError()));
        json.put("nontarget_uv", rounded(response.nontarget().mean()));
        json.put("nontarget_error_uv", rounded(response.nontarget().standardError()));
        return json;
    }

    private static Map<String, Object> flicker(FlickerResponse response) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("frequency_hz", response.frequencyHz());
        json.put("trials", response.trials());
        json.put("amplitude_uv", response.amplitudeMicrovolts());
        json.put("snr", response.signalToNoise());
        json.put("p_value", response.pValue());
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
