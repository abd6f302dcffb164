package vigil.dsp.signal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * All about a recording but its samples.
 *
 * @param rateHz the nominal rate, shared by all channels
 * @param samples the length per channel, gaps included
 * @param gaps in order of time
 * @param warnings what a reader repaired or doubts, in plain words
 */
public record RecordingInfo(
        List<Channel> channels,
        double rateHz,
        long samples,
        List<Event> events,
        List<Gap> gaps,
        Origin origin,
        List<String> warnings) {
    public RecordingInfo {
        if (!(rateHz > 0) || samples < 0) {
            throw new IllegalArgumentException("not a recording: " + samples + " samples at " + rateHz + " Hz");
        }
        channels = List.copyOf(channels);
        events = events.stream()
                .sorted(Comparator.comparingDouble(Event::onsetSeconds))
                .toList();
        gaps = gaps.stream()
                .sorted(Comparator.comparingLong(gap -> gap.span().start()))
                .toList();
        warnings = List.copyOf(warnings);
    }

    public double seconds() {
        return samples / rateHz;
    }

    public List<String> labels() {
        return channels.stream().map(Channel::label).toList();
    }

    public List<String> labels(ChannelKind kind) {
        return channels.stream()
                .filter(channel -> channel.kind() == kind)
                .map(Channel::label)
                .toList();
    }

    /** Returns -1 when there is no such channel. */
    public int indexOf(String label) {
        return labels().indexOf(label);
    }

    public long lostSamples() {
        return samples - stretches().stream().mapToLong(Span::length).sum();
    }

    /** The unbroken runs of signal between the gaps. */
    public List<Span> stretches() {
        List<Span> stretches = new ArrayList<>();
        long next = 0;
        for (Gap gap : gaps) {
            long end = Math.min(gap.span().start(), samples);
            if (end > next) {
                stretches.add(new Span(next, end));
            }
            next = Math.max(next, gap.span().end());
        }
        if (next < samples) {
            stretches.add(new Span(next, samples));
        }
        return stretches;
    }

    /** The stretches cut into so many samples each. The last piece of a stretch may be shorter. */
    public List<Span> pieces(long length) {
        List<Span> pieces = new ArrayList<>();
        for (Span stretch : stretches()) {
            for (long start = stretch.start(); start < stretch.end(); start += length) {
                pieces.add(new Span(start, Math.min(start + length, stretch.end())));
            }
        }
        return pieces;
    }

    /** Describes a part of the recording, with times counted from that part's start. */
    public RecordingInfo slice(Span part) {
        if (part.end() > samples) {
            throw new IllegalArgumentException(part + " reaches past the recording's " + samples + " samples");
        }
        double startSeconds = part.start() / rateHz;
        // The outer ends stay open, so an event stamped just outside the signal is never dropped.
        double from = part.start() == 0 ? Double.NEGATIVE_INFINITY : startSeconds;
        double to = part.end() == samples ? Double.POSITIVE_INFINITY : part.end() / rateHz;
        List<Event> keptEvents = events.stream()
                .filter(event -> event.onsetSeconds() >= from && event.onsetSeconds() < to)
                .map(event -> new Event(event.onsetSeconds() - startSeconds, event.durationSeconds(), event.text()))
                .toList();
        List<Gap> keptGaps = new ArrayList<>();
        for (Gap gap : gaps) {
            if (gap.span().overlaps(part)) {
                long start = Math.max(gap.span().start(), part.start()) - part.start();
                long end = Math.min(gap.span().end(), part.end()) - part.start();
                keptGaps.add(new Gap(new Span(start, end), gap.reason()));
            }
        }
        return new RecordingInfo(channels, rateHz, part.length(), keptEvents, keptGaps, origin, warnings);
    }

    public RecordingInfo withChannels(List<Channel> others) {
        return new RecordingInfo(others, rateHz, samples, events, gaps, origin, warnings);
    }

    public RecordingInfo withEvents(List<Event> others) {
        return new RecordingInfo(channels, rateHz, samples, others, gaps, origin, warnings);
    }
}
