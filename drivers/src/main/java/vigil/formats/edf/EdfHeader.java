package vigil.formats.edf;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.formats.io.FileBytes;
import vigil.formats.reading.Limits;
import vigil.formats.reading.Reading;

/**
 * The header, without the patient's field: people are known by a study code only.
 *
 * @param sampleBytes 2 for EDF, 3 for BDF
 * @param claimedRecords may be -1, wrong or NaN
 */
record EdfHeader(
        int sampleBytes,
        String recordingField,
        @Nullable LocalDateTime start,
        boolean discontinuous,
        double claimedRecords,
        double recordSeconds,
        List<EdfSignal> signals,
        long recordBytes) {
    static final int BLOCK_BYTES = 256;

    static EdfHeader read(FileBytes file, Reading reading) {
        byte[] fixed = block(file, 0, BLOCK_BYTES, reading);
        HeaderFields fields = new HeaderFields(fixed, reading);
        int sampleBytes = fields.text(8).endsWith("BIOSEMI") ? 3 : 2;
        fields.text(80);
        String recordingField = fields.text(80);
        LocalDateTime start = StartTimes.parse(fields.text(8), fields.text(8), recordingField, reading);
        double claimedBytes = fields.whole(8);
        boolean discontinuous = fields.text(44).matches("(?is)[EB]DF\\+D.*");
        double claimedRecords = fields.whole(8);
        double recordSeconds = fields.number(8);
        double count = fields.whole(4);
        if (count != Math.rint(count)) {
            throw reading.refusal("its header is damaged: the number of signals is not a number. Copy the file again.");
        }
        Limits.checkChannels(reading, (long) count);
        if (claimedBytes != BLOCK_BYTES * (count + 1)) {
            reading.warn("The header misstates its own length, which was worked out from the number of signals.");
        }
        byte[] entries = block(file, BLOCK_BYTES, BLOCK_BYTES * (int) count, reading);
        List<EdfSignal> signals = signals(new HeaderFields(entries, reading), (int) count, sampleBytes, reading);
        EdfSignal last = signals.get(signals.size() - 1);
        long recordBytes = last.offsetInRecord() + (long) sampleBytes * last.samplesPerRecord();
        if (recordBytes == 0) {
            throw reading.refusal("its header gives no signal any samples.");
        }
        return new EdfHeader(
                sampleBytes, recordingField, start, discontinuous, claimedRecords, recordSeconds, signals, recordBytes);
    }

    long dataStart() {
        return BLOCK_BYTES * (signals.size() + 1L);
    }

    long position(long record, EdfSignal signal) {
        return dataStart() + record * recordBytes + signal.offsetInRecord();
    }

    /** The file's size decides, since recorders that are cut off leave the header's count behind. */
    long countRecords(FileBytes file, Reading reading) {
        long records = (file.size() - dataStart()) / recordBytes;
        long spareBytes = (file.size() - dataStart()) % recordBytes;
        if (records == 0) {
            throw reading.refusal("it ends before its first data record is complete, so it holds no signal. It was"
                    + " cut short, or its header is damaged.");
        }
        if (claimedRecords != records) {
            String claim =
                    claimedRecords >= 0 ? "claims " + (long) claimedRecords + " data records" : "gives no record count";
            reading.warn("The header " + claim + "; the " + records + " records that the file holds were read.");
        }
        if (spareBytes > 0) {
            reading.warn("The last data record is incomplete; its " + spareBytes + " bytes were left out.");
        }
        return records;
    }

    private static byte[] block(FileBytes file, int position, int length, Reading reading) {
        if (file.size() < position + length) {
            throw reading.refusal("it is cut short inside its header. Copy the file again.");
        }
        return file.copy(position, length);
    }

    private static List<EdfSignal> signals(HeaderFields fields, int count, int sampleBytes, Reading reading) {
        List<String> labels = fields.texts(16, count);
        List<String> transducers = fields.texts(80, count);
        List<String> units = fields.texts(8, count);
        double[] physicalMin = fields.numbers(8, count, false);
        double[] physicalMax = fields.numbers(8, count, false);
        double[] digitalMin = fields.numbers(8, count, true);
        double[] digitalMax = fields.numbers(8, count, true);
        fields.texts(80, count);
        double[] samples = fields.numbers(8, count, true);
        List<EdfSignal> signals = new ArrayList<>();
        long offset = 0;
        for (int i = 0; i < count; i++) {
            if (!(samples[i] >= 0 && samples[i] < 1e8) || samples[i] != Math.rint(samples[i])) {
                throw reading.refusal("its header is damaged: signal " + (i + 1) + " has no valid number of samples"
                        + " per record. Copy the file again.");
            }
            signals.add(new EdfSignal(
                    labels.get(i),
                    transducers.get(i),
                    units.get(i),
                    physicalMin[i],
                    physicalMax[i],
                    digitalMin[i],
                    digitalMax[i],
                    (int) samples[i],
                    offset));
            offset += sampleBytes * (long) samples[i];
        }
        return signals;
    }
}
