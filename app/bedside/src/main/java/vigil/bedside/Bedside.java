package vigil.bedside;

import static vigil.bedside.frame.Screen.Trait.CHOOSES_PATIENT;
import static vigil.bedside.frame.Screen.Trait.NEEDS_BOARD;
import static vigil.bedside.frame.Screen.Trait.NEEDS_PATIENT;
import static vigil.bedside.frame.Screen.Trait.SHOWS_RECORDING;
import static vigil.bedside.frame.Screen.Trait.STEP;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.bedside.frame.Frame;
import vigil.bedside.frame.Screen;
import vigil.bedside.http.Response;
import vigil.bedside.http.Routes;
import vigil.bedside.http.Token;
import vigil.bedside.http.WebServer;
import vigil.bedside.live.LiveRoutes;
import vigil.bedside.stored.PatientRoutes;
import vigil.bedside.stored.RecordingRoutes;
import vigil.formats.io.AtomicFile;
import vigil.json.Json;
import vigil.service.Unit;

/** The page of one unit, being served. */
public final class Bedside implements AutoCloseable {
    private static final String TOKEN_FILE = "page-token";
    /** The kiosk unit opens what this file holds. */
    private static final String ADDRESS_FILE = "page-address";

    private final @Nullable Token token;
    private final LiveRoutes live;
    private final RecordingRoutes recordings;
    private final WebServer server;

    private Bedside(Unit unit, InetSocketAddress address, List<Screen> more, List<Protocols> protocols) {
        token = WebServer.needsToken(address)
                ? Token.keptIn(unit.store().folder().resolve(TOKEN_FILE))
                : null;
        recordings = new RecordingRoutes(unit);
        live = new LiveRoutes(unit);
        Routes routes = new Routes();
        Frame.addTo(
                routes,
                Stream.concat(screens(unit, protocols).stream(), more.stream()).toList());
        server = WebServer.start(address, token, routes);
        live.start();
    }

    /** An address that is not loopback gets a token, which is kept in the data folder. */
    public static Bedside start(Unit unit, InetSocketAddress address, Protocols... protocols) {
        return start(unit, address, List.of(), protocols);
    }

    /** With the screens of other modules after its own. */
    public static Bedside start(Unit unit, InetSocketAddress address, List<Screen> more, Protocols... protocols) {
        Bedside bedside = new Bedside(unit, address, more, List.of(protocols));
        bedside.leaveAddress(unit.store().folder().resolve(ADDRESS_FILE));
        return bedside;
    }

    /** Where a browser on this machine finds the page. */
    public URI uri() {
        return server.uri();
    }

    /** All that it answers, each as {@code GET /api/status}. */
    public List<String> routes() {
        return server.routes();
    }

    /** What to tell the person who started the service. */
    public String announcement() {
        String where = "The bedside page is at " + uri();
        return token == null
                ? where
                : where + "\nOther devices use this machine's address, port " + uri().getPort()
                        + ", and every browser needs the token " + token.text()
                        + "\nPlain HTTP is not encrypted, so use a network that only your team is on.";
    }

    @Override
    public void close() {
        server.close();
        live.close();
        recordings.close();
    }

    private List<Screen> screens(Unit unit, List<Protocols> protocols) {
        String[] traces = {"/charts/traces.js", "/charts/montage.js", "/charts/plot.js"};
        Response access = Response.json(Json.object("token", token == null ? null : token.text()));
        Screen stored = screen("recordings", "Recordings").listed("Recordings").routes(recordings::addTo);
        return List.of(
                screen("patient", "Who is the patient?")
                        .listed("Patient", STEP, CHOOSES_PATIENT)
                        .routes(new PatientRoutes(unit.store())::addTo),
                screen("electrodes", "Check the electrodes")
                        .listed("Electrodes", STEP, NEEDS_BOARD)
                        .assets("/charts/head.js"),
                screen("record", "Record")
                        .listed("Record", STEP, NEEDS_BOARD, SHOWS_RECORDING)
                        .assets("/screens/setup.js", "/screens/monitor.js", "/screens/scrolling.js")
                        .assets("/charts/spectra.js", "/charts/trends.js")
                        .assets(traces)
                        .routes(live::addTo)
                        .routes(routes -> routes.get("/api/protocols", request -> offer(protocols)))
                        .routes(routes -> protocols.forEach(more -> more.addTo(routes))),
                screen("crsr", "Coma Recovery Scale–Revised").listed("CRS-R", STEP, NEEDS_PATIENT),
                screen("report", "Report").listed("Report", STEP, NEEDS_PATIENT),
                stored,
                screen("viewer", "Stored recording").under(stored).assets(traces),
                screen("sync", "Sync by USB stick")
                        .listed("Sync")
                        .routes(routes -> routes.get("/api/access", request -> access)));
    }

    private static Screen screen(String name, String title) {
        return new Screen("/vigil/bedside/page", name, title).assets("/styles/screens.css");
    }

    private static Response offer(List<Protocols> protocols) {
        return Response.json(Stream.concat(
                        Stream.of(Protocols.Offer.REST), protocols.stream().flatMap(more -> more.offers().stream()))
                .map(offer -> Json.object(
                        "name", offer.name(),
                        "title", offer.title(),
                        "description", offer.description(),
                        "page", offer.page()))
                .toList());
    }

    /** A full disk must not keep the page from starting, since the page is what says so. */
    private void leaveAddress(Path file) {
        try {
            AtomicFile.writeText(file, uri() + (token == null ? "" : "?token=" + token.text()) + "\n");
        } catch (IOException | RuntimeException e) {
            System.getLogger(Bedside.class.getName())
                    .log(System.Logger.Level.WARNING, "The kiosk may not find the page: " + e.getMessage());
        }
    }
}
