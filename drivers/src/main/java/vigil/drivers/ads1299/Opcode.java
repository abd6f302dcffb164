package vigil.drivers.ads1299;

/** The commands that the driver uses. */
final class Opcode {
    static final byte WAKEUP = 0x02;
    static final byte RESET = 0x06;
    static final byte START = 0x08;
    static final byte STOP = 0x0A;
    static final byte SDATAC = 0x11;
    static final byte RDATA = 0x12;
    static final byte RREG = 0x20;
    static final byte WREG = 0x40;

    private Opcode() {}
}
