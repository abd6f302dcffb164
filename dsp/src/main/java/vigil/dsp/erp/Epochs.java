package vigil.dsp.erp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.erp.ProtocolEvents.Flicker;
import vigil.dsp.erp.ProtocolEvents.Trial;
import vigil.dsp.signal.RecordingSource;

/** The clean epochs around the flashes of one or more pooled recordings, as features and as averages. */
public final class Epochs {
    private static final double LEAST_RATE_HZ = 50;
    /** A shorter flicker cannot be told from its neighbour 1.5 Hz away. */
    private static final double LEAST_FLICKER_SECONDS = 3;

    private final List<Flash> flashes;
    private final Electrodes electrodes;
    private final List<Epoch> clean = new ArrayList<>();
    private final Map<String, Response> responses = new LinkedHashMap<>();
    private final Map<Double, FlickerResponse> flickers = new TreeMap<>();

    /**
     * A valid flash that is clean on all the channels of {@link Electrodes#forFeatures}.
     *
     * @param features for each of those channels in turn, 30 values in µV: 0.1–10 Hz, from 0 to 580 ms
     */
    public record Epoch(Flash flash, double[] features) {}

    private Epochs(List<Flash> flashes, Electrodes electrodes) {
        this.flashes = List.copyOf(flashes);
        this.electrodes = electrodes;
        electrodes.good().forEach(label -> responses.put(label, new Response(label, new Waveform(), new Waveform())));
    }

    /** Takes the bad channels and the amplitude limit from cleaning, but filters the raw signal itself. */
    public static Epochs of(List<? extends RecordingSource> sources, EventNames names, CleaningSettings settings) {
        names.requireAmong(sources.stream()
                .flatMap(source -> source.info().events().stream())
                .toList());
        List<Flash> flashes = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < sources.size(); i++) {
            RecordingSource source = sources.get(i);
            if (source.info().rateHz() < LEAST_RATE_HZ) {
                throw new UnusableInputException("A response to stimuli needs a sampling rate of at least 50 Hz, not "
                        + source.info().rateHz() + " Hz. Check the rate.");
            }
            List<Flash> own = Flash.among(source.info().events(), names, i);
            flashes.addAll(own);
            blocks.addAll(Block.of(source, own.stream().filter(Flash::isValid).toList()));
        }
        Epochs epochs = new Epochs(flashes, Electrodes.of(sources, blocks, settings));
        for (Block block : epochs.responses.isEmpty() ? List.<Block>of() : blocks) {
            epochs.add(block, new BlockSignal(block, epochs.electrodes.good(), settings));
        }
        return epochs;
    }

    /** All that were logged, the invalid and the unclean too. */
    public List<Flash> flashes() {
        return flashes;
    }

    public Electrodes electrodes() {
        return electrodes;
    }

    /** In order of recording and time. */
    public List<Epoch> clean() {
        return Collections.unmodifiableList(clean);
    }

    /** One for each good channel, over those of the clean epochs that are clean on it too. */
    public List<Response> responses() {
        return List.copyOf(responses.values());
    }

    /** One for each frequency that flickered in a clean trial, the lowest first. */
    public List<FlickerResponse> flickers() {
        return flickers.values().stream()
                .filter(flicker -> flicker.trials() > 0)
                .toList();
    }

    private void add(Block block, BlockSignal signal) {
        List<String> used = electrodes.forFeatures();
        for (Flash flash : block.flashes()) {
            Map<String, float[]> cut = new LinkedHashMap<>();
            for (String label : electrodes.good()) {
                signal.waveform(label, flash.onsetSeconds()).ifPresent(epoch -> cut.put(label, epoch));
            }
            if (cut.keySet().containsAll(used)) {
                clean.add(new Epoch(flash, signal.features(used, flash.onsetSeconds())));
                cut.forEach((label, epoch) -> {
                    Response response = Objects.requireNonNull(responses.get(label));
                    (flash.target() ? response.target() : response.nontarget()).add(epoch);
                });
            }
        }
        block.flashes().stream()
                .map(Flash::trial)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(trial -> addFlickers(trial, signal));
    }

    private void addFlickers(Trial trial, BlockSignal signal) {
        List<Double> shownHz =
                trial.flickers().stream().map(Flicker::frequencyHz).toList();
        for (Flicker flicker : trial.flickers()) {
            if (flicker.durationSeconds() >= LEAST_FLICKER_SECONDS) {
                signal.stretch(electrodes.forFlicker(), flicker.onsetSeconds(), flicker.durationSeconds())
                        .ifPresent(stretch -> flickers.computeIfAbsent(flicker.frequencyHz(), FlickerResponse::new)
                                .add(stretch, signal.rateHz(), shownHz, flicker.side() == trial.target()));
            }
        }
    }
}
