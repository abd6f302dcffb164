package vigil.dsp.clean;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.channels.BadChannel;
import vigil.dsp.clean.channels.BadChannels;
import vigil.dsp.clean.prepare.Prepared;
import vigil.dsp.signal.Recording;

/** Runs the steps of cleaning: filters, bad channels, components, interpolation. */
public final class Cleaner {
    private static final double LOWEST_RATE_HZ = 20;

    private Cleaner() {}

    /** Give it the whole recording: an ECG or EOG channel helps to recognise components. */
    public static Cleaned clean(Recording recording, CleaningSettings settings) {
        return cleanTogether(List.of(recording), settings).get(0);
    }

    /**
     * Treats recordings alike, so that cleaning cannot be what tells them apart: the channels that all have, one set of
     * bad channels, one ICA and one amplitude limit a channel.
     */
    public static List<Cleaned> cleanTogether(List<Recording> recordings, CleaningSettings settings) {
        List<String> labels = new ArrayList<>(recordings.get(0).eeg().labels());
        for (Recording recording : recordings) {
            labels.retainAll(recording.eeg().labels());
        }
        if (!settings.cleans()) {
            return recordings.stream()
                    .map(recording -> untouched(recording.pick(labels), settings))
                    .toList();
        }
        List<Prepared> prepared = recordings.stream()
                .map(recording -> prepare(recording.pick(labels), settings))
                .toList();
        List<BadChannel> bad = badInAny(prepared, settings);
        List<String> good = good(labels, bad);
        Interpolation interpolation = new Interpolation(labels, good);
        List<Recording> signals = prepared.stream()
                .map(one -> interpolation.apply(one.filtered().pick(good), one.filtered()))
                .toList();
        Findings findings = new Findings(bad, interpolation.targets(), List.of(), interpolation.warnings());
        Map<String, Double> limits = AmplitudeLimits.of(signals, settings);
        List<Cleaned> cleaned = new ArrayList<>();
        for (int i = 0; i < signals.size(); i++) {
            Prepared one = prepared.get(i);
            cleaned.add(new Cleaned(
                    settings,
                    one,
                    signals.get(i),
                    () -> one.filtered().pick(good),
                    findings,
                    limits,
                    signals.size() > 1));
        }
        return cleaned;
    }

    static List<String> good(List<String> labels, List<BadChannel> bad) {
        List<String> good = new ArrayList<>(labels);
        for (BadChannel channel : bad) {
            good.remove(channel.label());
        }
        return good;
    }

    private static Cleaned untouched(Recording eeg, CleaningSettings settings) {
        Prepared prepared = new Prepared(eeg, eeg, List.of(), null);
        return new Cleaned(settings, prepared, eeg, () -> eeg, Findings.NONE, Map.of(), false);
    }

    private static Prepared prepare(Recording eeg, CleaningSettings settings) {
        if (eeg.rateHz() < LOWEST_RATE_HZ) {
            throw new UnusableInputException("At " + eeg.rateHz() + " Hz this signal is too slow to be cleaned as EEG."
                    + " Check the rate, or use --clean none.");
        }
        return Prepared.of(eeg, settings.mainsHz());
    }

    private static List<BadChannel> badInAny(List<Prepared> recordings, CleaningSettings settings) {
        Map<String, BadChannel> bad = new LinkedHashMap<>();
        for (Prepared prepared : recordings) {
            for (BadChannel channel : BadChannels.find(prepared, settings.bad(), settings.keep(), settings.seed())) {
                bad.putIfAbsent(channel.label(), channel);
            }
        }
        return List.copyOf(bad.values());
    }
}
