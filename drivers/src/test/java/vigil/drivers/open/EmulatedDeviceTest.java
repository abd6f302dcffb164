package vigil.drivers.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.drivers.Device;
import vigil.drivers.Emulators;
import vigil.drivers.FrameSink;
import vigil.drivers.Notice;
import vigil.drivers.Streamed;
import vigil.drivers.profile.Profiles;

class EmulatedDeviceTest {
    @Test
    void theSeedAloneDecidesTheSignalWhateverTheSpeed() {
        assertThat(second(7, 20))
                .isEqualTo(second(7, OpenOptions.MAX_SPEED))
                .isNotEqualTo(second(8, OpenOptions.MAX_SPEED));
    }

    @Test
    void aPacedEmulatorNeverRunsAheadOfTheHostsClock() {
        try (Device device = Devices.open(Profiles.load("emulator"), Emulators.FAST.atSpeed(10))) {
            Streamed streamed = new Streamed(device.info());
            device.stream(streamed, 500, () -> {
                assertThat(device.sampleAt(System.nanoTime()).orElseThrow())
                        .isGreaterThanOrEqualTo(streamed.samples() - 1L);
                return false;
            });
            long now = System.nanoTime();
            assertThat(device.sampleAt(now + 100_000_000).orElseThrow()
                            - device.sampleAt(now).orElseThrow())
                    .isCloseTo(250, within(1L));
        }
    }

    @Test
    void electrodesHaveOffsetsOfTensOfMillivolts() {
        try (Device device = Emulators.open("emulator", "")) {
            Streamed streamed = Streamed.from(device, 0.1);
            assertThat(device.info().labels().stream()
                            .mapToDouble(label -> Math.abs(streamed.microvolts(label)[0]))
                            .max()
                            .orElseThrow())
                    .isBetween(20_000.0, 50_000.0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"emulator-32", "emulator-cyton"})
    void streamingAllocatesNothingPerSample(String profile) {
        try (Device device = Emulators.open(profile, "")) {
            Allocations sink = new Allocations();
            device.stream(sink, Allocations.LAST + 1, () -> false);
            assertThat(sink.bytes).as("bytes in 20,000 frames").isBetween(0L, 20_000L);
        }
    }

    private static float[] second(long seed, double speed) {
        try (Device device = Devices.open(
                Profiles.load("emulator"), OpenOptions.realTime(seed).atSpeed(speed))) {
            return Streamed.from(device, 1).microvolts("O1");
        }
    }

    private static final class Allocations implements FrameSink {
        static final int FIRST = 2000;
        static final int LAST = FIRST + 20_000;

        private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        private int frames;
        private long bytes;

        @Override
        public void frame(int[] counts, long leadOffMask) {
            if (frames == FIRST || frames == LAST) {
                bytes = threads.getCurrentThreadAllocatedBytes() - bytes;
            }
            frames++;
        }

        @Override
        public void gap(long samples, String reason) {
            throw new AssertionError(reason);
        }

        @Override
        public void notice(Notice notice) {
            throw new AssertionError(notice.text());
        }
    }
}
