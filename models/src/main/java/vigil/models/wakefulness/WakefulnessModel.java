package vigil.models.wakefulness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import vigil.dsp.NumberText;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.Span;
import vigil.models.Model;
import vigil.models.Network;
import vigil.models.card.Bounds;
import vigil.models.card.ModelCard;
import vigil.models.card.ModelFile;
import vigil.models.nn.CrossEntropy;

/**
 * Gives {@code wakefulness.probability}: the mean over 40 s windows of the forehead EEG. It reads the signal as
 * recorded and copes with artefacts itself, so the answer does not depend on the cleaning.
 */
public final class WakefulnessModel implements Model {
    public static final String KIND = "wakefulness";

    private static final List<List<String>> SITES = List.of(List.of("Fpz"), List.of("Fp1", "Fp2"));

    /** The slowest of the healthy people has 4.1. */
    private static final double MOST_AWAKE_SLOWING = 5;

    private static final double MOST_AWAKE_LIKENESS = 0.15;

    private final Network network;
    private final Bounds envelope;
    private final ModelCard card;

    public WakefulnessModel(ModelFile file) {
        network = new Network(file, Features.COUNT, 2);
        card = file.card();
        envelope = Bounds.from(card.fields(), "feature", Features.COUNT);
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public FamilyResult run(Cleaned cleaned, Map<String, MarkerValue> markers) {
        return vetted(assess(Model.trusted(cleaned)), markers);
    }

    @Override
    public Optional<FamilyResult> runLive(Recording recent) {
        return Optional.of(assess(recent));
    }

    @Override
    public Optional<FamilyResult> runLive(Recording recent, Map<String, MarkerValue> markers) {
        return Optional.of(vetted(assess(recent), markers));
    }

    /** The forehead channels that are present, the preferred ones first. */
    static List<List<String>> foreheadSites(Recording recording) {
        List<String> labels = recording.eeg().labels();
        return SITES.stream()
                .map(sites -> sites.stream().filter(labels::contains).toList())
                .filter(sites -> !sites.isEmpty())
                .toList();
    }

    /** Muscle can make an injured brain's forehead look awake, so the rest of the head must agree. */
    private FamilyResult vetted(FamilyResult answer, Map<String, MarkerValue> markers) {
        if (!(markers.get("background.symmetry") instanceof MarkerValue.Word symmetry)
                || answer.markers().isEmpty()) {
            return answer;
        }
        if (symmetry.value().equals("marked")) {
            return abstain("The two sides differ markedly, unlike any EEG that the model learnt from.");
        }
        if (answer.number(card.name() + ".probability").orElseThrow() <= 0.5) {
            return answer;
        }
        if (exceeds(markers.get("background.slowing_ratio"), MOST_AWAKE_SLOWING)) {
            return abstain(
                    "The forehead looks awake, but the EEG behind it is slower than in any awake person that the model learnt from.");
        }
        return exceeds(markers.get("patterns.likeness"), MOST_AWAKE_LIKENESS)
                ? abstain(
                        "The forehead looks awake, but the EEG comes nearer to a rhythmic or periodic pattern than in any awake person that the model learnt from.")
                : answer;
    }

    private static boolean exceeds(@Nullable MarkerValue marker, double limit) {
        return marker instanceof MarkerValue.Numeric number && number.value() > limit;
    }

    private FamilyResult assess(Recording recording) {
        RecordingInfo info = recording.info();
        double seconds = (info.samples() - info.lostSamples()) / info.rateHz();
        List<List<String>> choices = foreheadSites(recording);
        if (choices.isEmpty()) {
            return abstain("It needs forehead EEG: Fpz, or Fp1 and Fp2.");
        } else if (info.rateHz() < Segments.RATE_HZ) {
            return abstain(NumberText.format("It needs 125 Hz or more, and this is %.1f Hz.", info.rateHz()));
        } else if (seconds < Features.LEAST_SECONDS) {
            return abstain("It needs 30 s of EEG, and this is " + (int) seconds + " s.");
        }
        FamilyResult preferred = assess(recording, choices.get(0));
        // Fpz is flat where it is the reference, and Fp1 and Fp2 may still serve.
        return preferred.markers().isEmpty() && choices.size() > 1 ? assess(recording, choices.get(1)) : preferred;
    }

    private FamilyResult assess(Recording recording, List<String> sites) {
        List<Span> windows = windows(recording.info());
        List<Double> answers = new ArrayList<>();
        Map<String, Integer> refusals = new TreeMap<>();
        for (Span window : windows) {
            List<Double> probabilities = new ArrayList<>();
            for (String site : sites) {
                Reading reading = read(
                        Arrays.copyOfRange(recording.channel(site), window.from(), window.to()), recording.rateHz());
                if (reading instanceof Reading.Usable usable) {
                    probabilities.add(CrossEntropy.probability(network.run(usable.features()), 1));
                } else if (reading instanceof Reading.Refused refused) {
                    refusals.merge(refused.reason(), 1, Integer::sum);
                }
            }
            probabilities.stream().mapToDouble(p -> p).average().ifPresent(answers::add);
        }
        return summarise(answers, windows.size(), refusals, sites);
    }

    private FamilyResult summarise(
            List<Double> answers, int windows, Map<String, Integer> refusals, List<String> sites) {
        String problem = refusals.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(commonest -> "signal at " + String.join(" and ", sites) + " " + commonest.getKey() + ".")
                .orElse("");
        if (2 * answers.size() <= windows) {
            return abstain(answers.isEmpty() ? "The " + problem : "For much of the time the " + problem);
        }
        FamilyResult.Builder result = FamilyResult.builder(card.name())
                .put(
                        "probability",
                        answers.stream().mapToDouble(p -> p).average().orElseThrow());
        if (answers.size() < windows) {
            result.warn(card.name() + " leaves out " + (windows - answers.size()) + " of " + windows
                    + " windows, mostly" + " because the " + problem);
        }
        return result.build();
    }

    private Reading read(float[] microvolts, double rateHz) {
        Reading reading = Features.read(microvolts, rateHz);
        return reading instanceof Reading.Usable usable && !envelope.holds(usable.features())
                ? new Reading.Refused("has a spectrum unlike any that the model learnt from")
                : reading;
    }

    /** Covers the signal with windows that overlap evenly, and skips those that lie mostly in gaps. */
    private static List<Span> windows(RecordingInfo info) {
        long length = Math.min(info.samples(), Math.round(Features.WINDOW_SECONDS * info.rateHz()));
        long count = (info.samples() + length - 1) / length;
        List<Span> windows = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            long start = i * (info.samples() - length) / Math.max(1, count - 1);
            windows.add(new Span(start, start + length));
        }
        List<Span> filled = windows.stream()
                .filter(window -> 2 * info.slice(window).lostSamples() < length)
                .toList();
        return filled.isEmpty() ? windows : filled;
    }

    private FamilyResult abstain(String reason) {
        return FamilyResult.unavailable(card.name(), reason);
    }
}
