package vigil.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import vigil.bedside.Bedside;
import vigil.bedside.Chromium;
import vigil.bedside.frame.Screen;
import vigil.bedside.http.Response;
import vigil.service.Unit;
import vigil.store.Store;

/** A screen that neither the frame nor the bedside module knows of, in a real browser. */
class OutsideScreenTest {
    private static final String TITLE = "Arms </script> & <b>visits</b>";
    private static final Screen STUDY = new Screen("/vigil/cli/service/study", "study", TITLE)
            .listed("Study")
            .assets("/screens/enrolled.js", "/styles/study.css")
            .routes(routes -> routes.get(
                    "/api/study",
                    request -> Response.json(
                            Map.of("patients", request.optionalText("arm").isPresent() ? 5 : 12))));

    @Test
    void oneDeclarationGivesItAPlaceInTheNavigationItsFilesAndItsRoutes(@TempDir Path data, @TempDir Path profile) {
        InetSocketAddress loopback = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        try (Store store = Store.open(data);
                Unit hub = Unit.open(store, null, (id, file) -> {}, line -> {});
                Bedside page = Bedside.start(hub, loopback, List.of(STUDY));
                Chromium browser = new Chromium(profile)) {
            browser.resize(800, 480);
            browser.driver().get(page.uri().toString());
            browser.awaitText("h1", "Who is the patient?");
            assertThat(browser.text("nav").lines())
                    .containsExactly("Vigil", "Patient", "CRS-R", "Report", "Recordings", "Sync", "Study", "Night");

            browser.click(By.linkText("Study"));
            browser.awaitText("main", "12 enrolled");
            assertThat(browser.text("h1")).isEqualTo(TITLE);
            assertThat(browser.text("nav [aria-current]")).isEqualTo("Study");
            assertThat(browser.driver().findElement(By.className("enrolled")).getCssValue("letter-spacing"))
                    .isEqualTo("3px");

            browser.driver().get("about:blank");
            browser.driver().get(page.uri() + "#study?arm=sham");
            browser.awaitText("main", "5 enrolled");
            assertThat(browser.errors()).isEmpty();
        }
    }
}
