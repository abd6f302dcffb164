package vigil.recorder;

import java.util.ArrayList;
import java.util.List;
import vigil.drivers.Notice;
import vigil.dsp.signal.Event;
import vigil.recorder.live.TrendPoint;

/** What a running recording shows its viewers. Only the recent past is held; the store has all of it. */
public final class Observations {
    /** An hour. */
    private static final int MOST_TREND_POINTS = 720;

    private static final int MOST_NOTICES = 100;
    private static final int MOST_MARKS = 1000;

    private final List<Notice> faults = new ArrayList<>();
    private final List<Noticed> notices = new ArrayList<>();
    private final List<Event> marks = new ArrayList<>();
    private final List<TrendPoint> trend = new ArrayList<>();
    private long noticeCount;

    /** A notice with its sample. They are numbered from 1. */
    public record Noticed(long number, long sample, Notice notice) {}

    Observations() {}

    /** Those raised and not yet cleared. */
    public synchronized List<Notice> faults() {
        return List.copyOf(faults);
    }

    public synchronized List<Noticed> noticesAfter(long number) {
        return notices.stream().filter(noticed -> noticed.number() > number).toList();
    }

    public synchronized List<Event> marks() {
        return List.copyOf(marks);
    }

    public synchronized List<TrendPoint> trendAfter(long sample) {
        return trend.stream().filter(point -> point.sample() > sample).toList();
    }

    synchronized void add(long sample, Notice notice) {
        keep(notices, new Noticed(++noticeCount, sample, notice), MOST_NOTICES);
        if (notice.state() != Notice.State.MOMENTARY) {
            faults.removeIf(
                    fault -> fault.kind() == notice.kind() && fault.electrode().equals(notice.electrode()));
        }
        if (notice.state() == Notice.State.RAISED) {
            faults.add(notice);
        }
    }

    synchronized void add(Event mark) {
        keep(marks, mark, MOST_MARKS);
    }

    synchronized void add(TrendPoint point) {
        keep(trend, point, MOST_TREND_POINTS);
    }

    private static <T> void keep(List<T> recent, T item, int most) {
        recent.add(item);
        if (recent.size() > most) {
            recent.remove(0);
        }
    }
}
