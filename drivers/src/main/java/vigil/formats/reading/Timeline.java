package vigil.formats.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Span;

/** Where a file's rows fall in time. Rows follow each other in the file even where the recording paused. */
public final class Timeline {
    private final List<Run> runs = new ArrayList<>(List.of(new Run(0, 0)));
    private final List<Gap> pauses = new ArrayList<>();
    private long rows;
    private long samples;

    /** Receives a run of rows and its place within the part that was asked for. */
    @FunctionalInterface
    public interface Visitor {
        void visit(long firstRow, int count, int offset);
    }

    private record Run(long firstRow, long firstSample) {}

    public static Timeline unbroken(long rows) {
        Timeline timeline = new Timeline();
        timeline.addRows(rows);
        return timeline;
    }

    public void addRows(long count) {
        rows += count;
        samples += count;
    }

    public void addPause(long length, String reason) {
        pauses.add(new Gap(new Span(samples, samples + length), reason));
        samples += length;
        runs.add(new Run(rows, samples));
    }

    public long rows() {
        return rows;
    }

    public long samples() {
        return samples;
    }

    public List<Gap> pauses() {
        return Collections.unmodifiableList(pauses);
    }

    public long sampleOf(long row) {
        Run run = runs.get(lastRunWhere(candidate -> candidate.firstRow <= row));
        return run.firstSample + row - run.firstRow;
    }

    public void forEachRun(Span part, Visitor visitor) {
        int first = lastRunWhere(run -> run.firstSample <= part.start());
        for (int i = first; i < runs.size() && runs.get(i).firstSample < part.end(); i++) {
            Run run = runs.get(i);
            long length = (i + 1 < runs.size() ? runs.get(i + 1).firstRow : rows) - run.firstRow;
            long start = Math.max(run.firstSample, part.start());
            long end = Math.min(run.firstSample + length, part.end());
            if (end > start) {
                visitor.visit(
                        run.firstRow + start - run.firstSample, (int) (end - start), (int) (start - part.start()));
            }
        }
    }

    private int lastRunWhere(Predicate<Run> reached) {
        int low = 0;
        int high = runs.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (reached.test(runs.get(middle))) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
