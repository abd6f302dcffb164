package vigil.drivers.cyton;

import java.util.List;
import vigil.drivers.link.Frame;
import vigil.drivers.link.FrontEnd;
import vigil.drivers.link.HostClock;
import vigil.drivers.link.LinkException;
import vigil.drivers.link.SerialLink;
import vigil.drivers.settings.SignalSettings;

/**
 * Drives a Cyton. It never sets the rate, which would undo the lead-off settings, and sends nothing while streaming,
 * which would cost samples; events are marked on the host.
 */
public final class Cyton implements FrontEnd {
    private static final String INPUT_NAMES = "12345678QWERTYUI";

    private final SerialLink link;
    private final SignalSettings signal;
    private final int chips;
    private final int[] channels;
    private final Dialogue dialogue;
    private final FrameReader reader;
    private long excited;

    /** With two chips, the second is a Daisy. */
    public Cyton(SerialLink link, HostClock clock, SignalSettings signal, int chips) {
        this.link = link;
        this.signal = signal;
        this.chips = chips;
        channels = signal.channelsOf(0, chips * Packets.INPUTS);
        dialogue = new Dialogue(link, clock);
        reader = new FrameReader(link, clock, signal, chips);
    }

    @Override
    public Greeting connect() {
        List<String> warnings = link.open();
        dialogue.silence();
        Banner banner = Banner.parse(dialogue.ask("v", "openbci"));
        excited = 0;
        banner.require(chips);
        if (banner.chipIds().size() > chips) {
            dialogue.ask("c", "daisy removed");
        }
        // The board's mode and its time stamps survive a reset.
        if (banner.firmware() >= 3) {
            dialogue.ask("/0", "success");
        }
        dialogue.ask(">", "time stamp off");
        return new Greeting(banner.identification(), warnings);
    }

    @Override
    public void start(Source source, long toExcite) {
        for (int input = 0; input < channels.length; input++) {
            dialogue.ask(channelCommand(input), "channel set for " + (input + 1));
        }
        if (source != Source.ELECTRODES) {
            dialogue.ask(source == Source.TEST_SIGNAL ? "-" : "0", "success");
        }
        excite(toExcite);
        reader.begin();
        dialogue.send("b");
    }

    @Override
    public Read read(Frame into, double periodNanos) {
        return reader.read(into, periodNanos);
    }

    @Override
    public boolean sensesContact() {
        return false;
    }

    @Override
    public int conversionsPerSample() {
        return chips;
    }

    @Override
    public void stop() {
        try {
            dialogue.silence();
            excite(0);
        } catch (LinkException unreachable) {
            // The next start sends again whatever was not confirmed.
        }
    }

    @Override
    public void close() {
        link.close();
    }

    /** An unused input is shorted but stays on, so that a packet of nothing but zeros always means a fault. */
    private String channelCommand(int input) {
        boolean used = channels[input] >= 0;
        return "x" + INPUT_NAMES.charAt(input) + "0" + SignalSettings.GAINS.indexOf(signal.gain())
                + digit(!used)
                + digit(used && signal.bias() == SignalSettings.Bias.FEEDBACK)
                + digit(used && signal.reference() == SignalSettings.Reference.SRB2)
                + digit(signal.reference() == SignalSettings.Reference.SRB1)
                + "X";
    }

    /** The firmware fixes the current at 6 nA. The channel settings, and with them the reference, stay as they are. */
    private void excite(long wanted) {
        boolean onNegative = signal.reference() == SignalSettings.Reference.SRB2;
        long touched = excited | wanted;
        excited = touched;
        for (int input = 0; input < channels.length; input++) {
            if (channels[input] >= 0 && (touched >>> channels[input] & 1) != 0) {
                boolean on = (wanted >>> channels[input] & 1) != 0;
                String command =
                        "z" + INPUT_NAMES.charAt(input) + digit(on && !onNegative) + digit(on && onNegative) + "Z";
                dialogue.ask(command, "lead off set for " + (input + 1));
            }
        }
        excited = wanted;
    }

    private static char digit(boolean set) {
        return set ? '1' : '0';
    }
}
