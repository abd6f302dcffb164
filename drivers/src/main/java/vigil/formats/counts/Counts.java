package vigil.formats.counts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import vigil.dsp.Progress;
import vigil.dsp.signal.Calibration;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.ChannelKind;
import vigil.dsp.signal.CountSource;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.formats.reading.Blocks;

/** Any recording as counts of a given width. Counts that fit already are left exactly as they are. */
public final class Counts implements CountSource {
    /** Keeps the largest value off the rails, where cleaning would take it for a saturated amplifier. */
    private static final double HEADROOM = 0.01;

    /** Limits of this many digits survive the eight characters of an EDF header unchanged. */
    private static final int LIMIT_DIGITS = 6;

    private final RecordingSource source;
    private final RecordingInfo info;

    private Counts(RecordingSource source, RecordingInfo info) {
        this.source = source;
        this.info = info;
    }

    /** Reads the source once to find each channel's range, unless it has fitting counts. Closing closes the source. */
    public static CountSource of(RecordingSource source, int bits, Progress progress) {
        int rail = 1 << (bits - 1);
        boolean fits = source.info().channels().stream()
                .map(Channel::calibration)
                .allMatch(scale -> scale != null && scale.minCount() >= -rail && scale.maxCount() < rail);
        if (fits && source instanceof CountSource counts) {
            return counts;
        }
        float[][] ranges = ranges(source, progress);
        List<Channel> channels = new ArrayList<>();
        for (Channel channel : source.info().channels()) {
            float[] range = ranges[channels.size()];
            boolean codes = channel.kind() == ChannelKind.TRIGGER && range[0] >= -rail && range[1] < rail;
            Calibration calibration =
                    codes ? new Calibration(1, 0, -rail, rail - 1) : covering(range[0], range[1], rail);
            channels.add(new Channel(channel.label(), channel.kind(), channel.unit(), calibration));
        }
        return new Counts(source, source.info().withChannels(channels));
    }

    /** The count that comes closest to a value. */
    public static int nearest(Calibration calibration, double value) {
        long count = Math.round((value - calibration.offset()) / calibration.unitsPerCount());
        return (int) Math.max(calibration.minCount(), Math.min(calibration.maxCount(), count));
    }

    @Override
    public RecordingInfo info() {
        return info;
    }

    @Override
    public Recording read(Span part) {
        return new Recording(info.slice(part), source.read(part).data());
    }

    @Override
    public int[][] readCounts(Span part) {
        float[][] values = source.read(part).data();
        int[][] counts = new int[values.length][Math.toIntExact(part.length())];
        for (int channel = 0; channel < values.length; channel++) {
            Calibration calibration =
                    Objects.requireNonNull(info.channels().get(channel).calibration());
            for (int i = 0; i < counts[channel].length; i++) {
                counts[channel][i] = nearest(calibration, values[channel][i]);
            }
        }
        return counts;
    }

    @Override
    public void close() {
        source.close();
    }

    private static float[][] ranges(RecordingSource source, Progress progress) {
        float[][] ranges = new float[source.info().channels().size()][2];
        boolean first = true;
        for (Span block : Blocks.ofSignal(source.info())) {
            float[][] data = source.read(block).data();
            for (int channel = 0; channel < data.length; channel++) {
                float low = first ? data[channel][0] : ranges[channel][0];
                float high = first ? data[channel][0] : ranges[channel][1];
                for (float value : data[channel]) {
                    low = Math.min(low, value);
                    high = Math.max(high, value);
                }
                ranges[channel][0] = low;
                ranges[channel][1] = high;
            }
            first = false;
            progress.update(block.end(), source.info().samples());
        }
        return ranges;
    }

    private static Calibration covering(double lowest, double highest, int rail) {
        double margin = highest > lowest ? HEADROOM * (highest - lowest) : 1 + HEADROOM * Math.abs(highest);
        double low = rounded(lowest - margin, RoundingMode.FLOOR);
        double high = rounded(highest + margin, RoundingMode.CEILING);
        double perCount = (high - low) / (2.0 * rail - 1);
        return new Calibration(perCount, low + perCount * rail, -rail, rail - 1);
    }

    private static double rounded(double limit, RoundingMode outwards) {
        return BigDecimal.valueOf(limit)
                .setScale(LIMIT_DIGITS - 1, outwards)
                .round(new MathContext(LIMIT_DIGITS, outwards))
                .doubleValue();
    }
}
