package vigil.drivers.cyton;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import vigil.drivers.link.HostClock;
import vigil.drivers.link.LinkException;
import vigil.drivers.link.SerialLink;

/** Commands and their replies, while the board is not streaming. */
final class Dialogue {
    private static final String END = "$$$";
    private static final long PATIENCE_NANOS = 5 * HostClock.SECOND;
    private static final int LONGEST_QUOTE = 80;

    private final SerialLink link;
    private final HostClock clock;
    private final byte[] buffer = new byte[1024];

    Dialogue(SerialLink link, HostClock clock) {
        this.link = link;
        this.clock = clock;
    }

    static LinkException unplugged() {
        return new LinkException("the dongle was unplugged", "Plug it in again.");
    }

    /** In one write, since the board gives up on a command that comes in pieces. */
    void send(String command) {
        if (!link.write(command.getBytes(StandardCharsets.US_ASCII))) {
            throw unplugged();
        }
    }

    /** Opening the port does not reset the board, so it may still be streaming. */
    void silence() {
        send("s");
        long deadline = clock.nanos() + PATIENCE_NANOS;
        while (read() > 0) {
            if (clock.nanos() - deadline > 0) {
                throw new LinkException(
                        "the port does not fall silent",
                        "Check that it is the Cyton's dongle, and switch the board off and on.");
            }
        }
    }

    /** Returns the reply. A failure ends like any other reply, so its content decides. */
    String ask(String command, String expected) {
        send(command);
        StringBuilder reply = new StringBuilder();
        long deadline = clock.nanos() + PATIENCE_NANOS;
        while (reply.indexOf(END) < 0 && clock.nanos() - deadline < 0) {
            reply.append(new String(buffer, 0, read(), StandardCharsets.ISO_8859_1));
        }
        String text = reply.toString();
        if (text.contains("Communications timeout")) {
            throw new LinkException(
                    "the dongle answers, but the Cyton does not",
                    "Switch the board on (to PC), check its battery, and bring it closer to the dongle.");
        } else if (text.isEmpty()) {
            throw new LinkException(
                    "nothing answers on the serial port",
                    "Check the port, that the dongle's switch is at GPIO_6, and that the board is on.");
        } else if (text.contains("Failure")
                || !text.contains(END)
                || !text.toLowerCase(Locale.ROOT).contains(expected)) {
            String quote = text.replace(END, "").replaceAll("\\P{Print}+", " ").strip();
            throw new LinkException(
                    "the board answered '" + command + "' with '"
                            + quote.substring(0, Math.min(quote.length(), LONGEST_QUOTE)) + "'",
                    "Check that the port is the Cyton's dongle, and switch the board off and on.");
        }
        return text;
    }

    private int read() {
        int count = link.read(buffer, 0, buffer.length);
        if (count < 0) {
            throw unplugged();
        }
        return count;
    }
}
