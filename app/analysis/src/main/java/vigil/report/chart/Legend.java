package vigil.report.chart;

import java.util.LinkedHashMap;
import java.util.Map;

/** The names of a chart's series, in rows under its title. */
final class Legend {
    private static final double ROW_HEIGHT = 15;

    /** Draws a series' sample around a point. */
    interface Swatch {
        void draw(Canvas canvas, double x, double y);
    }

    private final Map<String, Swatch> entries = new LinkedHashMap<>();

    /** A series with an empty name is not listed, and a name is listed once. */
    void add(String name, Swatch swatch) {
        if (!name.isEmpty()) {
            entries.putIfAbsent(name, swatch);
        }
    }

    void addLine(String name, String stroke) {
        add(name, (canvas, x, y) -> canvas.line(x - 7, y, x + 7, y, stroke));
    }

    void addArea(String name, String fill) {
        add(name, (canvas, x, y) -> canvas.rectangle(new Box(x - 5, y - 5, x + 5, y + 5), fill));
    }

    /** Returns where the next thing may start. */
    double draw(Canvas canvas, double left, double top, double right) {
        double x = left;
        double y = top;
        for (Map.Entry<String, Swatch> entry : entries.entrySet()) {
            String name = Canvas.fit(entry.getKey(), right - left - 18);
            double width = 18 + Canvas.textWidth(name);
            if (x > left && x + width > right) {
                x = left;
                y += ROW_HEIGHT;
            }
            entry.getValue().draw(canvas, x + 7, y + 6);
            canvas.text(x + 18, y + 10, name, "");
            x += width + 10;
        }
        return entries.isEmpty() ? top : y + ROW_HEIGHT;
    }
}
