package vigil.benchmarks.intervention;

import java.util.List;
import vigil.drivers.scalp.Brain;
import vigil.drivers.scalp.SimulatedScalp;
import vigil.dsp.signal.Recording;

/** A simulated patient in the paper's cap. */
final class Simulation {
    static final List<String> CHANNELS =
            List.of("Fp1 Fp2 F7 F3 Fz F4 F8 FC5 FC1 FC2 FC6 T7 C3 Cz C4 T8 CP5 CP1 CP2 CP6 P7 P3 Pz P4 P8 O1 O2"
                    .split(" ", -1));
    static final Brain UNTREATED = Brain.AWAKE.withAlpha(10, 0).withBackground(11, 8);
    static final Brain WITH_ALPHA = UNTREATED.withPlanted(new Brain.Rhythm(9.5, 8, "Oz"));

    private Simulation() {}

    static Recording day(Brain brain, double rateHz, double seconds, long seed) {
        return SimulatedScalp.record(brain, CHANNELS, rateHz, seconds, List.of(), seed);
    }
}
