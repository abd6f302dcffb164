package vigil.report.markers;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.rhythm.AcwDetail;
import vigil.dsp.markers.rhythm.AcwDetail.RegionCurves;
import vigil.dsp.markers.rhythm.PeakDetail;
import vigil.dsp.markers.rhythm.PeakDetail.RegionSpectrum;
import vigil.dsp.markers.rhythm.SpectrumDetail;
import vigil.dsp.spectral.Autocorrelation;
import vigil.dsp.spectral.Peak;
import vigil.dsp.spectral.Spectrum;
import vigil.report.Figure;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.chart.Axis;
import vigil.report.chart.Ink;
import vigil.report.chart.Plot;
import vigil.report.chart.ScalpMap;

/** Spectra, their peaks, and autocorrelations. */
final class RhythmFigures {
    private static final Axis FREQUENCY = Axis.of("Frequency (Hz)");
    private static final Axis DENSITY = Axis.log("Power (µV²/Hz)");

    private RhythmFigures() {}

    /** The midline of Toppi et al. where it is there, else the first few channels. */
    static List<String> featured(Collection<String> channels) {
        List<String> midline =
                Stream.of("Fz", "Cz", "Pz").filter(channels::contains).toList();
        return midline.size() > 1 ? midline : channels.stream().limit(4).toList();
    }

    static void addSpectra(Section section, SpectrumDetail detail, FamilyResult result, List<String> rebuilt) {
        Map<String, Spectrum> densities = detail.densities();
        List<String> featured = featured(densities.keySet());
        Plot plot = new Plot("Spectra of " + Numbers.duration(detail.seconds()), FREQUENCY.range(1, 20), DENSITY)
                .size(900, 170);
        densities.forEach((channel, density) -> {
            if (!featured.contains(channel)) {
                plot.faint("Other channels", density.frequenciesHz(), density.values(), Ink.GREY);
            }
        });
        densities.forEach((channel, density) -> {
            if (featured.contains(channel)) {
                plot.line(channel, density.frequenciesHz(), density.values(), Ink.series(featured.indexOf(channel)));
            }
        });
        section.figures(new Figure("spectra", plot.svg(), ""));
        if (ScalpMap.suits(densities.keySet())) {
            ScalpMaps.addRow(
                    section,
                    Stream.of("delta", "theta", "alpha", "beta")
                            .map(band -> shareMap(band, densities.keySet(), result, rebuilt))
                            .toList(),
                    rebuilt);
        }
    }

    static void addPeaks(Section section, PeakDetail detail) {
        section.figures(detail.regions().stream().map(RhythmFigures::peak).toList());
    }

    static void addAutocorrelations(Section section, AcwDetail detail) {
        section.figures(
                detail.regions().stream().map(RhythmFigures::autocorrelation).toList());
    }

    private static Figure shareMap(String band, Set<String> channels, FamilyResult result, List<String> rebuilt) {
        Map<String, Double> shares = new LinkedHashMap<>();
        channels.forEach(channel ->
                result.number("spectrum." + channel + "." + band).ifPresent(share -> shares.put(channel, share)));
        return ScalpMaps.figure("share-" + band, ScalpMaps.capitalised(band) + " share", "share", shares, rebuilt, 210);
    }

    private static Figure peak(RegionSpectrum region) {
        Spectrum logs = region.logDensity();
        Plot plot = new Plot(title(region.region(), region.channels()), FREQUENCY.range(0, 40), DENSITY)
                .shade("Searched for a peak", 3, 13, Ink.SKY)
                .line(
                        "",
                        logs.frequenciesHz(),
                        Arrays.stream(logs.values())
                                .map(log -> Math.pow(10, log))
                                .toArray(),
                        Ink.BLUE);
        Peak peak = region.peak();
        if (peak != null) {
            plot.mark(peak.frequencyHz(), Math.pow(10, peak.height()), Numbers.fixed(peak.frequencyHz(), 1) + " Hz");
        }
        return new Figure("peak-" + region.region(), plot.svg(), peak == null ? "No peak stands out." : "");
    }

    private static Figure autocorrelation(RegionCurves region) {
        double zeroSeconds = region.curves().stream()
                .mapToDouble(curve -> curve.secondsToFallTo(0).orElse(0))
                .max()
                .orElse(0);
        double lastSeconds = Math.max(0.5, 1.5 * zeroSeconds);
        Plot plot = new Plot(title(region.region(), region.channels()), Axis.of("Lag (s)"), Axis.of("Autocorrelation"))
                .ruleAtY(0.5, "half")
                .ruleAtY(0, "zero");
        for (int channel = 0; channel < region.curves().size(); channel++) {
            Autocorrelation curve = region.curves().get(channel);
            int lags = Math.min(curve.values().length, (int) (lastSeconds * curve.rateHz()) + 1);
            double[] seconds = IntStream.range(0, lags)
                    .mapToDouble(lag -> lag / curve.rateHz())
                    .toArray();
            plot.line(
                    region.channels().get(channel), seconds, Arrays.copyOf(curve.values(), lags), Ink.series(channel));
        }
        return new Figure("autocorrelation-" + region.region(), plot.svg(), "");
    }

    private static String title(String region, List<String> channels) {
        return ScalpMaps.capitalised(region) + " (" + String.join(", ", channels) + ")";
    }
}
