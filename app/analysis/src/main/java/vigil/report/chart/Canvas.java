package vigil.report.chart;

import java.util.Base64;
import java.util.List;

/** Writes SVG elements. Styles are attributes, so that a drawing needs no style sheet and no identifiers. */
final class Canvas {
    static final int FONT_SIZE = 11;
    static final String TEXT = "#222b33";
    static final String MIDDLE = " text-anchor=\"middle\"";
    static final String END = " text-anchor=\"end\"";
    static final String BOLD = " font-weight=\"bold\"";
    static final String QUIET = " fill=\"#55606b\"";
    static final String WHITE = " fill=\"#fff\"";
    static final String DASHED = " stroke-dasharray=\"4 3\"";
    static final String AXIS = stroke("#55606b", 1);
    static final String GRID = stroke("#e6eaee", 1);

    /** Errs on the wide side: the reader's font is unknown. */
    private static final double CHARACTER_WIDTH = 6.5;

    private final StringBuilder markup = new StringBuilder();

    static String stroke(String colour, double width) {
        return " fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"" + number(width) + "\"";
    }

    static String opacity(double share) {
        return " opacity=\"" + Math.round(share * 100) / 100.0 + "\"";
    }

    static String rotated(double degrees, double x, double y) {
        return " transform=\"rotate(" + number(degrees) + " " + number(x) + " " + number(y) + ")\"";
    }

    static double textWidth(String text) {
        return text.length() * CHARACTER_WIDTH;
    }

    static double widest(List<String> texts) {
        return texts.stream().mapToDouble(Canvas::textWidth).max().orElse(0);
    }

    /** Cuts text that would be wider than that, and shows the cut. */
    static String fit(String text, double width) {
        int room = Math.max(1, (int) (width / CHARACTER_WIDTH));
        return text.length() <= room ? text : text.substring(0, room - 1) + "…";
    }

    /** To a tenth of a pixel. */
    static String number(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    /** Characters that XML cannot hold at all become spaces. */
    static String escape(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '&' -> safe.append("&amp;");
                default -> {
                    boolean illegal = c < ' ' || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF;
                    safe.appendCodePoint(illegal ? ' ' : c);
                }
            }
        });
        return safe.toString();
    }

    void title(double x, String title, double width) {
        text(x, 14, fit(title, width * 0.93), BOLD);
    }

    void text(double x, double y, String text, String style) {
        if (!text.isEmpty()) {
            markup.append(
                    "<text x=\"" + number(x) + "\" y=\"" + number(y) + "\"" + style + ">" + escape(text) + "</text>");
        }
    }

    void line(double x1, double y1, double x2, double y2, String style) {
        path(new Outline().move(x1, y1).line(x2, y2), style);
    }

    void path(Outline outline, String style) {
        path(outline.toString(), style);
    }

    void path(String data, String style) {
        if (!data.isEmpty()) {
            markup.append("<path d=\"").append(data).append('"').append(style).append("/>");
        }
    }

    void rectangle(Box box, String style) {
        markup.append("<rect" + box.attributes() + style + "/>");
    }

    void circle(double x, double y, double radius, String style) {
        markup.append("<circle cx=\"" + number(x) + "\" cy=\"" + number(y) + "\" r=\"" + number(radius) + "\"" + style
                + "/>");
    }

    /** An arrowhead whose tip is at (x, y), pointing along the angle. */
    void arrowhead(double x, double y, double radians, double size, String fill) {
        Outline head = new Outline().move(x, y);
        for (double side : new double[] {-0.4, 0.4}) {
            head.line(x - size * Math.cos(radians + side), y - size * Math.sin(radians + side));
        }
        path(head, fill);
    }

    void image(Box box, byte[] png, boolean smooth) {
        markup.append("<image" + box.attributes() + " preserveAspectRatio=\"none\""
                + (smooth ? "" : " image-rendering=\"pixelated\"") + " href=\"data:image/png;base64,"
                + Base64.getEncoder().encodeToString(png) + "\"/>");
    }

    void group(String style, Runnable content) {
        markup.append("<g").append(style).append('>');
        content.run();
        markup.append("</g>");
    }

    /** An inner viewport with unchanged coordinates clips without the identifier that a clip path needs. */
    void clipped(Box box, Runnable content) {
        markup.append("<svg" + box.attributes() + " viewBox=\"" + number(box.left()) + " " + number(box.top()) + " "
                + number(box.width()) + " " + number(box.height()) + "\">");
        content.run();
        markup.append("</svg>");
    }

    String markup() {
        return markup.toString();
    }

    Svg finish(String title, double width, double height) {
        return new Svg(title, (int) Math.ceil(width), (int) Math.ceil(height), markup());
    }
}
