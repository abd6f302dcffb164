package vigil.drivers.emulator;

import java.util.Arrays;
import vigil.drivers.ads1299.Samples;
import vigil.drivers.link.HostClock;
import vigil.dsp.NumberText;

/** The digital half of an ADS1299. It ignores what the chip ignores, and throws at what the data sheet forbids. */
final class EmulatedChip {
    private static final int WAKEUP = 0x02;
    private static final int STANDBY = 0x04;
    private static final int RESET = 0x06;
    private static final int START = 0x08;
    private static final int STOP = 0x0A;
    private static final int RDATAC = 0x10;
    private static final int SDATAC = 0x11;
    private static final int RDATA = 0x12;
    private static final int RREG = 0x20;
    private static final int WREG = 0x40;
    private static final long RESET_SILENCE_NANOS = 8790;
    private static final long REFERENCE_START_NANOS = 150 * HostClock.MILLISECOND;

    private final Scene scene;
    private final boolean leads;
    private final RegisterFile registers;
    private final Converter converter;
    private final Conversions conversions;
    private final int[] counts;
    private final byte[] frame;
    private long framed;
    private boolean continuous = true;
    private boolean standby;
    private long silentUntil;
    private long referenceReady;

    /** A chip that drifts, by a share of the first chip's frequency, samples the scene without moving it on. */
    EmulatedChip(Scene scene, int firstInput, int inputs, double drift) {
        this.scene = scene;
        leads = drift == 0;
        registers = new RegisterFile(inputs);
        converter = new Converter(registers, scene, firstInput);
        conversions = new Conversions(scene.faults(), 1 + drift);
        counts = new int[inputs];
        frame = new byte[3 + 3 * inputs];
    }

    Conversions conversions() {
        return conversions;
    }

    boolean clockOutput() {
        return registers.bit(RegisterFile.CONFIG1, 5);
    }

    void reset() {
        registers.reset();
        conversions.abort();
        Arrays.fill(frame, (byte) 0);
        framed = conversions.count();
        continuous = true;
        standby = false;
    }

    /** One period of the select line being low. Returns whether the chip was asked for data or registers. */
    boolean exchange(byte[] sent, byte[] received, int length, long nanos, double byteNanos) {
        conversions.catchUp(nanos);
        boolean asked = false;
        if (continuous) {
            sendContinuously(received, length, nanos, byteNanos);
            asked = length > 1;
        }
        int at = 0;
        while (at < length) {
            int opcode = sent[at] & 0xFF;
            long now = nanos + (long) (at * byteNanos);
            at++;
            if (opcode == 0) {
                continue;
            } else if (now < silentUntil) {
                throw new ForbiddenUse("a command within 18 clock periods of a reset");
            } else if (standby && opcode != WAKEUP) {
                throw new ForbiddenUse("any command but WAKEUP in standby");
            }
            if ((opcode & 0xE0) == RREG || (opcode & 0xE0) == WREG) {
                at = registerCommand(opcode, sent, received, at, length, now);
                asked |= (opcode & 0xE0) == RREG;
            } else if (opcode != RDATA) {
                command(opcode, now + (long) byteNanos);
            } else if (!continuous) {
                System.arraycopy(newestFrame(), 0, received, at, Math.min(frame.length, length - at));
                asked = true;
            }
        }
        return asked;
    }

    private void command(int opcode, long nanos) {
        switch (opcode) {
            case WAKEUP -> standby = false;
            case STANDBY -> {
                standby = true;
                conversions.abort();
            }
            case RESET -> {
                reset();
                silentUntil = nanos + RESET_SILENCE_NANOS;
            }
            case START -> start(nanos);
            case STOP -> conversions.stop();
            case RDATAC -> continuous = true;
            case SDATAC -> continuous = false;
            default -> throw new ForbiddenUse(NumberText.format("the unknown opcode %02X", opcode));
        }
    }

    private void start(long nanos) {
        if (!conversions.running()) {
            conversions.start(nanos, registers.rateHz());
        }
        if (registers.bit(RegisterFile.CONFIG4, 3)) {
            conversions.stop();
        }
    }

    /** Returns where the next command begins. In continuous mode the bytes pass without effect. */
    private int registerCommand(int opcode, byte[] sent, byte[] received, int at, int length, long nanos) {
        int first = at + 1;
        int end = at < length ? first + (sent[at] & 0x1F) + 1 : Integer.MAX_VALUE;
        if (end > length) {
            throw new ForbiddenUse("a select line that rises in the middle of a register command");
        }
        for (int i = first; i < end && !continuous; i++) {
            int address = (opcode & 0x1F) + i - first;
            if ((opcode & 0xE0) == RREG) {
                received[i] = (byte) registers.get(address);
            } else {
                write(address, sent[i] & 0xFF, nanos);
            }
        }
        return end;
    }

    private void write(int address, int value, long nanos) {
        boolean referenceWasOn = registers.bit(RegisterFile.CONFIG3, 7);
        boolean restarts = address == RegisterFile.CONFIG1 && value != registers.get(address) && conversions.running();
        registers.write(address, value);
        if (!referenceWasOn) {
            referenceReady = nanos + REFERENCE_START_NANOS;
        }
        if (restarts) {
            conversions.start(nanos, registers.rateHz());
        }
    }

    /** A conversion that ends during the read reloads the output register, which spoils the rest of the frame. */
    private void sendContinuously(byte[] received, int length, long nanos, double byteNanos) {
        int bytes = Math.min(length, frame.length);
        System.arraycopy(newestFrame(), 0, received, 0, bytes);
        int intact = (int) Math.min(bytes, (conversions.nextEvent() - nanos) / byteNanos);
        System.arraycopy(frame, 0, received, intact, bytes - intact);
    }

    /** Only conversions that are read get computed. */
    private byte[] newestFrame() {
        if (framed == conversions.count()) {
            return frame;
        }
        framed = conversions.count();
        long nanos = conversions.latestNanos();
        if (leads) {
            scene.advanceTo(nanos, conversions.periodAt(nanos));
        }
        converter.convert(framed, counts);
        boolean referenced = registers.bit(RegisterFile.CONFIG3, 7) && nanos >= referenceReady;
        int status = 0xC00000
                | registers.get(RegisterFile.LOFF_STATP) << 12
                | registers.get(RegisterFile.LOFF_STATN) << 4
                | registers.get(RegisterFile.GPIO) >> 4;
        Samples.encode(status, frame, 0);
        for (int input = 0; input < counts.length; input++) {
            Samples.encode(referenced ? counts[input] : 0, frame, 3 + 3 * input);
        }
        return frame;
    }
}
