package vigil.drivers.acquire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.drivers.Device;
import vigil.drivers.ElectrodeReading;
import vigil.drivers.ElectrodeReading.Contact;
import vigil.drivers.Emulators;
import vigil.drivers.Rig;
import vigil.drivers.TestResult;
import vigil.drivers.ads1299.Samples;

class ElectrodeCheckTest {
    @ParameterizedTest
    @ValueSource(strings = {"emulator", "emulator-32", "pieeg", "pieeg-16", "cyton", "cyton-daisy"})
    void impedancesFrom2To200KiloohmsAreWithinATenth(String profile) {
        for (double kiloohms : new double[] {2, 5, 20, 200}) {
            try (Device device = Emulators.open(profile, "[emulator.kiloohms]\nall = " + kiloohms)) {
                assertThat(device.measureElectrodes(8))
                        .isNotEmpty()
                        .allSatisfy(
                                reading -> assertThat(reading.kiloohms()).isCloseTo(kiloohms, withinPercentage(10)));
            }
        }
    }

    @Test
    void strongMainsDoesNotDisturbAShortMeasurement() {
        try (Device device = Emulators.open("emulator", "kiloohms.all = 20\nbrain.mains_uv = 3000")) {
            assertThat(device.measureElectrodes(1))
                    .isNotEmpty()
                    .allSatisfy(reading -> assertThat(reading.kiloohms()).isCloseTo(20, withinPercentage(10)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pieeg", "cyton"})
    void eachElectrodeIsJudgedOnItsOwn(String profile) {
        String toml = "kiloohms = {Fp2 = 30, C3 = 90}\n" + Emulators.fault("loose-lead", 0, 1000) + "electrode = 'C4'";
        try (Device device = Emulators.open(profile, toml)) {
            assertThat(device.measureElectrodes(1))
                    .extracting(ElectrodeReading::contact)
                    .startsWith(Contact.GOOD, Contact.FAIR, Contact.POOR, Contact.OFF, Contact.GOOD);
        }
    }

    @Test
    void aDeadReferenceIsNotBlamedOnTheElectrodes() {
        try (Device device = Emulators.open("emulator", Emulators.fault("dead-reference", 0, 1000))) {
            assertThat(device.measureElectrodes(1))
                    .isNotEmpty()
                    .allMatch(reading -> reading.contact() == Contact.NO_REFERENCE && reading.kiloohms() == null);
        }
    }

    @Test
    void aShortCircuitIsNotAPerfectContact() {
        try (Device device = Emulators.open("emulator", "kiloohms.Cz = 0")) {
            assertThat(device.measureElectrodes(8))
                    .isNotEmpty()
                    .filteredOn(reading -> !reading.contact().usable())
                    .extracting(ElectrodeReading::label)
                    .containsExactly("Cz");
        }
    }

    @Test
    void aDeadAmplifierFailsTheTestSignalByName() {
        Device device = new Rig("pieeg", "", Rig.RAMP).tappedSpi((chips, sent, received) -> {
            if (sent[0] == 0x12) {
                Samples.encode(Samples.decode(received, 10) / 2, received, 10);
            }
        });
        assertThat(device.selfTest().get(1).advice()).startsWith("Wrong on C3.");
    }

    @Test
    void aSlowOscillatorFailsTheRateTest() {
        try (Device device = Emulators.open("emulator", Emulators.fault("slow-oscillator", 0, 1000))) {
            assertThat(device.selfTest())
                    .filteredOn(test -> !test.passed())
                    .extracting(TestResult::finding)
                    .containsExactly("245.0 Hz (expected 250)");
        }
    }
}
