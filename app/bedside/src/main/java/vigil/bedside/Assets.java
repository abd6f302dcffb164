package vigil.bedside;

import java.util.List;
import java.util.Map;
import vigil.bedside.http.Routes;

/** Every file of the page. They are listed, so that no request can name another. */
final class Assets {
    private static final String PAGE = "/vigil/bedside/page";
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
    private static final Map<String, List<String>> FILES = Map.of(
            "/%s", List.of("main.js", "header.js", "icon.svg"),
            "/styles/%s.css", List.of("theme", "frame", "screens"),
            "/kit/%s.js", List.of("api", "clock", "dialogs", "dom", "format", "keyboard", "live", "memory", "news"),
            "/charts/%s.js", List.of("head", "montage", "plot", "spectra", "traces", "trends"),
            "/screens/%s.js",
                    List.of(
                            "patient",
                            "electrodes",
                            "record",
                            "setup",
                            "monitor",
                            "scrolling",
                            "crsr",
                            "report",
                            "recordings",
                            "viewer",
                            "sync"));

    private Assets() {}

    static void addTo(Routes routes) {
        routes.asset("/", PAGE + "/index.html")
                .asset("/uplot.js", UPLOT + "uPlot.esm.js")
                .asset("/uplot.css", UPLOT + "uPlot.min.css");
        FILES.forEach((pattern, names) ->
                names.stream().map(pattern::formatted).forEach(path -> routes.asset(path, PAGE + path)));
    }
}
