package vigil.dsp.erp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.clean.channels.BadChannel;
import vigil.dsp.clean.prepare.Prepared;
import vigil.dsp.clean.prepare.Windows;
import vigil.dsp.signal.ChannelKind;
import vigil.dsp.signal.RecordingSource;

/**
 * The channels of pooled recordings.
 *
 * @param good the EEG channels that all the recordings have, and that are bad in none
 */
public record Electrodes(List<String> good, List<BadChannel> bad) {
    /** Those of Li et al. 2024. */
    public static final List<String> PUBLISHED = List.of("Fz", "Cz", "P7", "P3", "Pz", "P4", "P8", "O1", "Oz", "O2");

    private static final int FEWEST_PUBLISHED = 4;
    /** Bounds the classifier's matrix for a dense cap without standard names. */
    private static final int MOST_OTHERS = 32;

    static Electrodes of(List<? extends RecordingSource> sources, List<Block> blocks, CleaningSettings settings) {
        List<String> shared = Cleaner.shared(sources, ChannelKind.EEG);
        Map<String, BadChannel> bad = new LinkedHashMap<>();
        for (Block block : settings.cleans() ? blocks : List.<Block>of()) {
            for (BadChannel channel :
                    Cleaner.badChannels(Prepared.of(block.read(shared), settings.mainsHz()), settings)) {
                bad.putIfAbsent(channel.label(), channel);
            }
        }
        shared.removeAll(bad.keySet());
        return new Electrodes(List.copyOf(shared), List.copyOf(bad.values()));
    }

    /** The good ones among the published channels; with fewer than four of those, the good ones that there are. */
    public List<String> forFeatures() {
        List<String> published = PUBLISHED.stream().filter(good::contains).toList();
        return published.size() >= FEWEST_PUBLISHED ? published : Windows.spread(good, MOST_OTHERS);
    }

    /** Those nearest to the visual cortex. */
    public List<String> forFlicker() {
        for (String sites : List.of("O[12z]", "PO?[3478z]")) {
            List<String> found =
                    good.stream().filter(label -> label.matches(sites)).toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return good;
    }
}
