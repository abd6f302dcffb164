package vigil.drivers.emulator;

import java.util.Arrays;

/** The commands of Cyton firmware 3, acting on one or two converters. It throws at those that a host must not send. */
final class CytonFirmware {
    private static final String INPUT_NAMES = "12345678QWERTYUI";
    private static final int DEFAULT_CHANNEL = 0x68;

    private final RegisterFile[] chips;
    private int chipsInUse;
    private boolean streaming;

    CytonFirmware(int chipCount) {
        chips = new RegisterFile[chipCount];
        Arrays.setAll(chips, n -> new RegisterFile(8));
        reset();
    }

    /** The length of the command that begins with this character. */
    static int commandLength(char first) {
        return switch (first) {
            case 'x' -> 9;
            case 'z' -> 5;
            case '/', '~', '`' -> 2;
            default -> 1;
        };
    }

    RegisterFile chip(int n) {
        return chips[n];
    }

    int chipsInUse() {
        return chipsInUse;
    }

    boolean streaming() {
        return streaming;
    }

    /** Returns the banner. */
    String reset() {
        streaming = false;
        chipsInUse = chips.length;
        for (RegisterFile chip : chips) {
            chip.reset();
            chip.write(RegisterFile.CONFIG3, 0xEC);
            chip.write(RegisterFile.LOFF, 0x02);
            for (int input = 0; input < 8; input++) {
                chip.write(RegisterFile.CH1SET + input, DEFAULT_CHANNEL);
            }
        }
        return "OpenBCI V3 8-16 channel\nOn Board ADS1299 Device ID: 0x3E\n"
                + (chips.length > 1 ? "On Daisy ADS1299 Device ID: 0x3E\n" : "")
                + "LIS3DH Device ID: 0x33\nFirmware: v3.1.2\n";
    }

    /** Returns the reply without its closing dollars; empty if there is none. */
    String run(String command) {
        if (streaming && !command.equals("s") && !command.equals("v")) {
            throw new ForbiddenUse("'" + command + "' while streaming, which costs samples");
        }
        return switch (command.charAt(0)) {
            case 'b', 's' -> {
                streaming = command.equals("b");
                yield "";
            }
            case 'v' -> reset();
            case 'c' -> removeDaisy();
            case '/' -> "Success: default";
            case '>' -> "Time stamp OFF";
            case 'x' -> setChannel(command);
            case 'z' -> setLeadOff(command);
            case '0' -> switchInputs(1);
            case '-' -> switchInputs(5);
            default ->
                throw new ForbiddenUse("'" + command + "', which changes its rate, radio, card or channels unasked");
        };
    }

    private String removeDaisy() {
        boolean hadOne = chipsInUse > 1;
        chipsInUse = 1;
        return hadOne ? "daisy removed" : "";
    }

    private String setChannel(String command) {
        int input = input(command, "x.[01][0-6][0-7][01][01][01]X");
        RegisterFile chip = chips[input / 8];
        chip.write(
                RegisterFile.CH1SET + input % 8,
                digit(command, 2) << 7 | digit(command, 3) << 4 | digit(command, 6) << 3 | digit(command, 4));
        chip.write(RegisterFile.MISC1, digit(command, 7) << 5);
        return "Success: Channel set for " + (input + 1);
    }

    private String setLeadOff(String command) {
        int input = input(command, "z.[01][01]Z");
        RegisterFile chip = chips[input / 8];
        for (int side = 0; side < 2; side++) {
            int address = RegisterFile.LOFF_SENSP + side;
            chip.write(address, (chip.get(address) & ~(1 << input % 8)) | digit(command, 2 + side) << input % 8);
        }
        return "Success: Lead off set for " + (input + 1);
    }

    private String switchInputs(int mux) {
        for (RegisterFile chip : chips) {
            chip.write(RegisterFile.CONFIG2, 0xD0);
            for (int address = RegisterFile.CH1SET; address < RegisterFile.CH1SET + 8; address++) {
                chip.write(address, (chip.get(address) & ~7) | mux);
            }
        }
        return "Success: Configured internal test signal.";
    }

    /** The real firmware takes a bad field for channel 1 or gain 24 without a word. */
    private int input(String command, String form) {
        int input = INPUT_NAMES.indexOf(command.charAt(1));
        if (!command.matches(form) || input < 0 || input >= 8 * chipsInUse) {
            throw new ForbiddenUse("the malformed command '" + command + "'");
        }
        return input;
    }

    private static int digit(String command, int at) {
        return command.charAt(at) - '0';
    }
}
