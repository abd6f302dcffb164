package vigil.report.chart;

/** A finished drawing. Only this package makes one, so its markup can be trusted to hold users' text escaped. */
public final class Svg {
    private static final int STAMP_HEIGHT = 16;

    private final String title;
    private final int width;
    private final int height;
    private final String body;

    Svg(String title, int width, int height, String body) {
        this.title = title;
        this.width = width;
        this.height = height;
        this.body = body;
    }

    /** The whole {@code <svg>} element, which is also the content of an {@code .svg} file in UTF-8. */
    public String markup() {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height + "\" font-family=\"Helvetica,Arial,sans-serif\""
                + " font-size=\"" + Canvas.FONT_SIZE + "\" fill=\"" + Canvas.TEXT + "\"><title>" + Canvas.escape(title)
                + "</title><rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>" + body + "</svg>";
    }

    public int width() {
        return width;
    }

    /** The same drawing with a line that says so, for a figure that leaves its report. */
    public Svg markedSimulated() {
        Canvas canvas = new Canvas();
        canvas.text(width - 4, height + 11, "Simulated data", Canvas.END + Canvas.BOLD);
        return new Svg(title, width, height + STAMP_HEIGHT, body + canvas.markup());
    }
}
