package vigil.formats.edf;

import java.util.List;
import java.util.Objects;
import vigil.dsp.signal.Calibration;
import vigil.dsp.signal.Channel;
import vigil.formats.io.FileBytes;
import vigil.formats.reading.Rows;
import vigil.formats.reading.Triggers;

/** Decodes data records. Signals at another rate than the recording's are brought to it. */
final class EdfRows implements Rows {
    private static final int PIECE = 1 << 14;

    private final FileBytes file;
    private final EdfHeader header;
    private final List<EdfSignal> signals;
    private final List<Channel> channels;
    private final long records;
    private final int rowsPerRecord;

    EdfRows(FileBytes file, EdfHeader header, EdfChannels set, long records) {
        this.file = file;
        this.header = header;
        this.signals = set.signals();
        this.channels = set.channels();
        this.records = records;
        this.rowsPerRecord = set.rowsPerRecord();
    }

    @Override
    public void read(long firstRow, int count, float[][] into, int offset) {
        int done = 0;
        while (done < count) {
            // Record by record, so that the file is passed through once.
            int length = runLength(rowsPerRecord, firstRow + done, count - done);
            for (int channel = 0; channel < into.length; channel++) {
                if (signals.get(channel).samplesPerRecord() == rowsPerRecord) {
                    readValues(channel, firstRow + done, length, into[channel], offset + done);
                }
            }
            done += length;
        }
        for (int channel = 0; channel < into.length; channel++) {
            if (signals.get(channel).samplesPerRecord() != rowsPerRecord) {
                readConverted(channel, firstRow, count, into[channel], offset);
            }
        }
    }

    /** For files with a single rate. */
    void readCounts(long firstRow, int count, int[][] into, int offset) {
        int done = 0;
        while (done < count) {
            int length = runLength(rowsPerRecord, firstRow + done, count - done);
            for (int channel = 0; channel < into.length; channel++) {
                decode(signals.get(channel), firstRow + done, length, into[channel], offset + done);
            }
            done += length;
        }
    }

    /** Read at the channel's own rate, so that no pulse is lost to resampling. */
    Triggers triggers(int channel) {
        EdfSignal signal = signals.get(channel);
        Calibration calibration = Objects.requireNonNull(channels.get(channel).calibration());
        // BioSemi keeps the amplifier's state in the upper byte of Status, whatever limits the header gives.
        boolean status = header.sampleBytes() == 3 && signal.label().equalsIgnoreCase("Status");
        Triggers triggers = new Triggers(channels.get(channel).label());
        int[] counts = new int[PIECE];
        long sample = 0;
        while (sample < records * signal.samplesPerRecord()) {
            int length = runLength(signal.samplesPerRecord(), sample, PIECE);
            decode(signal, sample, length, counts, 0);
            for (int i = 0; i < length; i++) {
                triggers.accept(status ? counts[i] & 0xFFFF : (int) Math.round(calibration.value(counts[i])));
            }
            sample += length;
        }
        return triggers;
    }

    @Override
    public void close() {
        file.close();
    }

    private void readConverted(int channel, long firstRow, int count, float[] into, int offset) {
        int own = signals.get(channel).samplesPerRecord();
        boolean smooth = channels.get(channel).unit().equals(Channel.MICROVOLTS);
        RateChange.Signal signal = (first, length, values) -> readValues(channel, first, length, values, 0);
        new RateChange(own, rowsPerRecord, records * own, smooth).read(signal, firstRow, count, into, offset);
    }

    private void readValues(int channel, long first, int count, float[] into, int offset) {
        Calibration calibration = Objects.requireNonNull(channels.get(channel).calibration());
        double perCount = calibration.unitsPerCount();
        EdfSignal signal = signals.get(channel);
        int done = 0;
        while (done < count) {
            int length = runLength(signal.samplesPerRecord(), first + done, count - done);
            int from = locate(signal, first + done, length);
            if (header.sampleBytes() == 2) {
                scale16(file.window(), from, perCount, calibration.offset(), into, offset + done, length);
            } else {
                scale24(file.window(), from, perCount, calibration.offset(), into, offset + done, length);
            }
            done += length;
        }
    }

    /** The samples lie in one record. */
    private void decode(EdfSignal signal, long first, int length, int[] into, int offset) {
        int from = locate(signal, first, length);
        byte[] bytes = file.window();
        if (header.sampleBytes() == 2) {
            for (int i = 0; i < length; i++) {
                into[offset + i] = int16(bytes, from + 2 * i);
            }
        } else {
            for (int i = 0; i < length; i++) {
                into[offset + i] = int24(bytes, from + 3 * i);
            }
        }
    }

    /** How many of the wanted samples make one piece, which ends with its record at the latest. */
    private static int runLength(int samplesPerRecord, long first, int wanted) {
        return Math.min(Math.min(wanted, PIECE), samplesPerRecord - (int) (first % samplesPerRecord));
    }

    private int locate(EdfSignal signal, long first, int length) {
        long record = header.position(first / signal.samplesPerRecord(), signal);
        return file.load(
                record + first % signal.samplesPerRecord() * header.sampleBytes(), length * header.sampleBytes());
    }

    private static void scale16(
            byte[] bytes, int from, double perCount, double zero, float[] into, int offset, int length) {
        for (int i = 0; i < length; i++) {
            into[offset + i] = (float) (int16(bytes, from + 2 * i) * perCount + zero);
        }
    }

    private static void scale24(
            byte[] bytes, int from, double perCount, double zero, float[] into, int offset, int length) {
        for (int i = 0; i < length; i++) {
            into[offset + i] = (float) (int24(bytes, from + 3 * i) * perCount + zero);
        }
    }

    private static int int16(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) | bytes[at + 1] << 8;
    }

    private static int int24(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8 | bytes[at + 2] << 16;
    }
}
