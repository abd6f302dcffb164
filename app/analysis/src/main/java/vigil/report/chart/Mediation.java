package vigil.report.chart;

/** The triangle of a mediation analysis: cause on the left, mediator on top, outcome on the right. */
public record Mediation(String cause, String mediator, String outcome) {
    private static final double WIDTH = 640;
    private static final double BOX_WIDTH = 250;

    /** An arrow's text, such as {@code a = 0.42, p = 0.01}. One that the data do not support is dashed. */
    public record Arrow(String text, boolean supported) {}

    /** The text inside the triangle gives the indirect effect. */
    public Svg svg(String title, Arrow toMediator, Arrow toOutcome, Arrow direct, String inside) {
        Canvas canvas = new Canvas();
        canvas.title(4, title, WIDTH - 8);
        Box top = box(canvas, (WIDTH - BOX_WIDTH) / 2, 30, mediator);
        Box left = box(canvas, 4, 170, cause);
        Box right = box(canvas, WIDTH - 4 - BOX_WIDTH, 170, outcome);
        arrow(canvas, left.middleX(), left.top(), top.left() + 50, top.bottom(), toMediator);
        arrow(canvas, top.right() - 50, top.bottom(), right.middleX(), right.top(), toOutcome);
        arrow(canvas, left.right(), left.middleY(), right.left(), right.middleY(), direct);
        canvas.text(left.middleX() + 52, 108, Canvas.fit(toMediator.text(), 180), Canvas.END);
        canvas.text(right.middleX() - 52, 108, Canvas.fit(toOutcome.text(), 180), "");
        canvas.text(WIDTH / 2, 222, Canvas.fit(direct.text(), WIDTH), Canvas.MIDDLE);
        canvas.text(WIDTH / 2, 152, Canvas.fit(inside, 330), Canvas.MIDDLE);
        return canvas.finish(title, WIDTH, 230);
    }

    private static Box box(Canvas canvas, double left, double top, String name) {
        Box box = new Box(left, top, left + BOX_WIDTH, top + 34);
        canvas.rectangle(box, " rx=\"4\" fill=\"#eef4f9\" stroke=\"" + Ink.BLUE.hex() + "\"");
        canvas.text(box.middleX(), box.middleY() + 4, Canvas.fit(name, BOX_WIDTH - 8), Canvas.MIDDLE);
        return box;
    }

    private static void arrow(Canvas canvas, double x1, double y1, double x2, double y2, Arrow arrow) {
        canvas.line(x1, y1, x2, y2, Ink.BLACK.stroke(1.3) + (arrow.supported() ? "" : Canvas.DASHED));
        canvas.arrowhead(x2, y2, Math.atan2(y2 - y1, x2 - x1), 10, Ink.BLACK.fill());
    }
}
