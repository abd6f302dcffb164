package vigil.formats.edf;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vigil.dsp.signal.ChannelKind;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Span;

/** How Vigil writes into EDF+ what the format has no field for, and finds it again. */
final class Marks {
    /** MNE-Python's name for time without signal, so that its users skip a gap too. */
    static final String GAP = "BAD_ACQ_SKIP";

    /** Fills up the last record, and is not part of the recording. */
    static final String PADDING = "padding";

    static final String SIMULATED = "SIMULATED";
    static final String REFERENCE = "reference=";
    static final String MAINS = "mains=";

    private Marks() {}

    static Optional<Gap> gap(Event event, double rateHz) {
        if (!event.text().startsWith(GAP) || event.onsetSeconds() < 0 || event.durationSeconds() <= 0) {
            return Optional.empty();
        }
        long start = event.sample(rateHz);
        String reason = event.text().substring(GAP.length()).strip();
        Span span = new Span(start, start + Math.round(event.durationSeconds() * rateHz));
        return Optional.of(new Gap(span, reason.isEmpty() ? "marked as not recorded" : reason));
    }

    static Origin origin(String recordingField, @Nullable String labelledReference, @Nullable LocalDateTime start) {
        List<String> words = List.of(recordingField.split(" ", -1));
        if (!words.contains("Vigil")) {
            return new Origin(false, null, labelledReference, start);
        }
        Integer mainsHz = null;
        String reference = labelledReference;
        for (String word : words) {
            if (word.equals(MAINS + 50) || word.equals(MAINS + 60)) {
                mainsHz = Integer.valueOf(word.substring(MAINS.length()));
            } else if (word.startsWith(REFERENCE)) {
                reference = word.substring(REFERENCE.length()).replace('_', ' ');
            }
        }
        return new Origin(words.contains(SIMULATED), mainsHz, reference, start);
    }

    /** The transducer field holds a channel's kind when Vigil wrote the file. */
    static String transducer(ChannelKind kind) {
        return "Vigil " + kind;
    }

    static @Nullable ChannelKind kind(String transducer) {
        for (ChannelKind kind : ChannelKind.values()) {
            if (transducer.startsWith("Vigil ") && transducer.endsWith(kind.name())) {
                return kind;
            }
        }
        return null;
    }
}
