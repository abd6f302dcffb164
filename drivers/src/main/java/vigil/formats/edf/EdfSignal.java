package vigil.formats.edf;

import java.util.Optional;
import vigil.dsp.signal.Calibration;

/** One signal's entry in the header. A limit that could not be read is NaN. */
record EdfSignal(
        String label,
        String transducer,
        String unit,
        double physicalMin,
        double physicalMax,
        double digitalMin,
        double digitalMax,
        int samplesPerRecord,
        long offsetInRecord) {
    boolean isAnnotations() {
        return label.equalsIgnoreCase("EDF Annotations") || label.equalsIgnoreCase("BDF Annotations");
    }

    /** Empty when the limits are equal or unreadable. The formula holds for swapped limits as well. */
    Optional<Calibration> calibration(double scale) {
        double perCount = scale * (physicalMax - physicalMin) / (digitalMax - digitalMin);
        double offset = scale * physicalMin - perCount * digitalMin;
        int low = (int) Math.min(digitalMin, digitalMax);
        int high = (int) Math.max(digitalMin, digitalMax);
        boolean fitsFloat = Math.abs(perCount) * (1 << 23) + Math.abs(offset) < Float.MAX_VALUE;
        return fitsFloat && perCount != 0 && low < high
                ? Optional.of(new Calibration(perCount, offset, low, high))
                : Optional.empty();
    }
}
