package vigil.dsp.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import vigil.dsp.Parallel;

/**
 * A recording in memory.
 *
 * @param data {@code [channel][sample]} in each channel's unit, NaN inside gaps and finite elsewhere. The arrays are
 *     shared between views, so nobody changes them.
 */
public record Recording(RecordingInfo info, float[][] data) implements RecordingSource {
    public Recording {
        if (data.length != info.channels().size()) {
            throw new IllegalArgumentException(
                    data.length + " rows for " + info.channels().size() + " channels");
        }
        for (float[] row : data) {
            if (row.length != info.samples()) {
                throw new IllegalArgumentException("a row has " + row.length + " samples, not " + info.samples());
            }
        }
    }

    /** EEG channels with no events or gaps. */
    public static Recording ofEeg(List<String> labels, double rateHz, float[][] microvolts, Origin origin) {
        List<Channel> channels = labels.stream().map(Channel::eeg).toList();
        int samples = microvolts.length == 0 ? 0 : microvolts[0].length;
        return new Recording(
                new RecordingInfo(channels, rateHz, samples, List.of(), List.of(), origin, List.of()), microvolts);
    }

    public double rateHz() {
        return info.rateHz();
    }

    public int samples() {
        return (int) info.samples();
    }

    public List<String> labels() {
        return info.labels();
    }

    public float[] channel(String label) {
        return data[requireIndex(label)];
    }

    /** A view of those channels, in that order. */
    public Recording pick(List<String> labels) {
        List<Channel> channels = new ArrayList<>();
        float[][] rows = new float[labels.size()][];
        for (int i = 0; i < rows.length; i++) {
            int index = requireIndex(labels.get(i));
            channels.add(info.channels().get(index));
            rows[i] = data[index];
        }
        return new Recording(info.withChannels(channels), rows);
    }

    /** A view of the EEG channels alone. */
    public Recording eeg() {
        return pick(info.labels(ChannelKind.EEG));
    }

    /** A view of the ECG leads alone; often there is none. */
    public Recording ecg() {
        return pick(info.labels(ChannelKind.ECG));
    }

    /** The same channels and times with processed values. */
    public Recording withData(float[][] processed) {
        return new Recording(
                info.withChannels(info.channels().stream()
                        .map(Channel::withoutCalibration)
                        .toList()),
                processed);
    }

    /** Processes each channel into a new row, on all cores. */
    public Recording map(UnaryOperator<float[]> process) {
        return withData(Parallel.map(data.length, channel -> process.apply(data[channel]))
                .toArray(float[][]::new));
    }

    @Override
    public Recording read(Span part) {
        if (part.start() == 0 && part.end() == info.samples()) {
            return this;
        }
        RecordingInfo sliced = info.slice(part);
        float[][] rows = new float[data.length][];
        Arrays.setAll(rows, channel -> Arrays.copyOfRange(data[channel], part.from(), part.to()));
        return new Recording(sliced, rows);
    }

    @Override
    public void close() {}

    private int requireIndex(String label) {
        int index = info.indexOf(label);
        if (index < 0) {
            throw new IllegalArgumentException("no channel " + label + " among " + labels());
        }
        return index;
    }
}
