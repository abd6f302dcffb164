package vigil.drivers.emulator;

import java.util.List;
import java.util.SplittableRandom;
import vigil.drivers.scalp.Scalp;
import vigil.drivers.settings.ElectrodeSettings;
import vigil.drivers.settings.EmulatorSettings;
import vigil.drivers.settings.Fault;
import vigil.drivers.settings.SignalSettings;

/** All that surrounds an emulated board: the time, the person, the leads between them, and what goes wrong. */
public final class Scene {
    private static final double LARGEST_OFFSET_MICROVOLTS = 40_000;

    private final VirtualClock clock;
    private final Faults faults;
    private final Scalp scalp;
    private final SignalSettings signal;
    private final List<String> labels;
    private final double chipNoise;
    private final SplittableRandom random;
    private final double[] offsets;
    private final double[] ohms;
    private final double[] microvolts;
    private boolean awaitingFirstSample;
    private long sample;
    private long sampleNanos;
    private long looseLeads;
    private boolean referenceDead;

    public Scene(
            SignalSettings signal,
            ElectrodeSettings electrodes,
            EmulatorSettings settings,
            Scalp scalp,
            double speed,
            long seed) {
        this.signal = signal;
        this.scalp = scalp;
        clock = new VirtualClock(speed);
        faults = new Faults(clock, settings.faults());
        labels = signal.labels();
        chipNoise = settings.chipNoise();
        random = new SplittableRandom(~seed);
        microvolts = new double[labels.size()];
        offsets = random.doubles(labels.size(), -LARGEST_OFFSET_MICROVOLTS, LARGEST_OFFSET_MICROVOLTS)
                .toArray();
        ohms = labels.stream()
                .mapToDouble(label -> settings.kiloohmsOf(label, random.nextDouble(3, 8)))
                .map(kiloohms -> 1000 * (kiloohms + electrodes.seriesKiloohms()))
                .toArray();
    }

    public VirtualClock clock() {
        return clock;
    }

    public Faults faults() {
        return faults;
    }

    /** The next conversion becomes sample 0, for the person and for the profile's faults. */
    public void beginRecording() {
        awaitingFirstSample = true;
    }

    /** Moves on to a conversion. The person's time runs on through those that nobody read. */
    void advanceTo(long nanos, double periodNanos) {
        long steps = Math.round((nanos - sampleNanos) / periodNanos);
        if (awaitingFirstSample) {
            awaitingFirstSample = false;
            faults.beginRecording(nanos);
            sample = 0;
        } else if (steps > 0) {
            sample += steps;
        } else {
            return;
        }
        sampleNanos = nanos;
        scalp.read(sample, microvolts);
        looseLeads = faults.looseLeads(labels, nanos);
        referenceDead = faults.acts(Fault.Kind.DEAD_REFERENCE, nanos);
    }

    SignalSettings signal() {
        return signal;
    }

    double chipNoise() {
        return chipNoise;
    }

    boolean replays() {
        return scalp.recorded();
    }

    SplittableRandom newRandom() {
        return random.split();
    }

    double microvolts(int channel) {
        return microvolts[channel];
    }

    /** The electrode's own half-cell voltage, against that of the reference. */
    double offsetMicrovolts(int channel) {
        return offsets[channel];
    }

    double ohms(int channel) {
        return ohms[channel];
    }

    boolean loose(int channel) {
        return (looseLeads >>> channel & 1) != 0;
    }

    boolean referenceDead() {
        return referenceDead;
    }
}
