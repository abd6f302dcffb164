package vigil.dsp.erp;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;

/** Flashes that follow each other in one recording, with the signal around them. Only one is in memory at a time. */
record Block(RecordingSource source, Span span, List<Flash> flashes) {
    private static final double LONGEST_SECONDS = 600;
    /** Lets the 0.1 Hz high-pass settle, and holds the rest of a trial's flicker. */
    private static final double MARGIN_SECONDS = 20;

    /** Never cuts within a trial. Flashes that lie outside the signal are in no block. */
    static List<Block> of(RecordingSource source, List<Flash> all) {
        List<Flash> flashes = all.stream()
                .filter(flash -> flash.onsetSeconds() >= 0
                        && flash.onsetSeconds() < source.info().seconds())
                .toList();
        List<Block> blocks = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= flashes.size(); next++) {
            if (next == flashes.size() || startsBlock(flashes.get(first), flashes.get(next - 1), flashes.get(next))) {
                blocks.add(around(source, flashes.subList(first, next)));
                first = next;
            }
        }
        return blocks;
    }

    Recording read(List<String> labels) {
        return source.read(span).pick(labels);
    }

    double startSeconds() {
        return span.start() / source.info().rateHz();
    }

    private static boolean startsBlock(Flash first, Flash previous, Flash flash) {
        boolean sameTrial = flash.trial() != null && Objects.equals(flash.trial(), previous.trial());
        return !sameTrial && flash.onsetSeconds() - first.onsetSeconds() > LONGEST_SECONDS;
    }

    private static Block around(RecordingSource source, List<Flash> flashes) {
        double rateHz = source.info().rateHz();
        long from = (long) ((flashes.get(0).onsetSeconds() - MARGIN_SECONDS) * rateHz);
        long to = (long) ((flashes.get(flashes.size() - 1).onsetSeconds() + MARGIN_SECONDS) * rateHz);
        return new Block(
                source, new Span(Math.max(0, from), Math.min(source.info().samples(), to)), flashes);
    }
}
