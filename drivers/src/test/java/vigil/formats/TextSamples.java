package vigil.formats;

import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small recordings in the text formats. Fz holds {@link #value}, and Cz its negative. */
public final class TextSamples {
    public static final int ROWS = 500;

    private TextSamples() {}

    public static double value(int row) {
        return (row * 37 % 101 - 50) * 1.25;
    }

    /** 250 Hz, with marker 2 at one second. */
    public static String table() {
        return table(
                "Time,Fz,Cz,Marker",
                row -> row / 250.0 + "," + value(row) + "," + (0 - value(row)) + "," + (row == 250 ? 2 : 0));
    }

    public static String table(String header, IntFunction<String> row) {
        return IntStream.range(0, ROWS).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    /** As version 6 of the GUI writes it, with marker 2 at one second. */
    public static String openBci() {
        return table(
                "%OpenBCI Raw EXG Data\n%Number of channels = 2\n%Sample Rate = 250 Hz\n"
                        + "Sample Index, EXG Channel 0, EXG Channel 1, Accel Channel 0, Other, Timestamp, Marker Channel",
                row -> String.format(
                        Locale.ROOT,
                        "%d.0, %s, %s, 0.04, 192.0, %.3f, %d.0",
                        row % 256,
                        value(row),
                        0 - value(row),
                        1.7e9 + row / 250.0,
                        row == 250 ? 2 : 0));
    }
}
