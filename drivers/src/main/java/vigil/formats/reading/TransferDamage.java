package vigil.formats.reading;

import vigil.dsp.UnusableInputException;
import vigil.formats.io.FileBytes;

/** Signs that a file was treated as text on its way, which shifts every later sample by some bytes. */
public final class TransferDamage {
    private static final int SAMPLE_BYTES = 1 << 22;
    private static final int SWAP_SAMPLE_BYTES = 1 << 15;
    private static final int CONVINCING = 8;

    private TransferDamage() {}

    /** The surplus is how many more bytes the file has than its header says, or NaN when that says nothing. */
    public static void check(FileBytes file, long dataStart, double surplus, Reading reading) {
        if (surplus == 0) {
            checkSwappedLineEnds(file.copy(dataStart, SWAP_SAMPLE_BYTES), reading);
            return;
        }
        byte[] bytes = file.copy(dataStart, SAMPLE_BYTES);
        int lineFeeds = 0;
        int returns = 0;
        int pairs = 0;
        int replaced = 0;
        for (int i = 2; i < bytes.length; i++) {
            lineFeeds += bytes[i] == '\n' ? 1 : 0;
            returns += bytes[i] == '\r' ? 1 : 0;
            pairs += bytes[i] == '\n' && bytes[i - 1] == '\r' ? 1 : 0;
            replaced += bytes[i] == (byte) 0xBD && bytes[i - 1] == (byte) 0xBF && bytes[i - 2] == (byte) 0xEF ? 1 : 0;
        }
        if (pairs == lineFeeds && (pairs >= CONVINCING || (pairs > 0 && pairs == surplus))) {
            throw refusal(reading, "every LF byte became CRLF");
        } else if (replaced > CONVINCING + bytes.length / 100) {
            throw refusal(reading, "its bytes were re-encoded as text");
        } else if (returns == 0 && lineFeeds > 100 * CONVINCING && surplus < 0 && -surplus < file.size() / 50.0) {
            throw refusal(reading, "its CR bytes were removed");
        } else if (pairs == 0 && surplus < 0 && -surplus < file.size() / 10_000.0) {
            reading.warn("The file is " + (long) -surplus + " bytes short and has no CRLF pair. If a transfer turned"
                    + " those into LF, samples are shifted: compare it with the original.");
        }
    }

    public static UnusableInputException refusal(Reading reading, String sign) {
        return reading.refusal(cause(sign));
    }

    static String cause(String sign) {
        return "it was damaged in transfer (" + sign + "), so its samples are scrambled. Copy the original again in"
                + " binary mode.";
    }

    /** This keeps the length. It shows as one byte that never occurs, and another twice as common as its neighbours. */
    private static void checkSwappedLineEnds(byte[] bytes, Reading reading) {
        int[] counts = new int[256];
        for (byte value : bytes) {
            counts[value & 0xFF]++;
        }
        int usual = Math.min(counts['\n' + 1], counts['\r' - 1]);
        if (usual > 5 * CONVINCING
                && Math.min(counts['\n'], counts['\r']) == 0
                && Math.max(counts['\n'], counts['\r']) > 1.5 * usual) {
            reading.warn("The file may be damaged in transfer: its CR and LF bytes seem to have been made one, which"
                    + " changes some samples. Compare it with the original.");
        }
    }
}
