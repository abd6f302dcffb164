package vigil.drivers.board;

import java.util.List;
import vigil.drivers.ads1299.Ads1299;
import vigil.drivers.emulator.EmulatedSpiBus;
import vigil.drivers.emulator.Scene;
import vigil.drivers.host.PiBus;
import vigil.drivers.link.FrontEnd;
import vigil.drivers.link.HostClock;
import vigil.drivers.settings.SignalSettings;
import vigil.drivers.settings.Wiring;

/** One to four ADS1299 on the host's SPI bus. */
final class Ads1299Board implements Board {
    @Override
    public String name() {
        return "ads1299";
    }

    @Override
    public Bus bus() {
        return Bus.SPI;
    }

    /** The chip's 16 kHz is more than the bus can carry. */
    @Override
    public List<Integer> ratesHz() {
        return List.of(250, 500, 1000, 2000, 4000, 8000);
    }

    @Override
    public List<SignalSettings.Bias> biases() {
        return List.of(SignalSettings.Bias.values());
    }

    @Override
    public int inputs(Wiring wiring) {
        Wiring.Spi spi = (Wiring.Spi) wiring;
        return spi.firstInput(spi.chips().size());
    }

    @Override
    public FrontEnd attach(SignalSettings signal, Wiring wiring) {
        Wiring.Spi spi = (Wiring.Spi) wiring;
        return new Ads1299(PiBus.open(spi), HostClock.SYSTEM, signal, spi);
    }

    @Override
    public FrontEnd emulate(SignalSettings signal, Wiring wiring, Scene scene) {
        Wiring.Spi spi = (Wiring.Spi) wiring;
        return new Ads1299(new EmulatedSpiBus(scene, spi), scene.clock(), signal, spi);
    }
}
