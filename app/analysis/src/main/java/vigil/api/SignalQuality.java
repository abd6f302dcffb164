package vigil.api;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import vigil.analysis.Quality;

/** What cleaning found. */
public final class SignalQuality {
    private final Quality quality;

    SignalQuality(Quality quality) {
        this.quality = quality;
    }

    /** The time that is clean on all channels at once. */
    public double cleanSeconds() {
        return quality.cleanSeconds();
    }

    /** Each bad channel's label, and why it is bad. */
    public Map<String, String> badChannels() {
        return Collections.unmodifiableMap(quality.badChannels());
    }

    /** The bad channels that were rebuilt from their neighbours. */
    public List<String> interpolatedChannels() {
        return List.copyOf(quality.interpolated());
    }

    /** The kind of each component that was taken out: {@code ocular}, {@code muscular} or {@code cardiac}. */
    public List<String> removedComponents() {
        return quality.removedComponents().stream()
                .map(component -> component.kind().name().toLowerCase(Locale.ROOT))
                .toList();
    }

    /** The stretches that the markers do not use. */
    public List<TimeSpan> rejected() {
        return quality.rejected().stream()
                .map(part -> new TimeSpan(part.fromSeconds(), part.toSeconds()))
                .toList();
    }
}
