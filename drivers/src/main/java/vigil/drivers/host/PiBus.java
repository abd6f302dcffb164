package vigil.drivers.host;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiChipSelect;
import com.pi4j.io.spi.SpiMode;
import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioDException;
import com.pi4j.library.gpiod.internal.GpioLine;
import com.pi4j.library.gpiod.internal.GpioLineEvent;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpiProvider;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vigil.drivers.link.DataReadyLine;
import vigil.drivers.link.LinkException;
import vigil.drivers.link.SpiBus;
import vigil.drivers.settings.Wiring;
import vigil.dsp.FailureException;

/** A Raspberry Pi's SPI bus and pins, through Pi4J. */
public final class PiBus implements SpiBus {
    private static final String CONSUMER = "vigil";

    private final Context context;
    private final GpioDContext gpio;
    private final Spi[] devices;
    private final @Nullable GpioLine[] selects;
    private final List<DataReadyLine> readyLines = new ArrayList<>();
    private final List<Runnable> releases = new ArrayList<>();

    private PiBus(int chips) {
        // Auto-detection could pick a mock provider, which would deliver made-up data.
        context = Pi4J.newContextBuilder()
                .noAutoDetect()
                .add(LinuxFsSpiProvider.newInstance())
                .build();
        gpio = GpioDContext.getInstance();
        devices = new Spi[chips];
        selects = new GpioLine[chips];
    }

    /** Says what is missing if this computer cannot reach such a board. */
    public static PiBus open(Wiring.Spi wiring) {
        new Machine(Path.of("/")).requireSpi(wiring);
        PiBus bus = null;
        try {
            NativeLibraries.preparePi4j();
            bus = new PiBus(wiring.chips().size());
            bus.claim(wiring);
            return bus;
        } catch (RuntimeException | LinkageError e) {
            if (bus != null) {
                bus.close();
            }
            throw new FailureException(
                    "The board's SPI bus or pins cannot be opened (" + e.getMessage() + "). Stop any other program that"
                            + " uses the board, such as the vigil service, and check the profile's pins.",
                    e);
        }
    }

    @Override
    public boolean transfer(int chips, byte[] sent, byte[] received, int length) {
        try {
            select(chips, 0);
            try {
                // Pi4J logs a failed transfer and returns -1.
                return devices[Integer.numberOfTrailingZeros(chips)].transfer(sent, 0, received, 0, length) == length;
            } finally {
                select(chips, 1);
            }
        } catch (GpioDException e) {
            return false;
        }
    }

    @Override
    public DataReadyLine dataReady(int chip) {
        return readyLines.get(chip);
    }

    @Override
    public void close() {
        releases.forEach(Runnable::run);
        releases.clear();
        context.shutdown();
    }

    private void claim(Wiring.Spi wiring) {
        // This picks the GPIO chip by its label, since its number differs between models and kernels.
        gpio.initialize();
        Map<Integer, Spi> opened = new HashMap<>();
        for (int n = 0; n < devices.length; n++) {
            Wiring.Chip chip = wiring.chips().get(n);
            if (chip.selectGpio() != null) {
                GpioLine select = line(chip.selectGpio());
                select.requestOutput(CONSUMER, 1);
                selects[n] = select;
            }
            if (n < wiring.watchedLines()) {
                readyLines.add(watch(line(Objects.requireNonNull(chip.readyGpio()))));
            }
            devices[n] = opened.computeIfAbsent(chip.device(), device -> device(wiring, device));
        }
    }

    private Spi device(Wiring.Spi wiring, int device) {
        return context.create(Spi.newConfigBuilder(context)
                .id("ads1299-" + device)
                .bus(com.pi4j.io.spi.SpiBus.getByNumber(wiring.bus()))
                .chipSelect(SpiChipSelect.getByNumber(device))
                .mode(SpiMode.MODE_1)
                .baud(wiring.speedHz())
                .provider("linuxfs-spi")
                .build());
    }

    private GpioLine line(int pin) {
        GpioLine line = gpio.getOrOpenLine(pin);
        releases.add(() -> gpio.closeLine(line));
        return line;
    }

    /** Pi4J's own digital input debounces, loses edges and gives no times, so the kernel's events are read directly. */
    private DataReadyLine watch(GpioLine line) {
        line.requestFallingEdgeEvents(CONSUMER);
        GpioLineEvent event = gpio.openLineEvent();
        releases.add(0, () -> gpio.closeLineEvent(event));
        return timeoutNanos -> {
            try {
                return line.eventWait(timeoutNanos) ? line.eventRead(event).getTimeNs() : DataReadyLine.NO_EDGE;
            } catch (GpioDException e) {
                throw new LinkException("the data-ready pin cannot be read", "Check the profile's ready_gpio.");
            }
        };
    }

    private void select(int chips, int level) {
        for (int n = 0; n < selects.length; n++) {
            GpioLine select = selects[n];
            if (select != null && (chips >> n & 1) != 0) {
                select.setValue(level);
            }
        }
    }
}
