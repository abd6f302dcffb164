package vigil.drivers.board;

import java.util.List;
import vigil.drivers.emulator.Scene;
import vigil.drivers.link.FrontEnd;
import vigil.drivers.settings.Fault;
import vigil.drivers.settings.SignalSettings;
import vigil.drivers.settings.Wiring;

/** A kind of board. To add one, implement this and name it in {@link Boards}. */
public interface Board {
    /** The value of {@code board} in a profile. */
    String name();

    /** Which table of the profile says how it is wired. */
    Bus bus();

    /** The rates that it can deliver, rising. */
    List<Integer> ratesHz();

    List<SignalSettings.Bias> biases();

    int inputs(Wiring wiring);

    /** How many conversions the board averages into each sample. */
    default int conversionsPerSample() {
        return 1;
    }

    /** The driver, on this computer's own bus or port. */
    FrontEnd attach(SignalSettings signal, Wiring wiring);

    /** The same driver, on the board's emulator. */
    FrontEnd emulate(SignalSettings signal, Wiring wiring, Scene scene);

    /** How a board reaches the host. */
    enum Bus {
        SPI,
        SERIAL;

        public boolean canSuffer(Fault.Kind fault) {
            return switch (fault) {
                case FAILED_TRANSFER -> this == SPI;
                case SERIAL_NOISE, PULLED_DONGLE, BOARD_OFF -> this == SERIAL;
                default -> true;
            };
        }
    }
}
