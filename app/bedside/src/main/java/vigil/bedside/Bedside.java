package vigil.bedside;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.bedside.http.Response;
import vigil.bedside.http.Routes;
import vigil.bedside.http.Token;
import vigil.bedside.http.WebServer;
import vigil.bedside.live.LiveRoutes;
import vigil.bedside.stored.PatientRoutes;
import vigil.bedside.stored.RecordingRoutes;
import vigil.bedside.wire.Wire;
import vigil.formats.io.AtomicFile;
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

    private Bedside(Unit unit, InetSocketAddress address, List<Protocols> protocols) {
        token = WebServer.needsToken(address)
                ? Token.keptIn(unit.store().folder().resolve(TOKEN_FILE))
                : null;
        Routes routes = new Routes();
        Assets.addTo(routes);
        new PatientRoutes(unit.store()).addTo(routes);
        recordings = new RecordingRoutes(unit);
        recordings.addTo(routes);
        live = new LiveRoutes(unit);
        live.addTo(routes);
        protocols.forEach(more -> more.addTo(routes));
        Response access = Response.json(Wire.object("token", token == null ? null : token.text()));
        routes.get("/api/access", request -> access).get("/api/protocols", request -> offer(protocols));
        server = WebServer.start(address, token, routes);
        live.start();
    }

    /** An address that is not loopback gets a token, which is kept in the data folder. */
    public static Bedside start(Unit unit, InetSocketAddress address, Protocols... protocols) {
        Bedside bedside = new Bedside(unit, address, List.of(protocols));
        bedside.leaveAddress(unit.store().folder().resolve(ADDRESS_FILE));
        return bedside;
    }

    /** Where a browser on this machine finds the page. */
    public URI uri() {
        return server.uri();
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

    private static Response offer(List<Protocols> protocols) {
        return Response.json(Stream.concat(
                        Stream.of(Protocols.Offer.REST), protocols.stream().flatMap(more -> more.offers().stream()))
                .map(offer -> Wire.object(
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
