package vigil.drivers.board;

import java.util.List;
import vigil.drivers.cyton.Cyton;
import vigil.drivers.emulator.EmulatedCyton;
import vigil.drivers.emulator.Scene;
import vigil.drivers.host.DongleLink;
import vigil.drivers.link.FrontEnd;
import vigil.drivers.link.HostClock;
import vigil.drivers.settings.SignalSettings;
import vigil.drivers.settings.Wiring;

/** The OpenBCI Cyton. With a second chip, on a Daisy, the two share the radio's 250 packets a second. */
record CytonBoard(String name, int chips) implements Board {
    @Override
    public Bus bus() {
        return Bus.SERIAL;
    }

    @Override
    public List<Integer> ratesHz() {
        return List.of(250 / chips);
    }

    /** The firmware keeps the bias amplifier on. */
    @Override
    public List<SignalSettings.Bias> biases() {
        return List.of(SignalSettings.Bias.FIXED, SignalSettings.Bias.FEEDBACK);
    }

    @Override
    public int inputs(Wiring wiring) {
        return 8 * chips;
    }

    @Override
    public int conversionsPerSample() {
        return chips;
    }

    @Override
    public FrontEnd attach(SignalSettings signal, Wiring wiring) {
        return new Cyton(new DongleLink(((Wiring.Serial) wiring).port()), HostClock.SYSTEM, signal, chips);
    }

    @Override
    public FrontEnd emulate(SignalSettings signal, Wiring wiring, Scene scene) {
        return new Cyton(new EmulatedCyton(scene, chips), scene.clock(), signal, chips);
    }
}
