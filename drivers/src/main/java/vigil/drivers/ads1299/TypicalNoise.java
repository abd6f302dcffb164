package vigil.drivers.ads1299;

import vigil.drivers.settings.SignalSettings;

/** The ADS1299's noise with shorted inputs. */
public final class TypicalNoise {
    /** Microvolts RMS by rate code, then gain code. */
    private static final double[][] TABLE = {
        {21.70, 10.85, 5.60, 3.87, 3.05, 2.27, 1.66},
        {6.93, 3.65, 1.98, 1.31, 1.11, 0.92, 0.80},
        {4.33, 2.28, 1.24, 0.93, 0.79, 0.65, 0.56},
        {3.06, 1.61, 0.88, 0.66, 0.56, 0.46, 0.40},
        {2.17, 1.14, 0.62, 0.46, 0.39, 0.32, 0.28},
        {1.53, 0.81, 0.44, 0.33, 0.28, 0.23, 0.20},
        {1.08, 0.57, 0.31, 0.23, 0.20, 0.16, 0.14}
    };

    private TypicalNoise() {}

    public static double microvolts(int rateHz, int gain) {
        return TABLE[SignalSettings.RATES_HZ.indexOf(rateHz)][SignalSettings.GAINS.indexOf(gain)];
    }
}
