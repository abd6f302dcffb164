package vigil.cli.service;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import vigil.cli.kit.Console;

/** Reports to systemd, if that started the service. Java has no Unix datagram sockets, so systemd-notify speaks. */
final class Systemd {
    private static final long USUAL_WATCHDOG_MICROS = 60_000_000;

    private final Console console;
    private final boolean listening;
    private final long beatNanos;
    private long nextBeatNanos = System.nanoTime();

    Systemd(Console console) {
        this.console = console;
        Map<String, String> environment = console.environment();
        listening = environment.containsKey("NOTIFY_SOCKET");
        String watchdog = environment.getOrDefault("WATCHDOG_USEC", "");
        long micros = watchdog.matches("\\d{1,15}") ? Long.parseLong(watchdog) : USUAL_WATCHDOG_MICROS;
        beatNanos = TimeUnit.MICROSECONDS.toNanos(micros) / 4;
    }

    void ready() {
        send("READY=1");
    }

    /** Call it often, and only while the service is sound. */
    void beat() {
        if (System.nanoTime() - nextBeatNanos >= 0) {
            nextBeatNanos = System.nanoTime() + beatNanos;
            send("WATCHDOG=1");
        }
    }

    private void send(String message) {
        if (listening) {
            try {
                new ProcessBuilder("systemd-notify", message).inheritIO().start();
            } catch (IOException e) {
                console.warn("systemd was not told " + message + ": " + e.getMessage());
            }
        }
    }
}
