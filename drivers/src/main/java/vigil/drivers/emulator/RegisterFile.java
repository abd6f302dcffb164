package vigil.drivers.emulator;

import java.util.Arrays;
import vigil.dsp.NumberText;

/** An ADS1299's registers, with the reset values and write rules of data sheet SBAS499C. */
final class RegisterFile {
    static final int CONFIG1 = 0x01;
    static final int CONFIG2 = 0x02;
    static final int CONFIG3 = 0x03;
    static final int LOFF = 0x04;
    static final int CH1SET = 0x05;
    static final int LOFF_SENSP = 0x0F;
    static final int LOFF_SENSN = 0x10;
    static final int LOFF_STATP = 0x12;
    static final int LOFF_STATN = 0x13;
    static final int GPIO = 0x14;
    static final int MISC1 = 0x15;
    static final int CONFIG4 = 0x17;

    private static final int COUNT = 0x18;
    private static final int BIAS_SENSP = 0x0D;

    private final int inputs;
    private final int[] values = new int[COUNT];

    RegisterFile(int inputs) {
        this.inputs = inputs;
        reset();
    }

    void reset() {
        Arrays.fill(values, 0);
        values[0] = 0x3C + (inputs - 4) / 2;
        values[CONFIG1] = 0x96;
        values[CONFIG2] = 0xC0;
        values[CONFIG3] = 0x60;
        values[GPIO] = 0x0F;
        Arrays.fill(values, CH1SET, CH1SET + inputs, 0x61);
    }

    int inputs() {
        return inputs;
    }

    int get(int address) {
        if (address >= COUNT) {
            throw new ForbiddenUse("a read past the last register");
        }
        return values[address];
    }

    boolean bit(int address, int bit) {
        return (values[address] >> bit & 1) != 0;
    }

    int rateHz() {
        return 16_000 >> (values[CONFIG1] & 7);
    }

    /** Read-only bits, and those of inputs that the part lacks, keep their values. */
    void write(int address, int value) {
        if (!allowed(address, value)) {
            throw new ForbiddenUse(NumberText.format("%02X in register %02X", value, address));
        }
        int writable = writableBits(address);
        values[address] = (values[address] & ~writable) | (value & writable);
    }

    void setLeadOff(int positive, int negative) {
        values[LOFF_STATP] = positive;
        values[LOFF_STATN] = negative;
    }

    private int writableBits(int address) {
        if (address == 0 || address == LOFF_STATP || address == LOFF_STATN) {
            return 0;
        } else if (address >= CH1SET + inputs && address < BIAS_SENSP) {
            return 0;
        } else if (address >= BIAS_SENSP && address < LOFF_STATP) {
            return (1 << inputs) - 1;
        }
        return address == CONFIG3 ? 0xFE : 0xFF;
    }

    /** Reserved bits and codes; and, since a person is attached, microampere currents and driven scalp leads. */
    private static boolean allowed(int address, int value) {
        if (address >= CH1SET && address < BIAS_SENSP) {
            return (value & 0x70) != 0x70 && (value & 0x07) < 6;
        }
        return switch (address) {
            case CONFIG1 -> (value & 0x98) == 0x90 && (value & 0x07) != 7;
            case CONFIG2 -> (value & 0xE8) == 0xC0 && (value & 0x03) != 2;
            case CONFIG3 -> (value & 0x60) == 0x60;
            case LOFF -> (value & 0x18) == 0;
            case MISC1 -> (value & ~0x20) == 0;
            case MISC1 + 1 -> value == 0;
            case CONFIG4 -> (value & ~0x0A) == 0;
            default -> address < COUNT;
        };
    }
}
