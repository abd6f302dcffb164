package vigil.models.card;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import vigil.dsp.UnusableInputException;

/** A card as JSON, with the checksum that ties it to one {@code .tflite} file. */
final class CardJson {
    static final String CHECKSUM = "sha256";
    private static final int FORMAT = 1;

    private CardJson() {}

    static Map<String, Object> toMap(ModelCard card, String sha256) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("format", FORMAT);
        json.put("name", card.name());
        json.put("kind", card.kind());
        json.put("summary", card.summary());
        json.put("inputs", card.inputs());
        json.put("training_data", card.trainingData());
        json.put("scores", card.scores().stream().map(CardJson::toMap).toList());
        json.put("limits", card.limits());
        json.put("simulated", card.simulated());
        if (card.patient() != null) {
            json.put("patient", card.patient());
        }
        json.put(CHECKSUM, sha256);
        json.put("settings", card.settings());
        return json;
    }

    static byte[] write(ModelCard card, String sha256) {
        try {
            String text = JSON.std.with(JSON.Feature.PRETTY_PRINT_OUTPUT).asString(toMap(card, sha256));
            return (text + "\n").getBytes(StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Fields parse(byte[] json) {
        try {
            Map<String, Object> object = JSON.std.mapFrom(json);
            return new Fields(object == null ? Map.of() : object, "The model's card");
        } catch (IOException e) {
            throw new UnusableInputException("The model's card is not a JSON object. Copy it again.", e);
        }
    }

    static ModelCard toCard(Fields json) {
        if (json.number("format") != FORMAT) {
            throw new UnusableInputException("The model's card comes from a newer Vigil. Upgrade this one.");
        }
        return new ModelCard(
                json.text("name"),
                json.text("kind"),
                json.text("summary"),
                json.text("inputs"),
                json.texts("training_data"),
                json.objects("scores").stream().map(CardJson::toScore).toList(),
                json.texts("limits"),
                json.flag("simulated"),
                json.has("patient") ? json.text("patient") : null,
                json.object("settings").asMap());
    }

    private static Map<String, Object> toMap(Score score) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", score.name());
        json.put("value", score.value());
        if (score.low() != null && score.high() != null) {
            json.put("low", score.low());
            json.put("high", score.high());
        }
        return json;
    }

    private static Score toScore(Fields json) {
        return json.has("low")
                ? new Score(json.text("name"), json.number("value"), json.number("low"), json.number("high"))
                : Score.of(json.text("name"), json.number("value"));
    }
}
