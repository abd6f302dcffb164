package vigil.bedside.http;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Drops a viewer that has stopped reading, which would otherwise hold a thread for ever. The JDK's server has no write
 * timeout, but interrupting a thread that is blocked on a channel closes that channel.
 */
final class StallWatch implements AutoCloseable {
    private static final int PIECE_BYTES = 32 * 1024;

    private final Map<Thread, Long> writingSinceNanos = new HashMap<>();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(WebServer::daemon);

    @SuppressWarnings("FutureReturnValueIgnored") // shutting the timer down ends the rounds
    StallWatch(Duration patience) {
        long nanos = patience.toNanos();
        timer.scheduleWithFixedDelay(() -> interruptStalled(nanos), nanos, nanos / 2, TimeUnit.NANOSECONDS);
    }

    /** In pieces, so that a slow link that still moves is not taken for a stalled one. */
    void write(OutputStream connection, byte[] bytes) throws IOException {
        try {
            for (int start = 0; start < bytes.length; start += PIECE_BYTES) {
                begin();
                connection.write(bytes, start, Math.min(PIECE_BYTES, bytes.length - start));
            }
            connection.flush();
        } finally {
            end();
        }
    }

    @Override
    public void close() {
        timer.shutdown();
    }

    private synchronized void begin() {
        writingSinceNanos.put(Thread.currentThread(), System.nanoTime());
    }

    private synchronized void end() {
        writingSinceNanos.remove(Thread.currentThread());
    }

    private synchronized void interruptStalled(long patienceNanos) {
        writingSinceNanos.forEach((thread, since) -> {
            if (System.nanoTime() - since > patienceNanos) {
                thread.interrupt();
            }
        });
    }
}
