package vigil.cli.files;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.cli.Cli;
import vigil.fixtures.Outcome;
import vigil.fixtures.Signals;

class LongRecordingTest {
    private static final int RATE_HZ = 160;
    private static final int MINUTES = 24 * 60;

    @TempDir
    Path folder;

    /** The samples alone would take 55 MB. */
    @Test
    void aDayIsAnalysedInASmallHeapAndAnyStretchOfItCanBePicked() throws IOException {
        Path day = alphaThenDelta();
        Cli cli = new Cli(folder.resolve("data"));

        Outcome whole = Outcome.of(cli.process(List.of("-Xmx32m"), "analyze", day, "--only", "spectrum", "--json"));
        assertThat((Double) whole.json("quality").get("clean_seconds")).isGreaterThan(0.99 * 60 * MINUTES);
        assertThat(whole.json("markers")).containsEntry("spectrum.Cz.peak_hz", 10.0);

        Outcome end = cli.run("analyze", day, "--only", "spectrum", "--from", 86_000, "--to", 86_100, "--json");
        assertThat(end.json("markers")).containsEntry("spectrum.Cz.peak_hz", 3.0);
    }

    /** An EDF of one channel in records of a minute: 10 Hz, and in the last hour 3 Hz. */
    private Path alphaThenDelta() throws IOException {
        String header = String.format(
                Locale.ROOT,
                "%-168s01.01.2500.00.00%-52d%-8d%-8d%-4d%-96s%-8s%-8d%-8d%-8d%-88d%-40d",
                "0",
                512,
                MINUTES,
                60,
                1,
                "Cz",
                "uV",
                -300,
                300,
                -3000,
                3000,
                60 * RATE_HZ);
        Path file = folder.resolve("day.edf");
        byte[] alpha = minute(10);
        byte[] delta = minute(3);
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write(header.getBytes(US_ASCII));
            for (int minute = 0; minute < MINUTES; minute++) {
                out.write(minute < MINUTES - 60 ? alpha : delta);
            }
        }
        return file;
    }

    private static byte[] minute(double frequencyHz) {
        int samples = 60 * RATE_HZ;
        ByteBuffer bytes = ByteBuffer.allocate(2 * samples).order(ByteOrder.LITTLE_ENDIAN);
        for (float value : Signals.sum(Signals.sine(20, frequencyHz, RATE_HZ, samples), Signals.noise(1, samples))) {
            bytes.putShort((short) Math.round(10 * value));
        }
        return bytes.array();
    }
}
