package vigil.drivers.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vigil.drivers.Device;
import vigil.drivers.ElectrodeReading;
import vigil.drivers.Emulators;
import vigil.drivers.Notice;
import vigil.drivers.Streamed;
import vigil.drivers.TestResult;
import vigil.drivers.profile.Profiles;

class EveryProfileTest {
    static List<String> names() {
        return Profiles.BUILT_IN;
    }

    @ParameterizedTest
    @MethodSource("names")
    void streamsExactlyWhatWasAskedAndLosesNothing(String name) {
        try (Device device = Emulators.open(name, "")) {
            Streamed streamed = Streamed.from(device, 4);
            double rateHz = device.info().rateHz();
            assertThat(streamed.samples()).isEqualTo((int) (4 * rateHz));
            assertThat(streamed.gaps()).isEmpty();
            assertThat(streamed.notices()).allMatch(notice -> notice.kind() == Notice.Kind.SLIP);
            assertThat(device.measuredRateHz().orElseThrow()).isCloseTo(rateHz, withinPercentage(0.1));
            assertThat(device.info().origin().simulated()).isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void passesItsCheck(String name) {
        try (Device device = Emulators.open(name, "")) {
            assertThat(device.selfTest()).hasSize(5).allMatch(TestResult::passed);
            assertThat(device.measureElectrodes(1))
                    .isNotEmpty()
                    .allMatch(reading -> reading.contact() == ElectrodeReading.Contact.GOOD);
        }
    }
}
