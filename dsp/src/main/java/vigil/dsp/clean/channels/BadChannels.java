package vigil.dsp.clean.channels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.channels.BadChannel.Fault;
import vigil.dsp.clean.prepare.Excerpt;
import vigil.dsp.clean.prepare.Prepared;
import vigil.dsp.clean.prepare.Windows;
import vigil.dsp.filter.Butterworth;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;

/** Applies the criteria in turn, each to the channels that passed those before it. An expert's word comes first. */
public final class BadChannels {
    private static final int COMPARED_WINDOWS = 20;
    private static final double MUSCLE_HZ = 16;

    private final List<String> labels;
    private final List<String> keep;
    private final Map<String, BadChannel> found = new LinkedHashMap<>();
    private final List<String> enlarged = new ArrayList<>();

    /**
     * Both in the recording's order. Internal.
     *
     * @param enlarged channels that stay although they are far too large, since a skull defect would explain it
     */
    public record Verdicts(List<BadChannel> bad, List<String> enlarged) {}

    private BadChannels(List<String> labels, List<String> bad, List<String> keep) {
        this.labels = labels;
        this.keep = resolve(keep, "--keep");
        for (String label : resolve(bad, "--bad")) {
            if (this.keep.contains(label)) {
                throw new UnusableInputException(label + " is named by both --bad and --keep. Choose one.");
            }
            found.put(label, new BadChannel(label, Fault.MARKED, "marked with --bad"));
        }
    }

    /** Returns them in the recording's order. */
    public static List<BadChannel> find(
            Prepared prepared, Excerpt excerpt, List<String> bad, List<String> keep, long seed) {
        return judge(prepared, excerpt, bad, keep, seed).bad();
    }

    /** The same, with the channels in doubt. */
    public static Verdicts judge(Prepared prepared, Excerpt excerpt, List<String> bad, List<String> keep, long seed) {
        BadChannels search = new BadChannels(prepared.raw().labels(), bad, keep);
        search.add(new DeadChannels(prepared).find(), label -> false);
        if (excerpt.signal().samples() > 0) {
            search.compare(excerpt, seed);
        }
        List<BadChannel> ordered = new ArrayList<>(search.found.values());
        ordered.sort(Comparator.comparingInt(channel -> search.labels.indexOf(channel.label())));
        return new Verdicts(ordered, search.enlarged);
    }

    private void compare(Excerpt excerpt, long seed) {
        Recording slow = belowMuscle(excerpt.signal().pick(passed()));
        List<String> excused = Reference.beside(slow);
        add(Outliers.noisy(passed(), excerpt.noiseRatios()), excused::contains);
        Neighbourhood around = new Neighbourhood(excerpt.signal().pick(passed()), slow);
        List<BadChannel> deviant = Outliers.deviant(excerpt.signal().pick(passed()));
        deviant.stream()
                .map(BadChannel::label)
                .filter(label -> !keep.contains(label) && around.isEnlarged(label))
                .forEach(enlarged::add);
        add(deviant, label -> enlarged.contains(label) || around.isLikeItsSide(label));
        Predicate<String> diseased = label -> enlarged.contains(label) || around.isFocal(label);
        add(Correlations.uncorrelated(slow.pick(passed())), diseased.or(excused::contains));
        add(Ransac.unpredictable(slow.pick(passed()), seed), diseased);
    }

    /** Muscle makes a sound electrode unlike its neighbours, and is the ICA's to remove. */
    private static Recording belowMuscle(Recording excerpt) {
        List<Span> windows = Windows.spread(Windows.of(excerpt.info(), Excerpt.WINDOW_SECONDS), COMPARED_WINDOWS);
        float[][] rows = new float[excerpt.data().length][];
        for (int channel = 0; channel < rows.length; channel++) {
            rows[channel] = Windows.joined(excerpt.data()[channel], windows);
            if (excerpt.rateHz() > 2 * MUSCLE_HZ) {
                Butterworth.lowPass(2, MUSCLE_HZ, excerpt.rateHz()).applyInPlace(rows[channel]);
            }
        }
        return Recording.ofEeg(
                excerpt.labels(), excerpt.rateHz(), rows, excerpt.info().origin());
    }

    private List<String> passed() {
        List<String> passed = new ArrayList<>(labels);
        passed.removeAll(found.keySet());
        return passed;
    }

    private void add(List<BadChannel> suspects, Predicate<String> excused) {
        for (BadChannel suspect : suspects) {
            if (!keep.contains(suspect.label()) && !excused.test(suspect.label())) {
                found.putIfAbsent(suspect.label(), suspect);
            }
        }
    }

    private List<String> resolve(List<String> names, String option) {
        List<String> resolved = new ArrayList<>();
        for (String name : names) {
            String standard = Sites.standardLabel(name.strip()).orElse(name.strip());
            resolved.add(labels.stream()
                    .filter(standard::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> new UnusableInputException(option + " names '" + name
                            + "', which is not among the EEG channels: " + String.join(", ", labels) + ".")));
        }
        return resolved;
    }
}
