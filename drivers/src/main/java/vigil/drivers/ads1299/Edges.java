package vigil.drivers.ads1299;

import vigil.drivers.link.DataReadyLine;
import vigil.drivers.link.HostClock;

/**
 * Waits until every watched chip has a new conversion. Chips on separate clocks are thereby paced by the slowest: a
 * faster one now and then skips a conversion, and none is ever read twice.
 */
final class Edges {
    private static final long PATIENCE_NANOS = 100 * HostClock.MILLISECOND;

    private final DataReadyLine[] lines;
    private boolean uneven;

    Edges(DataReadyLine[] lines) {
        this.lines = lines;
    }

    /** Returns when the last of the chips was ready, or {@link DataReadyLine#NO_EDGE}. */
    long await() {
        long latest = DataReadyLine.NO_EDGE;
        for (DataReadyLine line : lines) {
            long edge = line.nextEdge(PATIENCE_NANOS);
            if (edge == DataReadyLine.NO_EDGE) {
                return edge;
            }
            latest = Math.max(latest, edge);
        }
        return Math.max(latest, drain());
    }

    /** Whether the chips had made different numbers of conversions by the last {@link #await}. */
    boolean uneven() {
        return uneven;
    }

    /** The chip holds only its newest frame, so older edges are of no use. Returns the newest. */
    long drain() {
        long latest = DataReadyLine.NO_EDGE;
        int firstCount = 0;
        uneven = false;
        for (int i = 0; i < lines.length; i++) {
            int count = 0;
            for (long edge = lines[i].nextEdge(0); edge != DataReadyLine.NO_EDGE; edge = lines[i].nextEdge(0)) {
                latest = Math.max(latest, edge);
                count++;
            }
            firstCount = i == 0 ? count : firstCount;
            uneven |= count != firstCount;
        }
        return latest;
    }
}
