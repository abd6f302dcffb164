package vigil.formats.brainvision;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Locale;
import java.util.StringTokenizer;
import vigil.formats.frames.Encoding;
import vigil.formats.frames.Frames;
import vigil.formats.io.FileBytes;
import vigil.formats.io.Spool;
import vigil.formats.reading.Companions;
import vigil.formats.reading.Reading;
import vigil.formats.reading.TransferDamage;
import vigil.formats.text.Row;
import vigil.formats.text.TextFiles;

/** The samples, binary or as text, with channels interleaved or one after another. */
final class DataFile {
    private static final String COMMON = "Common Infos";

    private DataFile() {}

    /** The caller must close the result's file. */
    static Frames open(Path data, Sections header, int channels, Reading reading) throws IOException {
        String orientation = header.text(COMMON, "DataOrientation");
        boolean vectorized = orientation.equalsIgnoreCase("VECTORIZED");
        if (!vectorized && !orientation.equalsIgnoreCase("MULTIPLEXED") && !orientation.isEmpty()) {
            throw reading.refusal("its DataOrientation '" + orientation + "' is neither MULTIPLEXED nor VECTORIZED.");
        }
        boolean text = header.text(COMMON, "DataFormat").equalsIgnoreCase("ASCII");
        Encoding encoding = text ? Encoding.FLOAT32 : encoding(header.text("Binary Infos", "BinaryFormat"), reading);
        boolean bigEndian =
                !text && header.text("Binary Infos", "UseBigEndianOrder").equalsIgnoreCase("YES");
        FileBytes file = text ? spooled(data, header, reading) : Companions.openData(reading, data);
        return file.keepFor(() -> {
            long rowBytes = (long) channels * encoding.bytes();
            double claimed = Sections.number(header.text(COMMON, "DataPoints"));
            double surplus = claimed > 0 ? file.size() - claimed * rowBytes : Double.NaN;
            if (!text) {
                TransferDamage.check(file, 0, surplus, reading);
            }
            long rows = file.size() / rowBytes;
            long stride = 0;
            if (vectorized) {
                if (!(claimed >= 1) && file.size() % rowBytes != 0) {
                    throw reading.refusal(
                            "its data file is cut short, and the header does not say where each channel starts.");
                }
                stride = claimed >= 1 ? (long) Math.min(claimed, 1e15) : rows;
                rows = Math.max(0, Math.min(stride, file.size() / encoding.bytes() - (channels - 1) * stride));
            }
            if (claimed > 0 && claimed != rows) {
                reading.warn("The header claims " + (long) claimed + " samples; the " + rows
                        + " that the data file holds were read.");
            } else if (file.size() != rows * rowBytes) {
                reading.warn("The data file ends with an incomplete sample or surplus bytes, which were left out.");
            }
            return new Frames(
                    file, encoding, bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN, channels, rows, stride);
        });
    }

    private static Encoding encoding(String name, Reading reading) {
        return switch (name.toUpperCase(Locale.ROOT)) {
            case "INT_16" -> Encoding.INT16;
            case "UINT_16" -> Encoding.UINT16;
            case "INT_32" -> Encoding.INT32;
            case "IEEE_FLOAT_32" -> Encoding.FLOAT32;
            default ->
                throw reading.refusal(
                        "its BinaryFormat '" + name + "' is none of INT_16, UINT_16, INT_32 and IEEE_FLOAT_32.");
        };
    }

    private static FileBytes spooled(Path data, Sections header, Reading reading) throws IOException {
        double skippedLines = Sections.number(header.text("ASCII Infos", "SkipLines"));
        double skippedColumns = Sections.number(header.text("ASCII Infos", "SkipColumns"));
        try (BufferedReader text = TextFiles.open(data, TextFiles.charset(data));
                Spool spool = new Spool()) {
            long lineNumber = 0;
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                lineNumber++;
                StringTokenizer cells = new StringTokenizer(lineNumber <= skippedLines ? "" : line);
                for (int column = 1; cells.hasMoreTokens(); column++) {
                    String cell = cells.nextToken();
                    if (column <= skippedColumns) {
                        continue;
                    }
                    double value = Sections.number(cell);
                    if (Double.isNaN(value) && !Row.isMissing(cell)) {
                        throw reading.refusal("line " + lineNumber + " of " + data.getFileName()
                                + " holds something other than numbers.");
                    }
                    spool.putFloat((float) value);
                }
            }
            return spool.finish();
        }
    }
}
