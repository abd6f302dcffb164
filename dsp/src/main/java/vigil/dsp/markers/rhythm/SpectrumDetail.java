package vigil.dsp.markers.rhythm;

import java.util.Map;
import vigil.dsp.markers.Detail;
import vigil.dsp.spectral.Spectrum;

/**
 * What the {@code spectrum} markers were read from.
 *
 * @param densities channel → µV²/Hz from 1 to 20 Hz, in the recording's order
 * @param seconds how much signal went in
 */
public record SpectrumDetail(Map<String, Spectrum> densities, double seconds) implements Detail {}
