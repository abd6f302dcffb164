package vigil.dsp.clean;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import vigil.dsp.clean.channels.BadChannel;
import vigil.dsp.clean.channels.BadChannels;
import vigil.dsp.clean.components.Artefacts;
import vigil.dsp.clean.components.Subtraction;
import vigil.dsp.clean.components.Training;
import vigil.dsp.clean.prepare.Excerpt;
import vigil.dsp.clean.prepare.Prepared;
import vigil.dsp.filter.Resampler;
import vigil.dsp.signal.ChannelKind;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;

/** Runs the steps of cleaning: filters, bad channels, components, interpolation. */
public final class Cleaner {
    private final CleaningSettings settings;
    private final List<String> labels;
    private final List<String> eog;
    private final List<String> ecg;
    private final List<Prepared> prepared = new ArrayList<>();
    private final List<Recording> ecgs = new ArrayList<>();
    private final Map<String, BadChannel> badInAny = new LinkedHashMap<>();
    private final Set<String> enlargedInAny = new HashSet<>();
    private final List<Training.Part> excerpts = new ArrayList<>();

    private Cleaner(List<? extends RecordingSource> sources, CleaningSettings settings) {
        this.settings = settings;
        labels = shared(sources, ChannelKind.EEG);
        eog = shared(sources, ChannelKind.EOG);
        ecg = shared(sources, ChannelKind.ECG);
    }

    /** Give it the whole recording: an ECG or EOG channel helps to recognise components. */
    public static Cleaned clean(Recording recording, CleaningSettings settings) {
        return cleanTogether(List.of(recording), settings).get(0);
    }

    /**
     * Treats recordings alike, so that cleaning cannot be what tells them apart: the channels that all have, one set of
     * bad channels, one ICA and one amplitude limit a channel.
     */
    public static List<Cleaned> cleanTogether(List<Recording> recordings, CleaningSettings settings) {
        return cleanTogether(recordings, settings, Double.POSITIVE_INFINITY);
    }

    /** To save memory, reads one source at a time, judges it at its own rate, and keeps it only at the given one. */
    public static List<Cleaned> cleanTogether(
            List<? extends RecordingSource> sources, CleaningSettings settings, double highestRateHz) {
        Cleaner cleaner = new Cleaner(sources, settings);
        if (!settings.cleans()) {
            return sources.stream()
                    .map(source -> cleaner.untouched(source.readAll(), highestRateHz))
                    .toList();
        }
        for (RecordingSource source : sources) {
            cleaner.add(source.readAll(), highestRateHz);
        }
        return cleaner.clean();
    }

    /** Stops after the bad channels, for an analysis that filters the raw signal itself. */
    public static List<BadChannel> badChannels(Prepared prepared, CleaningSettings settings) {
        return BadChannels.find(
                prepared, new Excerpt(prepared), settings.bad(), settings.keptChannels(), settings.seed());
    }

    static List<String> good(List<String> labels, List<BadChannel> bad) {
        List<String> good = new ArrayList<>(labels);
        for (BadChannel channel : bad) {
            good.remove(channel.label());
        }
        return good;
    }

    private void add(Recording recording, double highestRateHz) {
        Prepared eeg = Prepared.of(recording.pick(labels), settings.mainsHz());
        Excerpt excerpt = new Excerpt(eeg);
        BadChannels.Verdicts verdicts =
                BadChannels.judge(eeg, excerpt, settings.bad(), settings.keptChannels(), settings.seed());
        for (BadChannel channel : verdicts.bad()) {
            badInAny.putIfAbsent(channel.label(), channel);
        }
        enlargedInAny.addAll(verdicts.enlarged());
        Recording leads =
                recording.pick(Stream.concat(eog.stream(), ecg.stream()).toList());
        excerpts.add(new Training.Part(excerpt, excerpt.alongside(Prepared.of(leads, eeg.mainsHz()))));
        prepared.add(eeg.atMost(highestRateHz));
        ecgs.add(Resampler.atMost(highestRateHz, recording.pick(ecg)));
    }

    private List<Cleaned> clean() {
        List<BadChannel> bad = List.copyOf(badInAny.values());
        List<String> good = good(labels, bad);
        Subtraction subtraction = Artefacts.find(new Training(excerpts, good), settings.removedKinds(), eog, ecg);
        excerpts.clear();
        Interpolation interpolation = new Interpolation(labels, good);
        List<Recording> signals = prepared.stream()
                .map(one -> interpolation.apply(subtraction.apply(one.filtered().pick(good)), one.filtered()))
                .toList();
        List<String> enlarged = good.stream().filter(enlargedInAny::contains).toList();
        Findings findings = new Findings(bad, enlarged, interpolation.targets(), subtraction, interpolation.warnings());
        Map<String, Double> limits = AmplitudeLimits.of(signals, settings);
        List<Cleaned> cleaned = new ArrayList<>();
        for (int i = 0; i < signals.size(); i++) {
            cleaned.add(new Cleaned(
                    settings, prepared.get(i), ecgs.get(i), signals.get(i), findings, limits, signals.size() > 1));
        }
        return cleaned;
    }

    /** The labels of that kind that every recording has, in the order of the first. */
    public static List<String> shared(List<? extends RecordingSource> recordings, ChannelKind kind) {
        List<String> labels = new ArrayList<>(recordings.get(0).info().labels());
        recordings.forEach(recording -> labels.retainAll(recording.info().labels(kind)));
        return labels;
    }

    private Cleaned untouched(Recording recording, double highestRateHz) {
        Recording eeg = Resampler.atMost(highestRateHz, recording.pick(labels));
        Recording leads = Resampler.atMost(highestRateHz, recording.pick(ecg));
        return new Cleaned(
                settings, new Prepared(eeg, eeg, List.of(), null), leads, eeg, Findings.NONE, Map.of(), false);
    }
}
