package vigil.report.chart;

/** A rectangle in pixels; y grows downwards. */
record Box(double left, double top, double right, double bottom) {
    static Box between(double x1, double y1, double x2, double y2) {
        return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
    }

    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }

    double middleX() {
        return (left + right) / 2;
    }

    double middleY() {
        return (top + bottom) / 2;
    }

    Box grown(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    String attributes() {
        return " x=\"" + Canvas.number(left) + "\" y=\"" + Canvas.number(top) + "\" width=\"" + Canvas.number(width())
                + "\" height=\"" + Canvas.number(height()) + "\"";
    }
}
