package vigil.drivers.emulator;

import java.util.Arrays;
import vigil.drivers.ads1299.TypicalNoise;
import vigil.drivers.scalp.Noise;
import vigil.drivers.settings.SignalSettings.Reference;

/** The analog half of an ADS1299: input switches, lead-off currents, amplifiers and their noise. */
final class Converter {
    private static final int[] GAINS = {1, 2, 4, 6, 8, 12, 24};
    private static final int FULL_SCALE = 1 << 23;
    private static final double REFERENCE_MICROVOLTS = 4.5e6;
    private static final double CLOCK_HZ = 2_048_000;
    private static final double OFFSET_MICROVOLTS = 60;
    private static final double FLOATING = Double.POSITIVE_INFINITY;
    private static final int HIGHEST_HARMONIC = 63;

    private final RegisterFile registers;
    private final Scene scene;
    private final int[] channels;
    private final Noise noise;
    private final Reference wiring;
    private final double[] noiseByGain = new double[GAINS.length];
    private int noiseRateHz;

    Converter(RegisterFile registers, Scene scene, int firstInput) {
        this.registers = registers;
        this.scene = scene;
        channels = scene.signal().channelsOf(firstInput, registers.inputs());
        noise = new Noise(scene.newRandom());
        wiring = scene.signal().reference();
    }

    /** Converts the scene's present voltages. The number counts this chip's conversions, and times its own waves. */
    void convert(long number, int[] counts) {
        if (noiseRateHz != registers.rateHz()) {
            noiseRateHz = registers.rateHz();
            Arrays.setAll(noiseByGain, code -> scene.chipNoise() * TypicalNoise.microvolts(noiseRateHz, GAINS[code]));
        }
        double microamps = leadOffMicroamps(number);
        for (int input = 0; input < channels.length; input++) {
            int setting = registers.get(RegisterFile.CH1SET + input);
            int gainCode = setting >> 4 & 7;
            int mux = setting & 7;
            double microvolts = mux == 0 ? electrode(input, microamps) : internal(mux, input, number);
            if (mux != 0 || !scene.replays()) {
                microvolts += OFFSET_MICROVOLTS + noiseByGain[gainCode] * noise.next();
            }
            double exact = microvolts * GAINS[gainCode] * (FULL_SCALE / REFERENCE_MICROVOLTS);
            int count = Math.max(-FULL_SCALE, Math.min(FULL_SCALE - 1, (int) Math.rint(exact)));
            counts[input] = setting >= 0x80 ? 0 : count;
        }
        senseLeads();
    }

    private double electrode(int input, double microamps) {
        int channel = channels[input];
        boolean onNegative = wiring == Reference.SRB2;
        double sign = onNegative ? -1 : 1;
        boolean routed = registers.bit(RegisterFile.CH1SET + input, 3) == onNegative
                && registers.bit(RegisterFile.MISC1, 5) == (wiring == Reference.SRB1);
        if (channel < 0 || scene.loose(channel)) {
            return sign * FLOATING;
        } else if (!routed || scene.referenceDead()) {
            return -sign * FLOATING;
        }
        double microvolts = scene.microvolts(channel) + (scene.replays() ? 0 : scene.offsetMicrovolts(channel));
        if (registers.bit(onNegative ? RegisterFile.LOFF_SENSN : RegisterFile.LOFF_SENSP, input)) {
            microvolts += microamps * scene.ohms(channel);
        }
        return sign * microvolts;
    }

    private double internal(int mux, int input, long number) {
        return switch (mux) {
            case 3 -> input == 2 || input == 3 ? 3.3e6 / 4 : 5e6 / 2;
            case 4 -> 145_300;
            case 5 -> testSignal(number);
            default -> 0;
        };
    }

    private double testSignal(long number) {
        int setting = registers.get(RegisterFile.CONFIG2);
        double level = (setting & 0x10) == 0 ? 0 : REFERENCE_MICROVOLTS / ((setting & 0x04) == 0 ? 2400 : 1200);
        double cycles = number * CLOCK_HZ / (1 << (21 - (setting & 1))) / registers.rateHz();
        return (setting & 3) == 3 || cycles % 1 >= 0.5 ? -level : level;
    }

    /** The current as the sinc³ filter passes it: steady, or a square wave summed from its harmonics. */
    private double leadOffMicroamps(long number) {
        int setting = registers.get(RegisterFile.LOFF);
        double microamps = (setting & 0x04) == 0 ? 0.006 : 0.024;
        if ((setting & 3) == 0
                || (registers.get(RegisterFile.LOFF_SENSP) | registers.get(RegisterFile.LOFF_SENSN)) == 0) {
            return scene.replays() ? 0 : microamps;
        }
        double cyclesPerSample =
                (setting & 3) == 3 ? 0.25 : CLOCK_HZ / (1 << (20 - 2 * (setting & 3))) / registers.rateHz();
        double phase = 2 * Math.PI * (number * cyclesPerSample % 1 - 1.5 * cyclesPerSample);
        double wave = 0;
        for (int harmonic = 1; harmonic <= HIGHEST_HARMONIC; harmonic += 2) {
            double x = Math.PI * harmonic * cyclesPerSample;
            double sinc = Math.sin(x) / x;
            wave += sinc * sinc * sinc * Math.sin(harmonic * phase) / harmonic;
        }
        return microamps * wave * 4 / Math.PI;
    }

    /** The comparators trip where a steady current has nowhere to flow. */
    private void senseLeads() {
        int open = 0;
        for (int input = 0; input < channels.length; input++) {
            open |= channels[input] < 0 || scene.loose(channels[input]) ? 1 << input : 0;
        }
        boolean sensing = registers.bit(RegisterFile.CONFIG4, 1) && (registers.get(RegisterFile.LOFF) & 3) == 0;
        int scalpSide = sensing ? open : 0;
        int referenceSide = sensing && scene.referenceDead() ? 0xFF : 0;
        boolean onNegative = wiring == Reference.SRB2;
        registers.setLeadOff(
                (onNegative ? referenceSide : scalpSide) & registers.get(RegisterFile.LOFF_SENSP),
                (onNegative ? scalpSide : referenceSide) & registers.get(RegisterFile.LOFF_SENSN));
    }
}
