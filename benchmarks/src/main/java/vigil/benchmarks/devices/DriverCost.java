package vigil.benchmarks.devices;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import vigil.drivers.Device;
import vigil.drivers.FrameSink;
import vigil.drivers.Notice;
import vigil.drivers.open.Devices;
import vigil.drivers.open.OpenOptions;
import vigil.drivers.profile.Profiles;

/** The processor time and memory that driver and emulator take together, in real time. Argument: seconds to measure. */
public final class DriverCost implements FrameSink {
    private static final int WARM_UP_SECONDS = 15;

    private final ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final long firstFrame;
    private final long lastFrame;
    private long frames;
    private long lost;
    private long cpuNanos;
    private long bytes;

    private DriverCost(double rateHz, int seconds) {
        firstFrame = Math.round(WARM_UP_SECONDS * rateHz);
        lastFrame = firstFrame + Math.round(seconds * rateHz);
    }

    public static void main(String[] args) {
        int seconds = args.length > 0 ? Integer.parseInt(args[0]) : 20;
        System.out.println("| Profile | Share of one core | Bytes allocated | Frames | Lost |\n|---|---|---|---|---|");
        for (String name : List.of("emulator-32", "emulator", "emulator-cyton")) {
            try (Device device = Devices.open(Profiles.load(name), OpenOptions.realTime(1))) {
                DriverCost cost = new DriverCost(device.info().rateHz(), seconds);
                device.stream(cost, cost.lastFrame + 1, () -> false);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %.2f%% | %d | %d | %d |%n",
                        name,
                        100 * cost.cpuNanos / 1e9 / seconds,
                        cost.bytes,
                        cost.lastFrame - cost.firstFrame,
                        cost.lost);
            }
        }
    }

    @Override
    public void frame(int[] counts, long leadOffMask) {
        if (frames == firstFrame || frames == lastFrame) {
            cpuNanos = thread.getCurrentThreadCpuTime() - cpuNanos;
            bytes = thread.getCurrentThreadAllocatedBytes() - bytes;
        }
        frames++;
    }

    @Override
    public void gap(long samples, String reason) {
        lost += samples;
    }

    @Override
    public void notice(Notice notice) {
        System.err.println(notice.text());
    }
}
