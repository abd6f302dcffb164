package vigil.models.wakefulness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import vigil.dsp.Parallel;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.Departure;
import vigil.dsp.markers.background.BackgroundFamily;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;

/** Labelled 40 s windows, collected one recording at a time. */
public final class TrainingSet {
    static final String OPERATIONS = "operations";

    private static final double STEP_SECONDS = 10;
    private static final double AWAKE_INDEX = 80;
    private static final double DEEPEST_INDEX = 20;
    private static final double LIGHTEST_INDEX = 60;

    private final List<Window> windows = new ArrayList<>();

    /**
     * Label 1 is awake.
     *
     * @param gated whether its background would make the model abstain. It is learnt from, but counts as unanswered.
     */
    record Window(String collection, String person, int label, Reading reading, boolean gated) {
        boolean fromOperation() {
            return collection.equals(OPERATIONS);
        }

        boolean usable() {
            return reading instanceof Reading.Usable;
        }

        float[] features() {
            return ((Reading.Usable) reading).features();
        }
    }

    /**
     * Adds the windows in which a depth monitor's index stays at 80 or more, or between 20 and 60.
     *
     * @param index evenly spaced over the recording's length; negative where there is none
     */
    public void addOperation(String person, Recording recording, double[] index) {
        add(OPERATIONS, person, recording, window -> {
            int from = (int) (window.start() * index.length / recording.samples());
            int to = (int) ((window.end() - 1) * index.length / recording.samples()) + 1;
            var range = Arrays.stream(index, from, to).summaryStatistics();
            if (range.getMin() >= AWAKE_INDEX) {
                return Optional.of(1);
            }
            return range.getMin() >= DEEPEST_INDEX && range.getMax() <= LIGHTEST_INDEX
                    ? Optional.of(0)
                    : Optional.empty();
        });
    }

    /** Adds a recording of someone who was awake throughout. Each collection gets the same weight. */
    public void addAwake(String collection, String person, Recording recording) {
        add(collection, person, recording, window -> Optional.of(1));
    }

    List<Window> windows() {
        return windows;
    }

    private void add(
            String collection, String person, Recording recording, Function<Span, Optional<Integer>> labeller) {
        List<List<String>> sites = WakefulnessModel.foreheadSites(recording);
        if (sites.isEmpty() || recording.rateHz() < Segments.RATE_HZ) {
            throw new UnusableInputException("A recording of " + person + " has no Fpz, Fp1 or Fp2 at 125 Hz or more.");
        }
        long length = Math.round(Features.WINDOW_SECONDS * recording.rateHz());
        long step = Math.round(STEP_SECONDS * recording.rateHz());
        int count = (int) Math.max(0, Math.floorDiv(recording.samples() - length, step) + 1);
        for (String site : sites.get(0)) {
            float[] signal = recording.channel(site);
            Parallel.map(count, i -> {
                        Span span = new Span(i * step, i * step + length);
                        float[] part = Arrays.copyOfRange(signal, span.from(), span.to());
                        return labeller.apply(span)
                                .map(label -> new Window(
                                        collection,
                                        collection + "/" + person,
                                        label,
                                        Features.read(part, recording.rateHz()),
                                        collection.equals(OPERATIONS) && isGated(recording.read(span))));
                    })
                    .forEach(window -> window.ifPresent(windows::add));
        }
    }

    private static boolean isGated(Recording window) {
        return !Departure.of(new BackgroundFamily()
                        .compute(Cleaner.clean(window, CleaningSettings.NONE))
                        .markers())
                .isEmpty();
    }
}
