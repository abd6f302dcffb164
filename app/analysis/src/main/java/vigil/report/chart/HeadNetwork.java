package vigil.report.chart;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import vigil.dsp.montage.Position;

/** Directed links between electrodes, as arrows on a head. Labels that are not scalp sites are left out. */
public final class HeadNetwork {
    private static final double NODE_RADIUS = 10;

    /** How far an arrow bows to its own left, as a share of its length, so that opposite links stay apart. */
    private static final double BOW = 0.09;

    private record Arrow(Position.Flat from, Position.Flat to, double strength, Ink ink) {}

    private final String title;
    private final Map<String, Position.Flat> places;
    private final List<Arrow> arrows = new ArrayList<>();
    private final Legend legend = new Legend();
    private int width = 290;

    public HeadNetwork(String title, Collection<String> labels) {
        this.title = title;
        this.places = Head.places(labels);
    }

    /** The strength, from 0 to 1, sets the arrow's width. A name that is not empty is listed in the legend. */
    public HeadNetwork arrow(String name, String from, String to, double strength, Ink ink) {
        Position.Flat start = places.get(from);
        Position.Flat end = places.get(to);
        if (start != null && end != null && !from.equals(to) && Double.isFinite(strength)) {
            legend.addLine(name, ink.stroke(2));
            arrows.add(new Arrow(start, end, Math.max(0, Math.min(1, strength)), ink));
        }
        return this;
    }

    public HeadNetwork width(int pixels) {
        width = pixels;
        return this;
    }

    public Svg svg() {
        Canvas canvas = new Canvas();
        canvas.text(width / 2.0, 14, Canvas.fit(title, width * 0.95), Canvas.MIDDLE + Canvas.BOLD);
        Head head = Head.inWidth(width);
        head.drawOutline(canvas);
        arrows.stream().sorted(Comparator.comparingDouble(Arrow::strength)).forEach(arrow -> draw(canvas, head, arrow));
        canvas.group(
                Canvas.WHITE + " stroke=\"#55606b\"",
                () -> places.values().forEach(place -> canvas.circle(head.x(place), head.y(place), NODE_RADIUS, "")));
        canvas.group(
                Canvas.MIDDLE + " font-size=\"8.5\"",
                () -> places.forEach((label, place) -> canvas.text(head.x(place), head.y(place) + 3, label, "")));
        return canvas.finish(title, width, legend.draw(canvas, 4, head.box().bottom() + 8, width) + 2);
    }

    private static void draw(Canvas canvas, Head head, Arrow arrow) {
        double x1 = head.x(arrow.from());
        double y1 = head.y(arrow.from());
        double x2 = head.x(arrow.to());
        double y2 = head.y(arrow.to());
        double bendX = (x1 + x2) / 2 + BOW * (y2 - y1);
        double bendY = (y1 + y2) / 2 - BOW * (x2 - x1);
        double angle = Math.atan2(y2 - bendY, x2 - bendX);
        double size = 6 + 4 * arrow.strength();
        double shaftEnd = NODE_RADIUS + 0.8 * size;
        String curve = "M" + point(x1, y1) + "Q" + point(bendX, bendY) + " "
                + point(x2 - shaftEnd * Math.cos(angle), y2 - shaftEnd * Math.sin(angle));
        canvas.group(Canvas.opacity(0.45 + 0.5 * arrow.strength()), () -> {
            canvas.path(curve, arrow.ink().stroke(0.7 + 1.8 * arrow.strength()));
            canvas.arrowhead(
                    x2 - NODE_RADIUS * Math.cos(angle),
                    y2 - NODE_RADIUS * Math.sin(angle),
                    angle,
                    size,
                    arrow.ink().fill());
        });
    }

    private static String point(double x, double y) {
        return Canvas.number(x) + " " + Canvas.number(y);
    }
}
