package vigil.drivers.ads1299;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import vigil.drivers.link.Frame;
import vigil.drivers.link.HostClock;
import vigil.drivers.link.LinkException;
import vigil.drivers.link.Loss;
import vigil.drivers.link.SpiBus;

/** The conversation with one ADS1299. */
final class Chip {
    /** RDATA, then three status bytes. */
    private static final int FIRST_SAMPLE = 4;

    private static final int FIRST_REGISTER = 2;

    private final SpiBus bus;
    private final HostClock clock;
    private final int index;
    private final int[] channels;
    private final byte[] readData;
    private final byte[] readRegisters = new byte[FIRST_REGISTER + Registers.COUNT];
    private final byte[] reply = new byte[32];
    private int[] expected = new int[Registers.COUNT];

    /** {@code channels} holds, for each input, its channel or -1. */
    Chip(SpiBus bus, HostClock clock, int index, int[] channels) {
        this.bus = bus;
        this.clock = clock;
        this.index = index;
        this.channels = channels;
        readData = new byte[FIRST_SAMPLE + Samples.BYTES * channels.length];
        readData[0] = Opcode.RDATA;
        readRegisters[0] = Opcode.RREG;
        readRegisters[1] = Registers.COUNT - 1;
    }

    int[] channels() {
        return channels;
    }

    /** Resets the chip, leaves it halted and open to commands, and returns its checked ID. */
    int reset() {
        send(Opcode.WAKEUP);
        send(Opcode.SDATAC);
        send(Opcode.RESET);
        clock.sleep(HostClock.MILLISECOND);
        // A reset brings continuous mode back, in which register commands are ignored.
        send(Opcode.SDATAC);
        send(Opcode.STOP);
        exchange(readRegisters);
        int id = register(Registers.ID);
        int inputs = 4 + 2 * (id & 0x03);
        if ((id & 0x1C) != 0x1C || inputs > 8) {
            throw new LinkException(
                    "chip " + (index + 1) + " gave the ID " + Registers.hex(id) + ", where an ADS1299 gives 3E",
                    "Check the board's battery and switch, that it sits firmly on its header, and the profile's pins.");
        }
        if (inputs != channels.length) {
            throw new LinkException(
                    "chip " + (index + 1) + " has " + inputs + " inputs, not " + channels.length,
                    "Set inputs = " + inputs + " in its [[spi.chip]] table.");
        }
        return id;
    }

    void write(int address, int... values) {
        byte[] command = new byte[2 + values.length];
        command[0] = (byte) (Opcode.WREG | address);
        command[1] = (byte) (values.length - 1);
        for (int i = 0; i < values.length; i++) {
            Registers.requireSafe(address + i, values[i]);
            command[2 + i] = (byte) values[i];
        }
        exchange(command);
    }

    /** No current flows until the register that sets its size has been read back. */
    void configure(int[] values) {
        expected = values.clone();
        expected[Registers.LOFF_SENSP] = 0;
        expected[Registers.LOFF_SENSN] = 0;
        stopCurrents();
        write(Registers.CONFIG1, Arrays.copyOfRange(expected, Registers.CONFIG1, Registers.LOFF_STATP));
        write(Registers.GPIO, Arrays.copyOfRange(expected, Registers.GPIO, Registers.COUNT));
        requireWritten();
        expected = values;
        write(Registers.LOFF_SENSP, values[Registers.LOFF_SENSP], values[Registers.LOFF_SENSN]);
        requireWritten();
    }

    void stopCurrents() {
        write(Registers.LOFF_SENSP, 0, 0);
    }

    void send(byte opcode) {
        exchange(new byte[] {opcode});
    }

    /** Whether the chip answers properly, but with other settings than it was given. Allocates nothing. */
    boolean lostSettings() {
        return bus.transfer(1 << index, readRegisters, reply, readRegisters.length)
                && (register(Registers.ID) & 0x1C) == 0x1C
                && register(Registers.ID) != 0xFF
                && firstDifference() >= 0;
    }

    /**
     * Reads the newest conversion with RDATA, which unlike continuous mode survives a read that runs late.
     *
     * @return null if the frame is sound
     */
    @Nullable
    Loss read(Frame frame) {
        if (!bus.transfer(1 << index, readData, reply, readData.length)) {
            return Loss.FAILED_TRANSFER;
        }
        int status = Samples.decode(reply, 1) & 0xFFFFFF;
        if (status >> 20 != 0xC) {
            return switch (status) {
                case 0 -> Loss.ALL_ZEROS;
                case 0xFFFFFF -> Loss.ALL_ONES;
                default -> Loss.GARBLED;
            };
        }
        int off = (status >> 12 & expected[Registers.LOFF_SENSP]) | (status >> 4 & expected[Registers.LOFF_SENSN]);
        for (int input = 0; input < channels.length; input++) {
            int channel = channels[input];
            if (channel >= 0) {
                frame.counts[channel] = Samples.decode(reply, FIRST_SAMPLE + Samples.BYTES * input);
                frame.leadOffMask |= (long) (off >> input & 1) << channel;
            }
        }
        return null;
    }

    private void requireWritten() {
        exchange(readRegisters);
        int address = firstDifference();
        if (address >= 0) {
            throw new LinkException(
                    "register " + Registers.hex(address) + " of chip " + (index + 1) + " reads "
                            + Registers.hex(register(address)) + " after " + Registers.hex(expected[address])
                            + " was written",
                    "Check the board's battery and the select pins, and try a lower speed_hz.");
        }
    }

    private int firstDifference() {
        for (int address = 0; address < Registers.COUNT; address++) {
            if (((register(address) ^ expected[address]) & Registers.keptBits(address)) != 0) {
                return address;
            }
        }
        return -1;
    }

    private int register(int address) {
        return reply[FIRST_REGISTER + address] & 0xFF;
    }

    private void exchange(byte[] command) {
        if (!bus.transfer(1 << index, command, reply, command.length)) {
            throw Loss.FAILED_TRANSFER.lasting();
        }
    }
}
