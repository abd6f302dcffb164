package vigil.bedside.frame;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import vigil.bedside.http.Response;
import vigil.bedside.http.Routes;
import vigil.json.Json;

/**
 * The page around the screens: navigation, header, styles and the kit that screens are built with. It shows the status
 * that {@code /api/live} sends. Files are listed, so that no request can name another.
 */
public final class Frame {
    private static final String FOLDER = "/vigil/bedside/frame";
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
    private static final List<String> FILES =
            List.of("/main.js", "/header.js", "/icon.svg", "/styles/theme.css", "/styles/frame.css");
    private static final List<String> KIT =
            List.of("api", "clock", "dialogs", "dom", "format", "keyboard", "live", "memory", "news");

    private Frame() {}

    /** Serves the page at {@code /}, with those screens in that order. Two that claim one name or path are refused. */
    public static void addTo(Routes routes, List<Screen> screens) {
        lend(routes, FILES);
        lend(routes, KIT.stream().map(name -> "/kit/" + name + ".js").toList());
        routes.asset("/uplot.js", UPLOT + "uPlot.esm.js").asset("/uplot.css", UPLOT + "uPlot.min.css");
        Set<String> served = new HashSet<>();
        List<String> tags = new ArrayList<>();
        for (Screen screen : screens) {
            String script = "/screens/" + screen.name + ".js";
            routes.asset(script, screen.folder + script);
            // Named in the page, so that the browser fetches it without waiting for the frame's own script.
            tags.add("<script type=\"module\" src=\"" + script + "\"></script>");
            for (String path : screen.assets) {
                if (served.add(screen.folder + path)) {
                    routes.asset(path, screen.folder + path);
                    if (path.endsWith(".css")) {
                        tags.add("<link rel=\"stylesheet\" href=\"" + path + "\">");
                    }
                }
            }
            screen.routes.accept(routes);
        }
        routes.get("/", request -> page(tags, screens));
    }

    /** Serves some of the frame's files, such as {@code /kit/dom.js}, to a page that stands outside it. */
    public static void lend(Routes routes, List<String> paths) {
        paths.forEach(path -> routes.asset(path, FOLDER + path));
    }

    private static Response page(List<String> tags, List<Screen> screens) {
        // With no angle bracket in it, no title can end the element that holds the list.
        String list = Json.write(screens.stream().map(Frame::json).toList()).replace("<", "\\u003c");
        Response template = Routes.load(FOLDER + "/index.html");
        String html = new String(template.body(), StandardCharsets.UTF_8)
                .replace("{{files}}", String.join("\n", tags))
                .replace("{{screens}}", list);
        return Response.bytes(template.contentType(), html.getBytes(StandardCharsets.UTF_8));
    }

    private static Object json(Screen screen) {
        return Json.object(
                "name", screen.name,
                "title", screen.title,
                "label", screen.label,
                "under", screen.parent.name,
                "traits", screen.traits.stream().map(Enum::name).toList());
    }
}
