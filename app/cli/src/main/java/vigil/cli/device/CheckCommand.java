package vigil.cli.device;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.SeedOption;
import vigil.drivers.Device;
import vigil.drivers.DeviceInfo;
import vigil.drivers.ElectrodeReading;
import vigil.drivers.TestResult;
import vigil.drivers.open.Devices;
import vigil.drivers.open.OpenOptions;
import vigil.drivers.profile.DeviceProfile;
import vigil.dsp.signal.ChannelKind;

/** Tests a board and its electrodes. */
@Command(
        name = "check",
        description = "Test the board, then measure each electrode's impedance and contact.",
        footer = {
            "",
            "Examples:",
            "  vigil check --device emulator",
            "  vigil check --device cyton --port /dev/ttyUSB0",
            "",
            "Exit status 1 means that a test failed or an electrode is not usable."
        })
public final class CheckCommand extends BaseCommand {
    private static final int MEASURING_SECONDS = 8;

    @Mixin
    private DeviceOptions deviceOptions;

    @Mixin
    private SeedOption seed;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        DeviceProfile profile = deviceOptions.profile();
        OpenOptions options = deviceOptions.options(seed.value());
        if (profile.emulated() && !deviceOptions.speedGiven()) {
            options = options.atSpeed(OpenOptions.MAX_SPEED);
        }
        CheckResult result;
        try (Device device = Devices.open(profile, options)) {
            device.info().warnings().forEach(console()::warn);
            result = check(device, options.speed() == 1);
        }
        if (json.wanted()) {
            console().printJson(result.toJson());
        } else {
            result.print(console());
        }
        return result.passed() ? DONE : FAILED;
    }

    private CheckResult check(Device device, boolean slow) {
        DeviceInfo info = device.info();
        announce("Testing the board (about 6 s)...", slow);
        List<TestResult> tests = device.selfTest();
        // Impedances from a faulty converter would send someone to fix sound electrodes.
        if (!tests.stream().allMatch(TestResult::passed)) {
            return new CheckResult(info, tests, List.of());
        }
        announce("Measuring the electrodes (about " + MEASURING_SECONDS + " s)...", slow);
        List<ElectrodeReading> electrodes = device.measureElectrodes(MEASURING_SECONDS).stream()
                .filter(reading -> info.channels()
                                .get(info.labels().indexOf(reading.label()))
                                .kind()
                        != ChannelKind.OTHER)
                .toList();
        return new CheckResult(info, tests, electrodes);
    }

    private void announce(String step, boolean slow) {
        if (slow && console().terminal()) {
            console().note(step);
        }
    }
}
