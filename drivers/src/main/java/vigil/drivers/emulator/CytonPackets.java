package vigil.drivers.emulator;

import java.util.Arrays;
import vigil.drivers.ads1299.Samples;
import vigil.drivers.settings.Fault;

/** Builds a Cyton's packets from its converters. */
final class CytonPackets {
    static final int BYTES = 33;

    private final Scene scene;
    private final Converter[] converters;
    private final int[][] latest;
    private final int[][] previous;
    private final byte[] packet = new byte[BYTES];

    CytonPackets(Scene scene, CytonFirmware firmware) {
        this.scene = scene;
        converters = new Converter[firmware.chipsInUse()];
        Arrays.setAll(converters, n -> new Converter(firmware.chip(n), scene, 8 * n));
        latest = new int[converters.length][8];
        previous = new int[converters.length][8];
    }

    /** With a Daisy the chips take turns, each sending the mean of its last two conversions. The array is reused. */
    byte[] build(long number, boolean daisy, long nanos, double periodNanos) {
        scene.advanceTo(nanos, periodNanos);
        for (int n = 0; n < converters.length; n++) {
            System.arraycopy(latest[n], 0, previous[n], 0, 8);
            converters[n].convert(number, latest[n]);
        }
        int chip = daisy && number % 2 == 0 ? 1 : 0;
        boolean zeros = scene.faults().acts(Fault.Kind.ALL_00, nanos);
        boolean ones = scene.faults().acts(Fault.Kind.ALL_FF, nanos);
        packet[0] = (byte) 0xA0;
        packet[1] = (byte) number;
        for (int input = 0; input < 8; input++) {
            int count = daisy ? (latest[chip][input] + previous[chip][input]) / 2 : latest[chip][input];
            Samples.encode(zeros ? 0 : ones ? -1 : count, packet, 2 + 3 * input);
        }
        packet[BYTES - 1] = (byte) 0xC0;
        return packet;
    }
}
