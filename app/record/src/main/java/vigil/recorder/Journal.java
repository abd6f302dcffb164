package vigil.recorder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import vigil.drivers.Notice;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Gap;
import vigil.recorder.live.TrendPoint;

/** All that waits for storage besides frames. Any thread adds; an entry is due once the stream has reached it. */
final class Journal {
    /** Something that happened at a sample. */
    sealed interface Entry {}

    record Lost(Gap gap) implements Entry {}

    record Marked(Event event) implements Entry {}

    record Noticed(long sample, Notice notice) implements Entry {}

    record Measured(TrendPoint point) implements Entry {}

    private record Waiting(long sample, long order, Entry entry) {}

    private final Queue<Waiting> waiting =
            new PriorityQueue<>(Comparator.comparingLong(Waiting::sample).thenComparingLong(Waiting::order));
    private long added;

    synchronized void add(long dueSample, Entry entry) {
        waiting.add(new Waiting(dueSample, added++, entry));
    }

    /** Removes the entries due by that sample, in order of time. */
    synchronized List<Entry> takeUpTo(long sample) {
        List<Entry> due = new ArrayList<>();
        while (!waiting.isEmpty() && waiting.element().sample() <= sample) {
            due.add(waiting.remove().entry());
        }
        return due;
    }
}
