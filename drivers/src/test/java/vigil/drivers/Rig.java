package vigil.drivers;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import vigil.drivers.acquire.BoardDevice;
import vigil.drivers.ads1299.Ads1299;
import vigil.drivers.cyton.Cyton;
import vigil.drivers.emulator.EmulatedCyton;
import vigil.drivers.emulator.EmulatedSpiBus;
import vigil.drivers.emulator.Scene;
import vigil.drivers.link.DataReadyLine;
import vigil.drivers.link.FrontEnd;
import vigil.drivers.link.SerialLink;
import vigil.drivers.link.SpiBus;
import vigil.drivers.open.OpenOptions;
import vigil.drivers.profile.DeviceProfile;
import vigil.drivers.scalp.Scalp;
import vigil.drivers.settings.SignalSettings;
import vigil.drivers.settings.Wiring;
import vigil.dsp.signal.Origin;

/** A driver on its emulator, put together by hand so that a test can come between them and choose the signal. */
public final class Rig {
    /** A signal that tells the time: sample n of channel c is n + 1000 (c + 1) microvolts. */
    public static final Scalp RAMP =
            scalp((sample, microvolts) -> Arrays.setAll(microvolts, c -> sample + 1000.0 * (c + 1)));

    private final DeviceProfile profile;
    private final Scene scene;

    public Rig(String name, String toml, Scalp scalp) {
        this(Emulators.profile(name, toml), scalp, OpenOptions.MAX_SPEED);
    }

    public Rig(DeviceProfile profile, Scalp scalp, double speed) {
        this.profile = profile;
        scene = new Scene(profile.signal(), profile.electrodes(), profile.emulatorSettings(), scalp, speed, 1);
    }

    /** Played exactly, without offsets or noise. */
    public static Scalp scalp(BiConsumer<Long, double[]> signal) {
        return new Scalp() {
            @Override
            public void read(long sample, double[] microvolts) {
                signal.accept(sample, microvolts);
            }

            @Override
            public boolean recorded() {
                return true;
            }

            @Override
            public void close() {}
        };
    }

    /** How far the worst frame of a {@link #RAMP} stream lies from its true place, in samples. */
    public static double misplacement(Streamed streamed, List<String> labels) {
        double worst = 0;
        for (int channel = 0; channel < labels.size(); channel++) {
            float[] values = streamed.microvolts(labels.get(channel));
            for (int n = 0; n < values.length; n++) {
                worst = Float.isNaN(values[n])
                        ? worst
                        : Math.max(worst, Math.abs(values[n] - n - 1000.0 * (channel + 1)));
            }
        }
        return worst;
    }

    public Scene scene() {
        return scene;
    }

    public Device device() {
        return device(profile.board().emulate(profile.signal(), profile.wiring(), scene));
    }

    /** The tap sees every transfer after the chips have answered, and may change the answer. */
    public Device tappedSpi(SpiTap tap) {
        Wiring.Spi wiring = (Wiring.Spi) profile.wiring();
        SpiBus chips = new EmulatedSpiBus(scene, wiring);
        SpiBus tapped = new SpiBus() {
            @Override
            public boolean transfer(int selected, byte[] sent, byte[] received, int length) {
                boolean done = chips.transfer(selected, sent, received, length);
                tap.see(selected, Arrays.copyOf(sent, length), received);
                return done;
            }

            @Override
            public DataReadyLine dataReady(int chip) {
                return chips.dataReady(chip);
            }

            @Override
            public void close() {}
        };
        return device(new Ads1299(tapped, scene.clock(), profile.signal(), wiring));
    }

    public TappedLink link() {
        return new TappedLink(new EmulatedCyton(scene, profile.board().conversionsPerSample()), scene.clock());
    }

    public Device cyton(SerialLink link) {
        return device(
                new Cyton(link, scene.clock(), profile.signal(), profile.board().conversionsPerSample()));
    }

    public Streamed stream(Device device, double seconds) {
        scene.beginRecording();
        return Streamed.from(device, seconds);
    }

    private Device device(FrontEnd driver) {
        SignalSettings signal = profile.signal();
        DeviceInfo info = new DeviceInfo(
                "rig", "", "", signal.channels(), signal.rateHz(), Origin.SIMULATED, true, null, List.of());
        return new BoardDevice(driver, scene.clock(), signal, profile.electrodes(), profile.timing(), info);
    }

    /** Sees SPI transfers. */
    public interface SpiTap {
        void see(int selected, byte[] sent, byte[] received);
    }
}
