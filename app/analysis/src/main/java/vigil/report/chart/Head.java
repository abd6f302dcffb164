package vigil.report.chart;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import vigil.dsp.montage.Position;
import vigil.dsp.montage.Sites;

/** A head seen from above with the nose up and its left on the left. The circle passes through nasion and inion. */
record Head(double centreX, double centreY, double radius) {
    /** A head that fills a chart of that width, under its title. */
    static Head inWidth(double width) {
        double radius = width * 0.43;
        return new Head(width / 2, 24 + radius * 1.1, radius);
    }

    /** Those of the labels that have a place on the scalp, in order. */
    static Map<String, Position.Flat> places(Collection<String> labels) {
        Map<String, Position.Flat> places = new LinkedHashMap<>();
        labels.forEach(label -> Sites.position(label).ifPresent(position -> places.put(label, position.flat())));
        return places;
    }

    double x(Position.Flat place) {
        return centreX + radius * place.x();
    }

    double y(Position.Flat place) {
        return centreY - radius * place.y();
    }

    Box box() {
        return new Box(centreX, centreY, centreX, centreY).grown(radius);
    }

    void drawOutline(Canvas canvas) {
        canvas.group(Canvas.stroke("#55606b", 1.3), () -> {
            canvas.circle(centreX, centreY, radius, "");
            Outline features = new Outline()
                    .move(centreX - 0.12 * radius, centreY - 0.993 * radius)
                    .line(centreX, centreY - 1.11 * radius)
                    .line(centreX + 0.12 * radius, centreY - 0.993 * radius);
            for (int side = -1; side <= 1; side += 2) {
                features.move(centreX + side * 0.987 * radius, centreY - 0.16 * radius);
                for (int step = 1; step <= 8; step++) {
                    double angle = Math.PI * step / 8;
                    features.line(
                            centreX + side * (0.987 + 0.09 * Math.sin(angle)) * radius,
                            centreY - 0.16 * radius * Math.cos(angle));
                }
            }
            canvas.path(features, "");
        });
        canvas.text(centreX - radius, centreY - 0.85 * radius, "L", Canvas.QUIET);
        canvas.text(centreX + radius, centreY - 0.85 * radius, "R", Canvas.QUIET + Canvas.END);
    }
}
