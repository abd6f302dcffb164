package vigil.report.chart;

/** The colours of data, after Okabe and Ito's palette for colour-blind readers. */
public enum Ink {
    BLUE("#0072b2"),
    VERMILION("#d55e00"),
    GREEN("#009e73"),
    PURPLE("#cc79a7"),
    ORANGE("#e69f00"),
    SKY("#56b4e9"),
    BLACK("#222b33"),
    GREY("#8a949e");

    private final String hex;

    Ink(String hex) {
        this.hex = hex;
    }

    /** The ink of a series by its index from 0, starting over after the last. */
    public static Ink series(int index) {
        return values()[index % values().length];
    }

    String hex() {
        return hex;
    }

    String fill() {
        return " fill=\"" + hex + "\"";
    }

    String stroke(double width) {
        return Canvas.stroke(hex, width);
    }
}
