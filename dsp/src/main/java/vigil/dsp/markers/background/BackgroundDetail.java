package vigil.dsp.markers.background;

import vigil.dsp.markers.Detail;

/**
 * The amplitude-integrated EEG over time. The margins are NaN where too little of a window was usable.
 *
 * @param derivation such as {@code P3–P4}
 * @param seconds the middle of each window
 */
public record BackgroundDetail(String derivation, double[] seconds, double[] lowerUv, double[] upperUv)
        implements Detail {}
