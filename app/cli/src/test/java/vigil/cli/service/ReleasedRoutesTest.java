package vigil.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.bedside.Bedside;
import vigil.fixtures.Needs;
import vigil.fixtures.Shared;
import vigil.promises.Promised;
import vigil.protocol.ProtocolLibrary;
import vigil.protocol.page.Booking;
import vigil.protocol.page.SoloPage;
import vigil.recorder.Plan;
import vigil.service.Unit;
import vigil.store.Store;

/** Asks the running servers what they answer, and holds the list of promises and the manual against that. */
class ReleasedRoutesTest {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    private static final Pattern FILE = Pattern.compile("GET /.*\\.(js|css|svg)");

    private static Store store;
    private static Unit unit;
    private static Bedside page;

    @BeforeAll
    static void serve(@TempDir Path data) {
        store = Store.open(data);
        unit = Unit.open(store, null, (id, file) -> {}, line -> {});
        page = ServeCommand.page(unit, new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 1, line -> {});
    }

    @AfterAll
    static void stop() {
        page.close();
        unit.close();
        store.close();
    }

    @Test
    void noRouteGoesAndEachNewOneIsListed() throws IOException {
        try (SoloPage stimuli = stimulusPage()) {
            List<String> today = Stream.concat(
                            page.routes().stream().map(route -> "serve: " + route),
                            stimuli.routes().stream().map(route -> "record: " + route))
                    .toList();
            Promised routes = Promised.in("routes.txt");

            assertThat(routes.text().lines().filter(route -> !today.contains(route)))
                    .as("These have been promised, so keep them")
                    .isEmpty();
            routes.mustEqual(String.join("\n", today) + "\n");
        }
    }

    /** A file that was moved or misspelt would still have its route. */
    @Test
    void everyFileThatHasARouteIsThere() {
        assertFilesAreServed(page.uri(), page.routes());
        try (SoloPage stimuli = stimulusPage()) {
            assertFilesAreServed(stimuli.uri(), stimuli.routes());
        }
    }

    /** The manual leaves out the pages' own files, and what only the stimulus page may call. */
    @Test
    void theManualListsEveryRouteThatThePageUses() throws IOException {
        List<String> documented = Pattern.compile("(?m)^\\| `((GET|POST) /[^`]*)` \\|")
                .matcher(Files.readString(Shared.inProject("docs/api.md")))
                .results()
                .map(row -> row.group(1))
                .toList();

        assertThat(documented)
                .containsExactlyInAnyOrderElementsOf(page.routes().stream()
                        .filter(route -> !FILE.matcher(route).matches() && !route.contains(" /api/stimuli/"))
                        .toList());
    }

    private static SoloPage stimulusPage() {
        Needs.tool("espeak-ng");
        return new SoloPage(
                new Booking(new ProtocolLibrary(store.folder()).named("oddball"), new Plan("P1", "", null, null), 1),
                0);
    }

    private static void assertFilesAreServed(URI server, List<String> routes) {
        assertThat(routes.stream().filter(FILE.asMatchPredicate())).isNotEmpty().allSatisfy(route -> {
            HttpRequest request = HttpRequest.newBuilder(server.resolve(route.substring("GET ".length())))
                    .build();
            assertThat(HTTP.send(request, HttpResponse.BodyHandlers.discarding())
                            .statusCode())
                    .as(route)
                    .isEqualTo(200);
        });
    }
}
