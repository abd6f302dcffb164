package vigil.dsp.markers.rhythm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import vigil.dsp.markers.FamilyBand;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.Workbench;
import vigil.dsp.signal.Recording;

/** The regions' channels as {@code peak} and {@code acw} take them: 0.5–40 Hz, at 250 Hz or less. */
record RegionSignals(Recording signal) {
    static final String SOURCE = "Espinosa 2024";
    static final double HIGHEST_HZ = 40;

    private static final double MOST_RATE_HZ = 250;

    /** Puts one region's markers into the result, and returns its figure. */
    @FunctionalInterface
    interface Measure<T> {
        T apply(String region, Recording channels) throws NotComputableException;
    }

    /** Measures each region that is there, and says why the others are not. It fails if none is left. */
    static <T> List<T> measure(Workbench bench, FamilyResult.Builder result, Measure<T> measure)
            throws NotComputableException {
        Recording signal = bench.shared(RegionSignals.class, RegionSignals::prepare).signal;
        List<T> measured = new ArrayList<>();
        Set<String> reasons = new LinkedHashSet<>();
        for (Region region : Region.values()) {
            try {
                List<String> channels =
                        region.channels(signal.labels()).orElseThrow(() -> new NotComputableException(region.need()));
                measured.add(measure.apply(region.label(), signal.pick(channels)));
            } catch (NotComputableException e) {
                result.unavailable(region.label(), e.reason());
                reasons.add(e.reason());
            }
        }
        if (measured.isEmpty()) {
            throw new NotComputableException(String.join(" ", reasons));
        }
        return List.copyOf(measured);
    }

    private static RegionSignals prepare(Workbench bench) throws NotComputableException {
        Recording all = bench.signalUpTo(HIGHEST_HZ);
        List<String> wanted = Arrays.stream(Region.values())
                .flatMap(region -> region.channels(all.labels()).orElse(List.of()).stream())
                .toList();
        return new RegionSignals(
                bench.cleaned().settings().cleans()
                        ? FamilyBand.of(all, wanted, Math.min(MOST_RATE_HZ, all.rateHz()), HIGHEST_HZ)
                        : all.pick(wanted));
    }
}
