package vigil.drivers.ads1299;

import java.util.Arrays;
import java.util.HexFormat;
import vigil.drivers.link.FrontEnd.Source;
import vigil.drivers.settings.SignalSettings;
import vigil.drivers.settings.SignalSettings.Bias;
import vigil.drivers.settings.SignalSettings.Reference;

/** The register map, and the values that a profile asks for. */
final class Registers {
    static final int ID = 0x00;
    static final int CONFIG1 = 0x01;
    static final int CONFIG2 = 0x02;
    static final int CONFIG3 = 0x03;
    static final int LOFF = 0x04;
    static final int CH1SET = 0x05;
    static final int BIAS_SENSP = 0x0D;
    static final int BIAS_SENSN = 0x0E;
    static final int LOFF_SENSP = 0x0F;
    static final int LOFF_SENSN = 0x10;
    static final int LOFF_STATP = 0x12;
    static final int LOFF_STATN = 0x13;
    static final int GPIO = 0x14;
    static final int MISC1 = 0x15;
    static final int CONFIG4 = 0x17;
    static final int COUNT = 0x18;

    private static final int CLOCK_OUTPUT = 0x20;
    private static final int UNUSED_CHANNEL = 0x81;
    private static final int SIX_NANOAMPS_DC = 0x00;
    private static final int SIX_NANOAMPS_31_HZ = 0x02;

    private Registers() {}

    /** The bits that read back as written; the others report a state. */
    static int keptBits(int address) {
        return switch (address) {
            case ID, LOFF_STATP, LOFF_STATN -> 0x00;
            case CONFIG3 -> 0xFE;
            case GPIO -> 0x0F;
            default -> 0xFF;
        };
    }

    /** The last guard before the bus: refuses a microampere lead-off current and bias drive through a scalp lead. */
    static void requireSafe(int address, int value) {
        boolean microamps = address == LOFF && (value & 0x08) != 0;
        boolean drivesElectrode = address >= CH1SET && address < BIAS_SENSP && (value & 0x07) >= 6;
        if (microamps || drivesElectrode) {
            throw new IllegalArgumentException(
                    "register " + hex(address) + " = " + hex(value) + " is not safe with a person attached");
        }
    }

    static String hex(int value) {
        return HexFormat.of().withUpperCase().toHexDigits((byte) value);
    }

    /** Daisy-chain mode stays as reset leaves it, which does no harm to a chip that is read by itself. */
    static int config1(SignalSettings signal, boolean clocksOthers) {
        return 0x90 | (clocksOthers ? CLOCK_OUTPUT : 0) | SignalSettings.RATES_HZ.indexOf(signal.rateHz());
    }

    /** The internal reference, and the bias amplifier, which only one chip may power. */
    static int config3(SignalSettings signal, boolean first) {
        return first && signal.bias() != Bias.OFF ? 0xEC : 0xE0;
    }

    /**
     * Every register of one chip, by address.
     *
     * @param channels for each input its channel, or -1
     * @param excited the channels that carry the impedance current; with none, all carry the DC contact current
     */
    static int[] plan(
            SignalSettings signal, int[] channels, boolean first, boolean clocksOthers, Source source, long excited) {
        int[] values = new int[COUNT];
        values[CONFIG1] = config1(signal, clocksOthers);
        values[CONFIG2] = source == Source.TEST_SIGNAL ? 0xD0 : 0xC0;
        values[CONFIG3] = config3(signal, first);
        values[LOFF] = excited == 0 ? SIX_NANOAMPS_DC : SIX_NANOAMPS_31_HZ;
        values[GPIO] = 0x0F;
        Arrays.fill(values, CH1SET, CH1SET + channels.length, UNUSED_CHANNEL);
        int used = 0;
        int sensed = 0;
        for (int input = 0; input < channels.length; input++) {
            if (channels[input] >= 0) {
                values[CH1SET + input] = channelSetting(signal, source);
                used |= 1 << input;
                sensed |= excited == 0 || (excited >>> channels[input] & 1) != 0 ? 1 << input : 0;
            }
        }
        if (source == Source.ELECTRODES) {
            boolean pairsSensed = signal.reference() == Reference.BIPOLAR && excited == 0;
            values[LOFF_SENSP] = signal.reference() == Reference.SRB2 ? 0 : sensed;
            values[LOFF_SENSN] = signal.reference() == Reference.SRB2 || pairsSensed ? sensed : 0;
            values[BIAS_SENSP] = first && signal.bias() == Bias.FEEDBACK ? used : 0;
            values[BIAS_SENSN] = values[BIAS_SENSP];
            values[MISC1] = signal.reference() == Reference.SRB1 ? 0x20 : 0;
            values[CONFIG4] = excited == 0 ? 0x02 : 0;
        }
        return values;
    }

    private static int channelSetting(SignalSettings signal, Source source) {
        int routing =
                switch (source) {
                    case ELECTRODES -> signal.reference() == Reference.SRB2 ? 0x08 : 0x00;
                    case SHORTED -> 0x01;
                    case TEST_SIGNAL -> 0x05;
                };
        return SignalSettings.GAINS.indexOf(signal.gain()) << 4 | routing;
    }
}
