package vigil.formats.frames;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.ChannelKind;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.formats.channels.ChannelSet;
import vigil.formats.reading.FileRecording;
import vigil.formats.reading.Gaps;
import vigil.formats.reading.Limits;
import vigil.formats.reading.Reading;
import vigil.formats.reading.Rows;
import vigil.formats.reading.Timeline;
import vigil.formats.reading.Triggers;

/** What a reader found in a file, to be made into a recording. Values that are not numbers become gaps. */
public record FrameRecording(
        Frames frames, ChannelSet set, double rateHz, Timeline timeline, List<Event> events, Origin origin) {
    /** No scalp EEG stays below this, but all does when volts or millivolts are taken for microvolts. */
    private static final double LEAST_PLAUSIBLE_MICROVOLTS = 1;

    /** The result owns the frames' file. */
    public RecordingSource open(Reading reading) {
        if (frames.rows() == 0) {
            throw reading.refusal("it holds no samples.");
        }
        Limits.checkSeconds(reading, timeline.samples() / rateHz);
        Survey survey = new Survey(frames, set.channels(), set.scales());
        List<Channel> channels = withoutEmptyEeg(survey, reading);
        if (!channels.equals(set.channels())) {
            survey = new Survey(frames, channels, set.scales());
        }
        if (survey.largestEeg() > 0 && survey.largestEeg() < LEAST_PLAUSIBLE_MICROVOLTS) {
            reading.warn("No EEG value reaches 1 µV, so the file is probably in V or mV. If so, say it with --unit.");
        }
        List<Event> triggers = new ArrayList<>();
        survey.triggers()
                .forEach(line -> triggers.addAll(line.events(reading, row -> timeline.sampleOf(row) / rateHz)));
        List<Gap> gaps = gaps(survey, channels, reading);
        RecordingInfo info = new RecordingInfo(
                channels,
                rateHz,
                timeline.samples(),
                Triggers.joined(events, triggers, rateHz),
                gaps,
                origin,
                reading.warnings());
        boolean anyMissing =
                IntStream.range(0, channels.size()).mapToLong(survey::missing).sum() > 0;
        return new FileRecording(info, timeline, new FiniteRows(frames, set.scales(), anyMissing));
    }

    /** A channel that mostly has no values would otherwise turn the whole recording into a gap. */
    private List<Channel> withoutEmptyEeg(Survey survey, Reading reading) {
        List<Channel> channels = new ArrayList<>(set.channels());
        long fewest = IntStream.range(0, channels.size())
                .filter(i -> channels.get(i).isEeg())
                .mapToLong(survey::missing)
                .min()
                .orElseThrow();
        if (fewest == frames.rows()) {
            throw reading.refusal("its EEG channels hold no numbers.");
        }
        for (int i = 0; i < channels.size(); i++) {
            Channel channel = channels.get(i);
            if (channel.isEeg() && 2 * (survey.missing(i) - fewest) > frames.rows() - fewest) {
                reading.warn(channel.label() + " lacks most of its values, so it is set apart from the EEG.");
                channels.set(i, new Channel(channel.label(), ChannelKind.OTHER, channel.unit(), null));
            }
        }
        return channels;
    }

    private List<Gap> gaps(Survey survey, List<Channel> channels, Reading reading) {
        Limits.checkEvents(reading, survey.missingRows().size());
        List<Gap> gaps = new ArrayList<>(timeline.pauses());
        long lostRows = 0;
        for (Span rows : survey.missingRows()) {
            gaps.add(new Gap(
                    new Span(timeline.sampleOf(rows.start()), timeline.sampleOf(rows.end() - 1) + 1),
                    "the file has no values"));
            lostRows += rows.length();
        }
        if (lostRows > 0) {
            reading.warn(lostRows + " samples lack an EEG value (NaN or blank) and became gaps.");
        }
        for (int i = 0; i < channels.size(); i++) {
            if (survey.missing(i) > lostRows && channels.get(i).kind() != ChannelKind.TRIGGER) {
                reading.warn("Missing values of " + channels.get(i).label() + " are read as 0.");
            }
        }
        return Gaps.merged(gaps, timeline.samples());
    }

    private record FiniteRows(Frames frames, double[] scales, boolean anyMissing) implements Rows {
        @Override
        public void read(long firstRow, int count, float[][] into, int offset) {
            frames.read(firstRow, count, scales, into, offset);
            if (anyMissing) {
                for (float[] values : into) {
                    for (int i = offset; i < offset + count; i++) {
                        values[i] = Float.isFinite(values[i]) ? values[i] : 0;
                    }
                }
            }
        }

        @Override
        public void close() {
            frames.file().close();
        }
    }
}
