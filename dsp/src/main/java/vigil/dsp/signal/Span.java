package vigil.dsp.signal;

/** The samples from {@code start} up to, but not including, {@code end}. */
public record Span(long start, long end) {
    public Span {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException("not a span of samples: " + start + " to " + end);
        }
    }

    public long length() {
        return end - start;
    }

    public boolean overlaps(Span other) {
        return start < other.end && other.start < end;
    }

    /** For indexing an in-memory recording. */
    public int from() {
        return Math.toIntExact(start);
    }

    /** For indexing an in-memory recording. */
    public int to() {
        return Math.toIntExact(end);
    }
}
