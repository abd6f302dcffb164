package vigil.erp;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vigil.dsp.clean.channels.BadChannel;
import vigil.dsp.erp.Epochs;
import vigil.dsp.erp.Flash;
import vigil.dsp.erp.ProtocolEvents;
import vigil.dsp.erp.ProtocolEvents.Side;
import vigil.dsp.erp.ProtocolEvents.Trial;
import vigil.dsp.signal.RecordingInfo;

/** What a reader should know before leaning on the verdict. */
final class Warnings {
    /** With fewer, only a strong response reaches significance. */
    private static final int FEW_TARGETS = 60;

    private Warnings() {}

    static List<String> of(ErpAnalysis analysis) {
        List<String> warnings = new ArrayList<>();
        Epochs epochs = analysis.epochs();
        for (int i = 0; i < analysis.recordings().size(); i++) {
            String which = analysis.recordings().size() > 1 ? "Source " + (i + 1) + ": " : "";
            ofRecording(analysis.recordings().get(i), i, epochs).forEach(warning -> warnings.add(which + warning));
        }
        for (BadChannel channel : epochs.electrodes().bad()) {
            warnings.add(channel.label() + " is left out: " + channel.reason() + ".");
        }
        long valid = epochs.flashes().stream().filter(Flash::isValid).count();
        if (epochs.clean().size() < 0.75 * valid) {
            warnings.add((valid - epochs.clean().size()) + " of " + valid + " flashes fell on artefacts or gaps.");
        }
        if (analysis.verdict() instanceof Verdict.Tested tested) {
            if (!tested.outcome().detected() && analysis.used(true) < FEW_TARGETS) {
                warnings.add("With " + analysis.used(true) + " clean targets, only a strong response would be found.");
            }
            if (tested.outcome().detected() && !tested.peak().standsOut()) {
                warnings.add(
                        "The peak at " + tested.peak().response().channel() + " is within the noise of its average."
                                + " The detection rests on other channels or times, so do not lean on its latency or size.");
            }
            if (tested.outcome().detected() && inFixedTurns(epochs.flashes())) {
                warnings.add("Targets came in a fixed turn throughout, so a steady rhythm can pass for a response and"
                        + " p may be too small. Present them in random order.");
            }
            List<Side> sides = epochs.clean().stream()
                    .map(epoch -> epoch.flash().trial())
                    .filter(Objects::nonNull)
                    .map(Trial::target)
                    .distinct()
                    .toList();
            if (sides.size() == 1 && sides.get(0) != Side.CENTRE) {
                warnings.add("The target was always on the " + sides.get(0).word()
                        + ", so a difference may reflect the side, not attention.");
            }
        }
        return warnings;
    }

    private static List<String> ofRecording(RecordingInfo info, int source, Epochs epochs) {
        List<String> warnings = new ArrayList<>(info.warnings());
        if (epochs.flashes().stream().noneMatch(flash -> flash.source() == source)) {
            warnings.add("It holds no target or non-target event.");
        }
        List<Trial> trials = ProtocolEvents.trials(info.events());
        List<String> faults =
                trials.stream().map(Trial::fault).filter(Objects::nonNull).toList();
        if (!faults.isEmpty()) {
            warnings.add(
                    faults.size() + " of " + trials.size() + " trials were not presented properly and are left out ("
                            + faults.stream().distinct().collect(Collectors.joining("; ")) + ").");
        }
        if (epochs.flickers().isEmpty()
                && trials.stream().anyMatch(trial -> !trial.flickers().isEmpty())) {
            warnings.add("No trial holds 3 s of clean flicker, so the flicker response is not given.");
        }
        return warnings;
    }

    /** Shuffled labels stand for the true ones only if those came in an order that chance could have given. */
    private static boolean inFixedTurns(List<Flash> flashes) {
        int[] targets = IntStream.range(0, flashes.size())
                .filter(i -> flashes.get(i).target())
                .toArray();
        return IntStream.range(1, targets.length)
                        .map(i -> targets[i] - targets[i - 1])
                        .distinct()
                        .count()
                == 1;
    }
}
