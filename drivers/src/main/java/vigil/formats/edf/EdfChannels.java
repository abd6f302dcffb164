package vigil.formats.edf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vigil.dsp.signal.Calibration;
import vigil.dsp.signal.Channel;
import vigil.formats.channels.ChannelSet;
import vigil.formats.channels.Declared;
import vigil.formats.reading.Reading;

/** The signals that hold samples, as calibrated channels. The recording's rate is that of its fastest EEG. */
record EdfChannels(
        List<EdfSignal> signals,
        List<Channel> channels,
        int rowsPerRecord,
        @Nullable String reference) {
    static EdfChannels of(EdfHeader header, Reading reading) {
        List<EdfSignal> signals = header.signals().stream()
                .filter(signal -> !signal.isAnnotations() && signal.samplesPerRecord() > 0)
                .toList();
        if (signals.isEmpty()) {
            throw reading.refusal("it holds annotations only and no EEG signal, as a hypnogram does. Name the"
                    + " recording that it belongs to.");
        }
        List<Declared> declared = signals.stream()
                .map(signal -> new Declared(signal.label(), signal.unit(), Marks.kind(signal.transducer())))
                .toList();
        ChannelSet set = ChannelSet.of(declared, ChannelSet.UnitRule.REQUIRED, reading);
        List<Channel> channels = new ArrayList<>();
        int rowsPerRecord = 0;
        for (int i = 0; i < signals.size(); i++) {
            Channel channel = calibrated(set.channels().get(i), signals.get(i), set.scales()[i], header, reading);
            channels.add(channel);
            rowsPerRecord =
                    Math.max(rowsPerRecord, channel.isEeg() ? signals.get(i).samplesPerRecord() : 0);
        }
        return new EdfChannels(signals, channels, rowsPerRecord, set.reference());
    }

    /** The labels of the channels that have another rate than the recording. */
    List<String> resampled() {
        return IntStream.range(0, signals.size())
                .filter(i -> signals.get(i).samplesPerRecord() != rowsPerRecord)
                .mapToObj(i -> channels.get(i).label())
                .toList();
    }

    private static Channel calibrated(
            Channel channel, EdfSignal signal, double scale, EdfHeader header, Reading reading) {
        Optional<Calibration> calibration = signal.calibration(scale);
        if (calibration.isEmpty() && channel.isEeg()) {
            throw reading.refusal("the physical or digital limits (minimum and maximum) of " + channel.label()
                    + " are equal or unreadable, so its scale is unknown. Export the file again, or set the channel"
                    + " apart with --montage '" + channel.label() + "=-'.");
        } else if (calibration.isEmpty()) {
            reading.warn("The limits of " + channel.label() + " are equal or unreadable, so it is left in counts.");
            int rail = 1 << (8 * header.sampleBytes() - 1);
            return new Channel(channel.label(), channel.kind(), "counts", new Calibration(1, 0, -rail, rail - 1));
        }
        if (signal.digitalMin() > signal.digitalMax() || signal.physicalMin() > signal.physicalMax()) {
            reading.warn("Some channels have their minimum and maximum swapped. The limits were applied as written,"
                    + " which inverts a channel where only one pair is swapped.");
        }
        return new Channel(channel.label(), channel.kind(), channel.unit(), calibration.get());
    }
}
