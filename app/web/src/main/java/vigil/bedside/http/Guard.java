package vigil.bedside.http;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides who may be answered at all. */
final class Guard {
    private static final String COOKIE = "vigil-token=";
    private static final long COOKIE_SECONDS = Duration.ofDays(365).toSeconds();
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
    private static final Pattern LITERAL = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");

    private final Set<String> names = new HashSet<>();
    private final @Nullable Token token;

    Guard(String listenName, @Nullable Token token) {
        this.token = token;
        names.add(listenName.toLowerCase(Locale.ROOT));
        if (token != null) {
            machineName().ifPresent(name -> names.addAll(List.of(name, name + ".local")));
        }
    }

    /**
     * Another site can point a name of its own at this address, or have a browser send requests here. The first shows
     * in Host, the second in Origin and Sec-Fetch-Site.
     */
    void checkSite(Headers headers) {
        List<String> hosts = headers.getOrDefault("Host", List.of());
        String host = hosts.size() == 1 ? hosts.get(0).toLowerCase(Locale.ROOT) : "";
        String name = host.replaceFirst(":\\d{1,5}$", "");
        if (!LOOPBACK.matcher(name).matches()
                && !names.contains(name)
                && !(token != null && LITERAL.matcher(name).matches())) {
            throw new Refusal(403, "This unit does not answer to that host name. Use the address that it shows.");
        }
        String origin = headers.getFirst("Origin");
        String site = headers.getFirst("Sec-Fetch-Site");
        boolean foreignOrigin = origin != null
                && !List.of("http://" + host, "https://" + host).contains(origin.toLowerCase(Locale.ROOT));
        boolean foreignSite = "cross-site".equals(site) || "same-site".equals(site);
        if (foreignOrigin || (foreignSite && !"document".equals(headers.getFirst("Sec-Fetch-Dest")))) {
            throw new Refusal(403, "Requests from other sites are not accepted.");
        }
    }

    /** Empty when the request may go on; otherwise the answer that asks for the token, or that takes it. */
    Optional<Response> challenge(HttpExchange exchange) {
        if (token == null) {
            return Optional.empty();
        }
        String path = exchange.getRequestURI().getRawPath();
        boolean page = exchange.getRequestMethod().equals("GET") && path.matches("/[a-z]*");
        Optional<String> typed =
                page ? Request.ofQuery(exchange.getRequestURI()).optionalText("token") : Optional.empty();
        if (typed.filter(token::matches).isPresent()) {
            String cookie = COOKIE + token.text() + "; Path=/; HttpOnly; SameSite=Strict; Max-Age=" + COOKIE_SECONDS;
            return Optional.of(
                    new Response(303, Response.HTML, new byte[0], Map.of("Location", path, "Set-Cookie", cookie)));
        }
        if (offered(exchange.getRequestHeaders()).anyMatch(token::matches)) {
            return Optional.empty();
        }
        return Optional.of(
                page
                        ? signInPage(typed.isPresent())
                        : Response.error(401, "This unit needs its token. Send it as Authorization: Bearer TOKEN."));
    }

    private static Response signInPage(boolean afterWrongToken) {
        String html = new String(Routes.load("/vigil/bedside/sign-in.html").body(), StandardCharsets.UTF_8);
        return new Response(
                401,
                Response.HTML,
                (afterWrongToken ? html.replace(" hidden>", ">") : html).getBytes(StandardCharsets.UTF_8),
                Map.of(
                        Response.POLICY_HEADER,
                        "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"));
    }

    private static Stream<String> offered(Headers headers) {
        Stream<String> cookies = headers.getOrDefault("Cookie", List.of()).stream()
                .flatMap(line -> Arrays.stream(line.split("; ?", -1)));
        return Stream.concat(
                after(COOKIE, cookies), after("Bearer ", headers.getOrDefault("Authorization", List.of()).stream()));
    }

    private static Stream<String> after(String prefix, Stream<String> texts) {
        return texts.filter(text -> text.startsWith(prefix)).map(text -> text.substring(prefix.length()));
    }

    /** From the kernel, because the JDK would ask a name server that a unit does not have. */
    private static Optional<String> machineName() {
        try {
            return Optional.of(Files.readString(Path.of("/proc/sys/kernel/hostname"))
                    .strip()
                    .toLowerCase(Locale.ROOT));
        } catch (IOException notLinux) {
            return Optional.empty();
        }
    }
}
