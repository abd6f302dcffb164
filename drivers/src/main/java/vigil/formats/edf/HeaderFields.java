package vigil.formats.edf;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import vigil.formats.reading.Reading;
import vigil.formats.text.TextFiles;

/** Walks through a header's fixed-width fields. */
final class HeaderFields {
    private final byte[] bytes;
    private final Reading reading;
    private int position;

    HeaderFields(byte[] bytes, Reading reading) {
        this.bytes = bytes;
        this.reading = reading;
    }

    String text(int width) {
        position += width;
        return TextFiles.decodeNarrow(bytes, position - width, width)
                .replace('\0', ' ')
                .strip();
    }

    List<String> texts(int width, int count) {
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            texts.add(text(width));
        }
        return texts;
    }

    /** NaN when the field holds no number. */
    double number(int width) {
        return parse(text(width));
    }

    /** For a field that must be whole, where a separator before three digits can only group thousands. */
    double whole(int width) {
        String text = text(width);
        boolean separated = text.indexOf(',') > 0 || text.indexOf('.') > 0;
        if (separated && text.matches("[+-]?[1-9]\\d{0,2}[.,](?!000)\\d{3}")) {
            reading.warn("The header writes numbers with thousands separators, which were ignored.");
            return parse(text.replaceAll("[.,]", ""));
        } else if (separated) {
            reading.warn("The header writes whole numbers with decimals, which were read as numbers.");
        }
        return parse(text);
    }

    double[] numbers(int width, int count, boolean whole) {
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = whole ? whole(width) : number(width);
        }
        return numbers;
    }

    private double parse(String text) {
        if (text.indexOf(',') >= 0) {
            reading.warn("The header writes numbers with decimal commas, which were read as points.");
        }
        try {
            return new BigDecimal(text.indexOf('.') >= 0 ? text.replace(",", "") : text.replace(',', '.'))
                    .doubleValue();
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }
}
