package vigil.formats.edf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import vigil.dsp.NumberText;
import vigil.dsp.Progress;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.CountSource;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.formats.counts.Counts;
import vigil.formats.reading.Blocks;

/**
 * Writes EDF+ or BDF+. Files are always continuous, with each gap filled and annotated: common readers ignore the
 * pauses of EDF+D and would misplace every later event.
 */
public enum EdfWriter {
    EDF(2),
    BDF(3);

    private static final double COARSE_MICROVOLTS = 0.5;

    private final int sampleBytes;

    EdfWriter(int sampleBytes) {
        this.sampleBytes = sampleBytes;
    }

    /** The channels' labels as the header will hold them. */
    public static List<String> labels(RecordingInfo info) {
        return HeaderText.labels(info);
    }

    /** Returns what was lost on the way, as warnings. The patient's code may be empty. */
    public List<String> write(RecordingSource recording, String patientCode, OutputStream out, Progress progress)
            throws IOException {
        CountSource source = Counts.of(recording, bits(), (done, total) -> progress.update(done, 3 * total));
        RecordingInfo info = source.info();
        RecordShape shape = RecordShape.of(info.rateHz(), info.samples());
        AnnotationWriter annotations = new AnnotationWriter(info, shape, sampleBytes);
        out.write(HeaderText.compose(info, this, patientCode, shape, annotations.bytesPerRecord() / sampleBytes));
        int blockLength = Math.max(1, Blocks.length(info) / shape.samples()) * shape.samples();
        long before = source instanceof Counts ? info.samples() / 2 : 0;
        byte[] bytes = new byte[shape.samples() * sampleBytes];
        for (long start = 0; start < info.samples(); start += blockLength) {
            Span block = new Span(start, Math.min(info.samples(), start + blockLength));
            int[][] counts = filled(source, block, blockLength);
            for (int from = 0; from < block.length(); from += shape.samples()) {
                for (int[] channel : counts) {
                    encode(channel, from, bytes);
                    out.write(bytes);
                }
                out.write(annotations.next((start + from) / shape.samples()));
            }
            progress.update(before + block.end(), before + info.samples());
        }
        return warnings(source, shape);
    }

    int bits() {
        return Byte.SIZE * sampleBytes;
    }

    /** Gaps and the end of the last record get the count nearest to zero. */
    private static int[][] filled(CountSource source, Span block, int length) {
        int[][] counts = source.readCounts(block);
        List<Gap> gaps = source.info().slice(block).gaps();
        for (int channel = 0; channel < counts.length; channel++) {
            int zero = Counts.nearest(
                    Objects.requireNonNull(source.info().channels().get(channel).calibration()), 0);
            counts[channel] = Arrays.copyOf(counts[channel], length);
            Arrays.fill(counts[channel], (int) block.length(), length, zero);
            for (Gap gap : gaps) {
                Arrays.fill(counts[channel], gap.span().from(), gap.span().to(), zero);
            }
        }
        return counts;
    }

    private void encode(int[] counts, int from, byte[] bytes) {
        int rail = 1 << (bits() - 1);
        for (int i = 0, at = 0; at < bytes.length; i++, at += sampleBytes) {
            int count = Math.max(-rail, Math.min(rail - 1, counts[from + i]));
            bytes[at] = (byte) count;
            bytes[at + 1] = (byte) (count >> 8);
            bytes[at + sampleBytes - 1] = (byte) (count >> (bits() - Byte.SIZE));
        }
    }

    private List<String> warnings(CountSource source, RecordShape shape) {
        List<String> warnings = new ArrayList<>();
        double step = source.info().channels().stream()
                .filter(Channel::isEeg)
                .mapToDouble(channel ->
                        Math.abs(Objects.requireNonNull(channel.calibration()).unitsPerCount()))
                .max()
                .orElse(0);
        if (source instanceof Counts && step > COARSE_MICROVOLTS) {
            warnings.add(NumberText.format(
                    "The signal's range is so wide that %d bits round it to steps of up to %.2g µV. %s keeps more.",
                    bits(), step, this == EDF ? "BDF" : "CSV"));
        }
        if (source.info().samples() % shape.samples() != 0) {
            warnings.add("The last data record was filled up. Other programs show the filling, annotated as "
                    + Marks.GAP + ".");
        }
        if (!labels(source.info()).equals(source.info().labels())) {
            warnings.add("Some channel labels were changed to fit 16 characters of ASCII.");
        }
        return warnings;
    }
}
