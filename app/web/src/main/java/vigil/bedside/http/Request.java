package vigil.bedside.http;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import vigil.dsp.NumberText;
import vigil.json.Json;

/** The fields of a request: the query of a GET, or the JSON object of a POST. A field that is unfit is refused by name. */
public final class Request {
    static final int LARGEST_BODY_BYTES = 64 * 1024;

    private final Map<String, Object> fields;

    private Request(Map<String, Object> fields) {
        this.fields = fields;
    }

    static Request ofQuery(URI address) {
        Map<String, Object> fields = new HashMap<>();
        for (String pair : Objects.requireNonNullElse(address.getRawQuery(), "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2) {
                fields.put(parts[0], URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
            }
        }
        return new Request(fields);
    }

    static Request ofBody(HttpExchange exchange) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(LARGEST_BODY_BYTES + 1);
        if (body.length > LARGEST_BODY_BYTES) {
            throw new Refusal(413, "A request may hold at most " + LARGEST_BODY_BYTES + " bytes.");
        }
        if (body.length == 0) {
            return new Request(Map.of());
        }
        String type = exchange.getRequestHeaders().getFirst("Content-Type");
        if (type == null || !type.toLowerCase(Locale.ROOT).startsWith("application/json")) {
            throw new Refusal(415, "Send a JSON object, with the header Content-Type: application/json.");
        }
        return new Request(Json.readObject(new String(body, StandardCharsets.UTF_8)));
    }

    /** The field as JSON gave it: text, a number, a boolean, a list or a map. */
    public Optional<Object> value(String name) {
        return Optional.ofNullable(fields.get(name));
    }

    /** Trimmed; empty when the field is absent or blank. */
    public Optional<String> optionalText(String name) {
        return value(name)
                .map(value -> {
                    if (value instanceof String text) {
                        return text.strip();
                    }
                    throw unfit(name, "text");
                })
                .filter(text -> !text.isEmpty());
    }

    public String text(String name) {
        return optionalText(name).orElseThrow(() -> unfit(name, "text that is not empty"));
    }

    public Optional<Double> optionalNumber(String name, double least, double most) {
        return value(name).map(value -> {
            double number = parse(value);
            if (!(number >= least && number <= most)) {
                throw unfit(name, "a number from " + NumberText.plain(least) + " to " + NumberText.plain(most));
            }
            return number;
        });
    }

    public double number(String name, double least, double most) {
        return optionalNumber(name, least, most).orElseThrow(() -> unfit(name, "a number"));
    }

    public int integer(String name) {
        double number = value(name).map(Request::parse).orElse(Double.NaN);
        if (number != (int) number) {
            throw unfit(name, "a whole number");
        }
        return (int) number;
    }

    /** A time as a clock on the wall shows it, with no zone. */
    public Optional<LocalDateTime> optionalTime(String name) {
        try {
            return optionalText(name).map(LocalDateTime::parse);
        } catch (DateTimeParseException e) {
            throw unfit(name, "a local time such as 2026-03-14T09:05:00");
        }
    }

    /** True only when the field says so. */
    public boolean flag(String name) {
        return value(name).map(value -> value.toString().equals("true")).orElse(false);
    }

    private static double parse(Object value) {
        try {
            return Double.parseDouble(value.toString());
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static Refusal unfit(String name, String expected) {
        return new Refusal(400, "The field '" + name + "' must be " + expected + ".");
    }
}
