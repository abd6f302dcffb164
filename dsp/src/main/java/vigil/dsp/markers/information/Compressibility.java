package vigil.dsp.markers.information;

import java.util.Arrays;
import java.util.zip.Deflater;
import vigil.dsp.math.Robust;

/** How hard one epoch is to compress. It holds a native compressor, so it belongs to one thread and must be closed. */
final class Compressibility implements AutoCloseable {
    private static final int LEVELS = 32;

    private final Deflater deflater = new Deflater();

    /** The zlib bytes per sample, after the middle 80% of the amplitudes are spread over 32 letters. */
    double kolmogorov(float[] epoch) {
        float[] sorted = epoch.clone();
        Arrays.sort(sorted);
        int tenth = Math.max(1, epoch.length / 10);
        double low = sorted[tenth];
        double range = sorted[epoch.length - tenth] - low;
        byte[] letters = new byte[epoch.length];
        for (int i = 0; i < letters.length; i++) {
            double level = range > 0 ? Math.floor(LEVELS * (epoch[i] - low) / range) : 0;
            letters[i] = (byte) ('A' + (int) Math.max(0, Math.min(LEVELS - 1, level)));
        }
        deflater.reset();
        deflater.setInput(letters);
        deflater.finish();
        byte[] output = new byte[letters.length + 64];
        int bytes = 0;
        while (!deflater.finished()) {
            bytes += deflater.deflate(output);
        }
        return (double) bytes / epoch.length;
    }

    /** The LZ76 phrases of the epoch split at its median, scaled so that long random sequences give 1. */
    static double lempelZiv(float[] epoch) {
        double median = Robust.median(epoch);
        char[] bits = new char[epoch.length];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = epoch[i] > median ? '1' : '0';
        }
        return phrases(new String(bits)) * Math.log(bits.length) / Math.log(2) / bits.length;
    }

    /** Each phrase is the longest copy of an earlier start, and one symbol more. */
    static int phrases(String sequence) {
        int phrases = 0;
        for (int start = 0; start < sequence.length(); start += longestCopy(sequence, start) + 1) {
            phrases++;
        }
        return phrases;
    }

    private static int longestCopy(String sequence, int start) {
        int length = 0;
        // A longer copy cannot begin before the first shorter one, so the search never goes back.
        for (int earlier = 0; start + length < sequence.length(); length++) {
            earlier = sequence.indexOf(sequence.substring(start, start + length + 1), earlier);
            if (earlier == start) {
                break;
            }
        }
        return length;
    }

    @Override
    public void close() {
        deflater.end();
    }
}
