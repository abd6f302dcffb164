package vigil.drivers.scalp;

/** One ingredient of the simulated EEG. */
@FunctionalInterface
interface Activity {
    /** Adds its next sample to every channel, without allocating. */
    void addTo(double[] microvolts, long sample);
}
