package vigil.store.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import vigil.dsp.FailureException;
import vigil.dsp.NumberText;
import vigil.dsp.signal.Calibration;
import vigil.dsp.signal.CountSource;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.store.codec.ChunkCodec;
import vigil.store.codec.FloatBits;

/** A stored recording as it was when opened. Damaged stretches are gaps, with a warning. */
public class StoredSignal implements RecordingSource {
    private final Chunks chunks;
    private final RecordingInfo info;
    private final ChunkCodec codec = new ChunkCodec();

    private StoredSignal(Chunks chunks, RecordingInfo info) {
        this.chunks = chunks;
        this.info = info;
    }

    /** Checks every chunk first, since all gaps have to be known before anything is read. */
    public static RecordingSource open(Chunks chunks, RecordingInfo stored, boolean counts) {
        RecordingInfo info = withDamage(stored, Damage.find(chunks, stored));
        return counts ? new Counts(chunks, info) : new StoredSignal(chunks, info);
    }

    @Override
    public final RecordingInfo info() {
        return info;
    }

    @Override
    public final Recording read(Span part) {
        RecordingInfo sliced = info.slice(part);
        float[][] data = new float[info.channels().size()][Math.toIntExact(part.length())];
        decode(part, (channel, values, from, to, count) -> convert(channel, values, from, data[channel], to, count));
        sliced.gaps().forEach(gap -> Arrays.stream(data).forEach(gap::blank));
        return new Recording(sliced, data);
    }

    @Override
    public final void close() {}

    void convert(int channel, int[] values, int from, float[] target, int to, int count) {
        for (int i = 0; i < count; i++) {
            target[to + i] = FloatBits.toFloat(values[from + i]);
        }
    }

    final void decode(Span part, Sink sink) {
        long[] missing = {part.length() - info.slice(part).lostSamples()};
        Span starts = new Span(Math.max(0, part.start() - ChunkCodec.MAX_FRAMES + 1), part.end());
        chunks.eachIntact(starts, chunk -> missing[0] -= decode(chunk, part, sink));
        if (missing[0] > 0) {
            throw new FailureException("Part of the recording was removed or damaged while it was being read. Run"
                    + " 'vigil verify', then try again.");
        }
    }

    private int decode(Chunk chunk, Span part, Sink sink) {
        long start = Math.max(chunk.firstSample(), part.start());
        int count = (int) (Math.min(chunk.end(), part.end()) - start);
        if (count <= 0) {
            return 0;
        }
        int[][] values = codec.decode(chunk.data(), info.channels().size(), chunk.samples())
                .orElseThrow(() ->
                        new FailureException("The recording's channels do not match its signal. Run 'vigil verify'."));
        for (int channel = 0; channel < values.length; channel++) {
            sink.accept(
                    channel, values[channel], (int) (start - chunk.firstSample()), (int) (start - part.start()), count);
        }
        return count;
    }

    private static RecordingInfo withDamage(RecordingInfo info, List<Span> damaged) {
        if (damaged.isEmpty()) {
            return info;
        }
        List<Gap> gaps = new ArrayList<>(info.gaps());
        damaged.forEach(span -> gaps.add(new Gap(span, "damaged in storage")));
        List<String> warnings = new ArrayList<>(info.warnings());
        warnings.add(NumberText.format(
                "%.1f s of this recording are damaged in storage and count as gaps; 'vigil verify' names them.",
                damaged.stream().mapToLong(Span::length).sum() / info.rateHz()));
        return new RecordingInfo(
                info.channels(), info.rateHz(), info.samples(), info.events(), gaps, info.origin(), warnings);
    }

    /** Takes a run of one channel's values. */
    interface Sink {
        void accept(int channel, int[] values, int from, int to, int count);
    }

    private static final class Counts extends StoredSignal implements CountSource {
        Counts(Chunks chunks, RecordingInfo info) {
            super(chunks, info);
        }

        @Override
        public int[][] readCounts(Span part) {
            int[][] counts = new int[info().channels().size()][Math.toIntExact(part.length())];
            decode(
                    part,
                    (channel, values, from, to, count) -> System.arraycopy(values, from, counts[channel], to, count));
            return counts;
        }

        @Override
        void convert(int channel, int[] values, int from, float[] target, int to, int count) {
            Calibration calibration =
                    Objects.requireNonNull(info().channels().get(channel).calibration());
            for (int i = 0; i < count; i++) {
                target[to + i] = (float) calibration.value(values[from + i]);
            }
        }
    }
}
