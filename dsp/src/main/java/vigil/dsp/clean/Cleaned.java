package vigil.dsp.clean;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import vigil.dsp.clean.channels.BadChannel;
import vigil.dsp.clean.components.RemovedComponent;
import vigil.dsp.clean.prepare.Dropouts;
import vigil.dsp.clean.prepare.Prepared;
import vigil.dsp.clean.prepare.Windows;
import vigil.dsp.review.Review;
import vigil.dsp.review.ReviewItem;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;

/**
 * A recording's EEG at each stage of cleaning, with what was removed and why. Without cleaning, every stage is the raw
 * EEG and only gaps are rejected. Immutable, so any thread may use it.
 */
public final class Cleaned {
    private final CleaningSettings settings;
    private final Prepared prepared;
    private final Recording ecg;
    private final Recording signal;
    private final Findings findings;
    private final Map<String, Double> limitsUv;
    private final boolean limitsShared;

    Cleaned(
            CleaningSettings settings,
            Prepared prepared,
            Recording ecg,
            Recording signal,
            Findings findings,
            Map<String, Double> limitsUv,
            boolean limitsShared) {
        this.settings = settings;
        this.prepared = prepared;
        this.ecg = ecg;
        this.signal = signal;
        this.findings = findings;
        this.limitsUv = limitsUv;
        this.limitsShared = limitsShared;
    }

    public CleaningSettings settings() {
        return settings;
    }

    /** The EEG channels as they came. */
    public Recording raw() {
        return prepared.raw();
    }

    /** The same without the channels that the user marked as bad. Internal. */
    public Recording trusted() {
        return raw().pick(raw().labels().stream()
                .filter(label -> settings.bad().stream().noneMatch(label::equalsIgnoreCase))
                .toList());
    }

    /** The ECG leads as they came; often there is none. */
    public Recording ecg() {
        return ecg;
    }

    /** All EEG channels, the bad ones too, after resampling, high-pass and notch: the "before" of a report. */
    public Recording filtered() {
        return prepared.filtered();
    }

    /** The result. A bad channel is interpolated or else absent, so there may be no channel at all. */
    public Recording signal() {
        return signal;
    }

    /**
     * The good channels after the filters, with ocular components subtracted only around the eye movements. This keeps
     * the rank that a multivariate model needs. Computed anew by each call.
     */
    public Recording fullRank() {
        return findings.subtraction().aroundEyeMovements(filtered().pick(goodChannels()));
    }

    public List<String> goodChannels() {
        return Cleaner.good(raw().labels(), badChannels());
    }

    /**
     * {@code [channel of signal][good channel]}: the interpolation and the subtraction as fixed weights, for cleaning
     * later signal alike. A component that is subtracted only in part cannot be expressed so, and is left in.
     */
    public float[][] spatialFilter() {
        List<String> good = goodChannels();
        return new Interpolation(raw().labels(), good)
                .extended(findings.subtraction().weights(good.size()));
    }

    public List<BadChannel> badChannels() {
        return findings.badChannels();
    }

    /** The bad channels that {@link #signal} holds as estimates. */
    public List<String> interpolated() {
        return findings.interpolated();
    }

    public List<RemovedComponent> removedComponents() {
        return findings.subtraction().components();
    }

    /** The rank at which the ICA ran. Empty when there was none: it needs 6 good channels and 20 usable seconds. */
    public OptionalInt icaRank() {
        int rank = findings.subtraction().rank();
        return rank > 0 ? OptionalInt.of(rank) : OptionalInt.empty();
    }

    /** The amplitude limit of each channel of {@link #signal}; empty without cleaning. */
    public Map<String, Double> limitsUv() {
        return limitsUv;
    }

    /** Null when there was no notch. */
    public @Nullable Integer mainsHz() {
        return prepared.mainsHz();
    }

    public List<String> warnings() {
        return findings.warnings();
    }

    /** The time that is clean on all channels of {@link #signal}. */
    public double cleanSeconds() {
        return stretches(signal).stream().mapToLong(Span::length).sum() / signal.rateHz();
    }

    /** The rest of the time, in order. */
    public List<Rejection> rejections() {
        return screen(signal).rejections();
    }

    /**
     * What cleaning could not tell from the brain's own activity: components and channels that it therefore kept, and
     * much time that it rejected with no known cause. Computed anew by each call.
     */
    public List<ReviewItem> doubts() {
        Doubts doubts = new Doubts(filtered());
        List<ReviewItem> components = findings.subtraction().keptInDoubt().stream()
                .flatMap(kept -> doubts.component(kept, goodChannels()))
                .toList();
        List<ReviewItem> all = new ArrayList<>(components);
        findings.enlargedChannels().stream().flatMap(doubts::enlargedChannel).forEach(all::add);
        doubts.rejectedTime(signal, limitsUv, screen(signal).beyondLimits())
                .filter(item -> !Review.mostlyCover(components, item))
                .forEach(all::add);
        return Review.merged(all);
    }

    /**
     * The non-overlapping epochs that are clean on every channel of {@code derived}.
     *
     * @param derived one of this object's signals, or one made from it by picking channels, filtering, resampling or
     *     re-referencing. Its own amplitudes set the limits, unless recordings were cleaned together.
     */
    public List<Span> epochs(Recording derived, double seconds) {
        return screen(derived).passing(Windows.of(derived.info(), seconds));
    }

    /** The runs of clean seconds of such a signal. */
    public List<Span> stretches(Recording derived) {
        return screen(derived).stretches();
    }

    private Screen screen(Recording derived) {
        if (!settings.cleans()) {
            return new Screen(derived, Map.of(), Map.of());
        }
        boolean known = derived.data() == signal.data()
                || (limitsShared && limitsUv.keySet().containsAll(derived.labels()));
        Map<String, Double> limits = known ? limitsUv : AmplitudeLimits.of(List.of(derived), settings);
        return new Screen(derived, limits, dropoutsBehind(derived.labels()));
    }

    /** Subtracted components and interpolation carry one channel's dropout into the others. */
    private Map<String, Dropouts> dropoutsBehind(List<String> used) {
        List<String> good = goodChannels();
        boolean mixed = !removedComponents().isEmpty() || !good.containsAll(used);
        Map<String, Dropouts> dropouts = new LinkedHashMap<>();
        for (String label : mixed ? good : used) {
            dropouts.put(label, prepared.dropouts(label));
        }
        return dropouts;
    }
}
