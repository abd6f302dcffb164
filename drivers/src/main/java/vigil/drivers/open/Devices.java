package vigil.drivers.open;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.drivers.Device;
import vigil.drivers.DeviceInfo;
import vigil.drivers.acquire.BoardDevice;
import vigil.drivers.emulator.Scene;
import vigil.drivers.link.FrontEnd;
import vigil.drivers.link.HostClock;
import vigil.drivers.profile.DeviceProfile;
import vigil.drivers.scalp.ReplayedScalp;
import vigil.drivers.scalp.Scalp;
import vigil.drivers.scalp.SimulatedScalp;
import vigil.drivers.settings.SignalSettings;
import vigil.drivers.settings.Wiring;
import vigil.drivers.toml.Section;
import vigil.dsp.NumberText;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.RecordingFiles;

/** Opens devices. A board that is missing is an error; an emulator never takes its place. */
public final class Devices {
    private Devices() {}

    /**
     * Returns an {@link EmulatedDevice} if the profile describes an emulator.
     *
     * @throws UnusableInputException if the options do not suit the profile
     * @throws FailureException if the board cannot be reached
     */
    public static Device open(DeviceProfile profile, OpenOptions options) {
        if (options.port() != null && (profile.emulated() || !(profile.wiring() instanceof Wiring.Serial))) {
            throw new UnusableInputException(profile.name()
                    + " does not use a serial port. Leave out --port, or choose a device such as cyton.");
        }
        if (profile.emulated()) {
            return options.replay() == null ? simulate(profile, options) : replay(profile, options.replay(), options);
        }
        if (options.replay() != null || options.speed() != 1) {
            throw new UnusableInputException("--replay and --speed are for emulators, and " + profile.name()
                    + " is a real board. Leave them out, or use --device emulator.");
        }
        Wiring wiring = options.port() == null ? profile.wiring() : new Wiring.Serial(options.port());
        String identity =
                wiring instanceof Wiring.Spi spi ? "spi" + spi.bus() : "serial " + ((Wiring.Serial) wiring).port();
        DeviceInfo info = describe(profile, profile.description(), identity, origin(profile), null, List.of());
        return connect(profile, profile.board().attach(profile.signal(), wiring), HostClock.SYSTEM, info);
    }

    private static Device simulate(DeviceProfile profile, OpenOptions options) {
        SignalSettings signal = profile.signal();
        Scalp scalp = new SimulatedScalp(
                profile.emulatorSettings().brain(),
                signal.channels(),
                conversionHz(profile),
                signal.mainsHz(),
                options.seed());
        String what = "Simulated EEG from an emulated " + profile.board().name() + " board";
        DeviceInfo info = describe(profile, what, "emulator " + profile.name(), origin(profile), null, List.of());
        return emulate(profile, scalp, options, info, List.of());
    }

    private static Device replay(DeviceProfile original, Path file, OpenOptions options) {
        RecordingSource source = RecordingFiles.open(file);
        try {
            ReplayPlan plan = ReplayPlan.of(original, source.info(), file);
            DeviceProfile profile = plan.profile();
            RecordingInfo played = plan.played();
            String name = String.valueOf(file.getFileName());
            Origin from = played.origin();
            DeviceInfo info = describe(
                    profile,
                    "Replay of " + name + " through an emulated "
                            + profile.board().name() + " board",
                    "emulator " + profile.name(),
                    new Origin(from.simulated(), from.mainsHz(), from.reference(), null),
                    new DeviceInfo.Replay(name, played.samples(), played.events()),
                    plan.warnings());
            Scalp scalp = new ReplayedScalp(source, profile.signal().labels(), conversionHz(profile));
            return emulate(profile, scalp, options, info, played.gaps());
        } catch (RuntimeException e) {
            source.close();
            throw e;
        }
    }

    private static Device emulate(
            DeviceProfile profile, Scalp scalp, OpenOptions options, DeviceInfo info, List<Gap> gaps) {
        Scene scene = new Scene(
                profile.signal(),
                profile.electrodes(),
                profile.emulatorSettings(),
                scalp,
                options.speed(),
                options.seed());
        FrontEnd driver = profile.board().emulate(profile.signal(), profile.wiring(), scene);
        return new EmulatedDevice(connect(profile, driver, scene.clock(), info), profile.board(), scene, scalp, gaps);
    }

    private static Device connect(DeviceProfile profile, FrontEnd driver, HostClock clock, DeviceInfo info) {
        return new BoardDevice(driver, clock, profile.signal(), profile.electrodes(), profile.timing(), info);
    }

    private static DeviceInfo describe(
            DeviceProfile profile,
            String what,
            String identity,
            Origin origin,
            DeviceInfo.@Nullable Replay replay,
            List<String> warnings) {
        SignalSettings signal = profile.signal();
        String description = NumberText.format(
                "%s: %d channels at %d Hz, gain %d, reference %s, polarity %s",
                what,
                signal.inputs().size(),
                signal.rateHz(),
                signal.gain(),
                Section.wordFor(signal.reference()),
                signal.polarity() == SignalSettings.Polarity.INVERTED ? "inverted and corrected" : "normal");
        return new DeviceInfo(
                profile.name(),
                description,
                identity,
                signal.channels(),
                signal.rateHz(),
                origin,
                profile.emulated(),
                replay,
                warnings);
    }

    private static Origin origin(DeviceProfile profile) {
        return new Origin(
                profile.emulated(), profile.signal().mainsHz(), profile.signal().referenceElectrode(), null);
    }

    private static int conversionHz(DeviceProfile profile) {
        return profile.signal().rateHz() * profile.board().conversionsPerSample();
    }
}
