package vigil.dsp.markers.rhythm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import vigil.dsp.NumberText;
import vigil.dsp.Parallel;
import vigil.dsp.markers.CleanParts;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.MarkerFamily;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.Workbench;
import vigil.dsp.markers.rhythm.PeakDetail.RegionSpectrum;
import vigil.dsp.signal.Recording;
import vigil.dsp.spectral.Peak;
import vigil.dsp.spectral.Spectrum;
import vigil.dsp.spectral.Taper;
import vigil.dsp.spectral.Welch;

/** The most prominent theta or alpha peak of the frontal and of the occipital spectrum. */
public final class PeakFamily implements MarkerFamily {
    private static final int WINDOW_SECONDS = 3;
    private static final double LEAST_DISTANCE_HZ = 0.4;
    private static final double ALPHA_FROM_HZ = 7.5;
    private static final double ROUNDING_HZ = 1e-9;
    private static final String LOG_POWER = "log10 µV²/Hz";

    @Override
    public String name() {
        return "peak";
    }

    @Override
    public String title() {
        return "Theta or alpha peak";
    }

    @Override
    public List<MarkerDefinition> vocabulary() {
        return List.of(
                define(
                        "band",
                        "Kind of peak",
                        MarkerDefinition.WORD,
                        "Whether the most prominent peak from 3 to 13 Hz is alpha (from 7.5 Hz) or theta, or there is"
                                + " none. In disorders of consciousness the alpha peak often slows to theta or is lost."),
                define("frequency_hz", "Frequency", "Hz", "Where the peak lies."),
                define("power", "Height", LOG_POWER, "The peak's height."),
                define(
                        "prominence",
                        "Prominence",
                        "log10 ratio",
                        "How far the peak stands above its surroundings; 1 is tenfold."),
                define("width_hz", "Width", "Hz", "The peak's width at half its prominence."),
                define(
                        "power_ratio",
                        "Relative height",
                        "ratio",
                        "The peak's power over the spectrum's highest; low if slow waves rule."),
                define("max_power", "Highest power", LOG_POWER, "The highest point of the spectrum from 0.5 to 40 Hz."),
                define("min_power", "Lowest power", LOG_POWER, "The lowest point of the spectrum from 0.5 to 40 Hz."));
    }

    @Override
    public FamilyResult measure(Workbench bench) throws NotComputableException {
        FamilyResult.Builder result = FamilyResult.builder(name());
        List<RegionSpectrum> regions = RegionSignals.measure(
                bench,
                result,
                (region, channels) -> search(region, CleanParts.stretches(bench.cleaned(), channels, WINDOW_SECONDS)));
        regions.forEach(region -> describe(region, result));
        return result.detail(new PeakDetail(regions)).build();
    }

    private static RegionSpectrum search(String region, CleanParts parts) throws NotComputableException {
        Recording signal = parts.signal();
        Welch welch = Welch.halfOverlapping(signal.rateHz(), Taper.HAMMING, WINDOW_SECONDS);
        Spectrum density = Spectrum.mean(Parallel.map(
                        signal.data().length, channel -> welch.density(signal.data()[channel], parts.spans())))
                .between(0.5, RegionSignals.HIGHEST_HZ);
        if (density.isSilent()) {
            throw new NotComputableException("The " + region + " channels are flat.");
        }
        Spectrum logDensity = density.log10();
        // The thesis's 0.1 suits five minutes. A shorter spectrum is rougher, and its noise would pass for peaks.
        double leastProminence = 0.1 * Math.max(1, Math.sqrt(300 / parts.seconds()));
        Peak peak = Peak.find(logDensity, LEAST_DISTANCE_HZ).stream()
                .filter(found -> found.frequencyHz() > 3 - ROUNDING_HZ && found.frequencyHz() < 13 + ROUNDING_HZ)
                .filter(found -> found.prominence() >= leastProminence)
                .max(Comparator.comparingDouble(Peak::prominence))
                .orElse(null);
        return new RegionSpectrum(region, signal.labels(), logDensity, peak, leastProminence, parts.seconds());
    }

    private static void describe(RegionSpectrum region, FamilyResult.Builder result) {
        String prefix = region.region() + ".";
        DoubleSummaryStatistics range =
                Arrays.stream(region.logDensity().values()).summaryStatistics();
        Peak peak = region.peak();
        if (peak == null) {
            result.put(prefix + "band", "none");
            String reason =
                    NumberText.format("No peak from 3 to 13 Hz has a prominence of %.2f.", region.leastProminence());
            for (String name : List.of("frequency_hz", "power", "prominence", "width_hz", "power_ratio")) {
                result.unavailable(prefix + name, reason);
            }
        } else {
            result.put(prefix + "band", peak.frequencyHz() < ALPHA_FROM_HZ ? "theta" : "alpha")
                    .put(prefix + "frequency_hz", peak.frequencyHz())
                    .put(prefix + "power", peak.height())
                    .put(prefix + "prominence", peak.prominence())
                    .put(prefix + "width_hz", peak.widthHz())
                    .put(prefix + "power_ratio", Math.pow(10, peak.height() - range.getMax()));
        }
        result.put(prefix + "max_power", range.getMax()).put(prefix + "min_power", range.getMin());
    }

    private static MarkerDefinition define(String name, String title, String unit, String meaning) {
        return new MarkerDefinition("peak.<region>." + name, title, unit, meaning, RegionSignals.SOURCE);
    }
}
