package vigil.bedside.http;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import vigil.json.Json;

/** An answer, whole. The body is not copied. */
public record Response(int status, String contentType, byte[] body, Map<String, String> headers) {
    static final String HTML = "text/html; charset=utf-8";
    static final String POLICY_HEADER = "Content-Security-Policy";

    /** Reports hold their own styles and pictures, and never a script. */
    private static final String REPORT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; "
            + "base-uri 'none'; form-action 'none'; frame-ancestors 'self'";

    /** Takes what {@link Json#write} takes. */
    public static Response json(Object value) {
        return json(200, value);
    }

    public static Response bytes(String contentType, byte[] body) {
        return new Response(200, contentType, body, Map.of());
    }

    /** A self-contained report, which the page may show in a frame. */
    public static Response report(String html) {
        return new Response(200, HTML, html.getBytes(StandardCharsets.UTF_8), Map.of(POLICY_HEADER, REPORT_POLICY));
    }

    static Response error(int status, String message) {
        return json(status, Map.of("error", message));
    }

    private static Response json(int status, Object value) {
        return new Response(status, "application/json", Json.write(value).getBytes(StandardCharsets.UTF_8), Map.of());
    }
}
