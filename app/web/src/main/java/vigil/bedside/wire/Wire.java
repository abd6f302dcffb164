package vigil.bedside.wire;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vigil.dsp.montage.Position;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Recording;
import vigil.json.Json;

/** Builds JSON objects. Each is a new map that the caller may add to. */
public final class Wire {
    private Wire() {}

    /** The same as {@link Json#object}. */
    public static Map<String, @Nullable Object> object(@Nullable Object... keysAndValues) {
        return Json.object(keysAndValues);
    }

    /** With its place on a head seen from above, if it has one. */
    public static Map<String, @Nullable Object> channel(Channel channel) {
        Map<String, @Nullable Object> json = object("label", channel.label(), "eeg", channel.isEeg());
        Sites.position(channel.label()).map(Position::flat).ifPresent(place -> {
            json.put("x", rounded(place.x(), 1000));
            json.put("y", rounded(place.y(), 1000));
        });
        return json;
    }

    public static Map<String, @Nullable Object> event(Event event) {
        return object("onset_s", event.onsetSeconds(), "duration_s", event.durationSeconds(), "text", event.text());
    }

    /** To a tenth of a microvolt, which is finer than a screen shows. A gap becomes nulls. */
    public static Map<String, @Nullable Object> signal(String recording, long start, Recording signal) {
        float[][] rows = new float[signal.data().length][];
        Arrays.setAll(rows, channel -> tenths(signal.data()[channel]));
        return object("recording", recording, "rate_hz", signal.rateHz(), "start", start, "signal", rows);
    }

    private static float[] tenths(float[] row) {
        float[] rounded = new float[row.length];
        for (int i = 0; i < row.length; i++) {
            rounded[i] = rounded(row[i], 10);
        }
        return rounded;
    }

    private static float rounded(double value, int steps) {
        return (float) (Math.rint(value * steps) / steps);
    }
}
