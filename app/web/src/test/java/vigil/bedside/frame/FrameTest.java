package vigil.bedside.frame;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.bedside.http.Response;
import vigil.bedside.http.Routes;

/** A mistaken declaration is refused at the start, rather than hiding another module's screen. */
class FrameTest {
    @Test
    void twoScreensMayShareAFileButNotPutTwoAtOnePath() {
        Screen first = new Screen("/one", "first", "First").assets("/chart.js");
        assertThatCode(() -> frame(first, new Screen("/one", "second", "Second").assets("/chart.js")))
                .doesNotThrowAnyException();
        refused("/chart.js", first, new Screen("/two", "second", "Second").assets("/chart.js"));
    }

    @Test
    void aNameOrARouteIsTakenOnce() {
        refused("/screens/study.js", new Screen("/one", "study", "Study"), new Screen("/two", "study", "Another"));
        refused("/kit/dom.js", new Screen("/one", "study", "Study").assets("/kit/dom.js"));
        refused("/", new Screen("/one", "study", "Study").routes(routes -> routes.get("/", any -> Response.json(1))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Study", "my-study", "../study"})
    void aNameMustSuitAnAddressAFileAndAFunction(String name) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Screen("/one", name, "Study"))
                .withMessageContaining("'" + name + "'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"chart.js", "/../chart.js", "/a\"b.css", "/photo.png"})
    void anAssetThatCouldNotBeServedIsRefused(String path) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Screen("/one", "study", "Study").assets(path))
                .withMessageContaining("'" + path + "'");
    }

    private static void refused(String path, Screen... screens) {
        assertThatIllegalArgumentException().isThrownBy(() -> frame(screens)).withMessageStartingWith(path + " has");
    }

    private static void frame(Screen... screens) {
        Frame.addTo(new Routes(), List.of(screens));
    }
}
