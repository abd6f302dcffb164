package vigil.protocol.page;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import vigil.bedside.Chromium;
import vigil.drivers.Device;

/** What a browser really showed and played, by its own instruments. */
record Witness(Chromium browser) {
    /** The time is NaN if the browser never presented it. */
    record Seen(String side, double wallMillis) {}

    /** Watches every page that is opened from now on. */
    static Witness in(Chromium browser) throws IOException {
        try (InputStream script = Witness.class.getResourceAsStream("/vigil/protocol/witness.js")) {
            String source = new String(script.readAllBytes(), StandardCharsets.UTF_8);
            browser.driver().executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", source));
        }
        return new Witness(browser);
    }

    void awaitReady() {
        browser.await("the witness", () -> Boolean.TRUE.equals(read("listening")));
    }

    List<Seen> flashes() {
        return seen("flashes");
    }

    List<Seen> sounds() {
        return seen("sounds");
    }

    /** The times at which that side's digit went dark. */
    double[] flickerMillis(String side) {
        return ((List<?>) read("flicker." + side))
                .stream().mapToDouble(time -> ((Number) time).doubleValue()).toArray();
    }

    /** A moment of the wall clock on the device's sample clock. Dithering undoes the rounding to a sample. */
    static double sampleSeconds(Device device, double wallMillis) {
        double nowMillis = Duration.between(Instant.EPOCH, Instant.now()).toNanos() / 1e6;
        long nanos = System.nanoTime() + Math.round((wallMillis - nowMillis) * 1e6);
        double rateHz = device.info().rateHz();
        return LongStream.range(-50, 50)
                        .map(step -> device.sampleAt(nanos + Math.round(step * 1e7 / rateHz))
                                .orElseThrow())
                        .average()
                        .orElseThrow()
                / rateHz;
    }

    private List<Seen> seen(String list) {
        return ((List<?>) read(list))
                .stream()
                        .map(item -> (Map<?, ?>) item)
                        .map(item -> new Seen(
                                (String) item.get("side"),
                                item.get("at") instanceof Number at ? at.doubleValue() : Double.NaN))
                        .toList();
    }

    private Object read(String field) {
        return browser.driver().executeScript("return witness." + field);
    }
}
