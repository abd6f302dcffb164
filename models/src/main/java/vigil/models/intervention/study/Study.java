package vigil.models.intervention.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.clean.Rejection;
import vigil.dsp.filter.Resampler;
import vigil.dsp.signal.Recording;
import vigil.models.sinc.SincShallowNet;

/** One patient's recordings on common channels, at one rate, cleaned alike. */
public record Study(
        List<String> channels,
        List<Session> before,
        List<Session> after,
        Removals removals,
        boolean simulated,
        List<String> warnings) {

    /** Throws {@link UnusableInputException}, with the reason, if the recordings cannot be compared. */
    public static Study prepare(List<Input> before, List<Input> after, CleaningSettings settings, Progress progress) {
        List<Input> inputs = Stream.concat(before.stream(), after.stream()).toList();
        List<String> warnings = new ArrayList<>(Alignment.check(inputs));
        List<Watched> sources = IntStream.range(0, inputs.size())
                .mapToObj(i -> new Watched(inputs.get(i).source(), () -> progress.update(i + 1, inputs.size() + 2)))
                .toList();
        List<Cleaned> cleaned = Cleaner.cleanTogether(sources, settings, SincShallowNet.RATE_HZ);
        Cleaned first = cleaned.get(0);
        if (first.signal().labels().isEmpty()) {
            throw new UnusableInputException("No EEG channel is good in all the recordings: "
                    + first.badChannels().stream()
                            .map(bad -> bad.label() + " " + bad.reason())
                            .limit(3)
                            .collect(Collectors.joining("; "))
                    + ". Look at each with 'vigil analyze', and leave out the faulty one.");
        }
        warnings.addAll(first.warnings());
        List<Recording> signals = cleaned.stream()
                .map(one -> Resampler.to(SincShallowNet.RATE_HZ, one.signal()))
                .toList();
        Copies.refuse(inputs, signals);
        List<Session> sessions = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            sessions.add(session(inputs.get(i), cleaned.get(i), signals.get(i)));
        }
        return new Study(
                first.signal().labels(),
                List.copyOf(sessions.subList(0, before.size())),
                List.copyOf(sessions.subList(before.size(), sessions.size())),
                Removals.of(first),
                inputs.stream().anyMatch(input -> input.source().info().origin().simulated()),
                List.copyOf(warnings));
    }

    public Study withWarningsFirst(List<String> more) {
        return new Study(
                channels,
                before,
                after,
                removals,
                simulated,
                Stream.concat(more.stream(), warnings.stream()).toList());
    }

    /** Those before, then those after. */
    public List<Session> sessions() {
        return Stream.concat(before.stream(), after.stream()).toList();
    }

    private static Session session(Input input, Cleaned cleaned, Recording signal) {
        Session session = new Session(
                input.name(),
                input.source().info().seconds(),
                Epochs.cut(signal, cleaned.epochs(signal, Epochs.SECONDS)));
        if (session.epochs().size() < Epochs.FEWEST) {
            boolean large = cleaned.rejections().stream().anyMatch(part -> part.cause() == Rejection.Cause.AMPLITUDE);
            throw new UnusableInputException(
                    "Too little clean data: " + input.name() + " gives " + Math.round(session.cleanSeconds())
                            + " s of its " + Math.round(session.seconds()) + " s, and each recording must give 30 s. "
                            + (large
                                    ? "Mark noisy channels with --bad, or raise --reject-uv."
                                    : "Leave it out, or record it again."));
        }
        if (session.epochs().stream().filter(Study::isFlat).count()
                > session.epochs().size() / 2) {
            throw new UnusableInputException(
                    input.name() + " is flat on every channel for most of its length. Leave it out.");
        }
        return session;
    }

    private static boolean isFlat(float[] epoch) {
        for (float microvolts : epoch) {
            if (Math.abs(microvolts) > 0.01) {
                return false;
            }
        }
        return true;
    }
}
