package vigil.protocol;

import java.util.List;
import java.util.Map;
import vigil.dsp.erp.ProtocolEvents.Side;

/**
 * One instruction and its stimuli. A symbol is a digit, or the oddball's "target" or "nontarget".
 *
 * @param side the target's
 * @param target the symbol to count
 * @param digits what stands on each side of the screen; empty for the oddball
 */
public record Trial(Side side, String target, Map<Side, String> digits, List<Cue> cues) {
    /** One flash or sound, timed from the instruction's end. */
    public record Cue(double atSeconds, Side side, String symbol) {}

    public boolean isTarget(Cue cue) {
        return cue.symbol().equals(target);
    }
}
