package vigil.dsp.markers.rhythm;

import java.util.List;
import java.util.OptionalDouble;
import vigil.dsp.Parallel;
import vigil.dsp.markers.CleanParts;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.MarkerFamily;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.Workbench;
import vigil.dsp.markers.rhythm.AcwDetail.RegionCurves;
import vigil.dsp.signal.Span;
import vigil.dsp.spectral.Autocorrelation;

/** Autocorrelation windows: how long the frontal and the occipital signal stay like themselves. */
public final class AcwFamily implements MarkerFamily {
    private static final int FIRST_REACH_SECONDS = 2;

    @Override
    public String name() {
        return "acw";
    }

    @Override
    public String title() {
        return "Intrinsic timescales";
    }

    @Override
    public List<MarkerDefinition> vocabulary() {
        return List.of(
                define(
                        "half_s",
                        "Lag to half",
                        "The lag at which the signal's likeness to itself has fallen to a half. It is longer in"
                                + " disorders of consciousness."),
                define("e_s", "Lag to 1/e", "The lag at which the autocorrelation has fallen to 1/e."),
                define("zero_s", "Lag to zero", "The lag at which the autocorrelation first reaches zero."));
    }

    @Override
    public FamilyResult measure(Workbench bench) throws NotComputableException {
        FamilyResult.Builder result = FamilyResult.builder(name());
        List<RegionCurves> regions = RegionSignals.measure(
                bench,
                result,
                (region, channels) -> curves(region, CleanParts.stretches(bench.cleaned(), channels, 0)));
        for (RegionCurves region : regions) {
            putWindow(region, "half_s", 0.5, result);
            putWindow(region, "e_s", 1 / Math.E, result);
            putWindow(region, "zero_s", 0, result);
        }
        return result.detail(new AcwDetail(regions)).build();
    }

    private static RegionCurves curves(String region, CleanParts parts) throws NotComputableException {
        List<String> labels = parts.signal().labels();
        List<Autocorrelation> curves = Parallel.map(labels.size(), channel -> curveToZero(parts, channel));
        for (int channel = 0; channel < labels.size(); channel++) {
            if (Double.isNaN(curves.get(channel).values()[0])) {
                throw new NotComputableException("The channel " + labels.get(channel) + " is flat.");
            }
        }
        return new RegionCurves(region, labels, curves);
    }

    /** Unfiltered drift can put the zero far out, so the reach grows until it is found or the stretches end. */
    private static Autocorrelation curveToZero(CleanParts parts, int channel) {
        double rateHz = parts.signal().rateHz();
        long lastLag = parts.spans().stream().mapToLong(Span::length).max().orElseThrow() - 1;
        for (long reach = Math.round(FIRST_REACH_SECONDS * rateHz); ; reach *= 8) {
            Autocorrelation curve = Autocorrelation.of(
                    parts.signal().data()[channel], rateHz, parts.spans(), (int) Math.min(reach, lastLag));
            if (reach >= lastLag
                    || Double.isNaN(curve.values()[0])
                    || curve.secondsToFallTo(0).isPresent()) {
                return curve;
            }
        }
    }

    private static void putWindow(RegionCurves region, String name, double level, FamilyResult.Builder result) {
        String marker = region.region() + "." + name;
        double sum = 0;
        for (Autocorrelation curve : region.curves()) {
            OptionalDouble seconds = curve.secondsToFallTo(level);
            if (seconds.isEmpty()) {
                result.unavailable(marker, "The autocorrelation does not fall that far within a clean stretch.");
                return;
            }
            sum += seconds.getAsDouble();
        }
        result.put(marker, sum / region.curves().size());
    }

    private static MarkerDefinition define(String name, String title, String meaning) {
        return new MarkerDefinition("acw.<region>." + name, title, "s", meaning, RegionSignals.SOURCE);
    }
}
