package vigil.report.markers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vigil.analysis.Analysis;
import vigil.dsp.markers.Departure;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.rhythm.BandShares;
import vigil.dsp.markers.rhythm.SpectrumDetail;
import vigil.dsp.spectral.Spectrum;
import vigil.report.Figure;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.chart.Ink;
import vigil.report.chart.Plot;
import vigil.report.chart.ScalpMap;

/** The channels' spectra, and each band's share on the scalp. */
final class SpectrumView extends FamilyView {
    SpectrumView() {
        super("spectrum", "Slow and fast");
    }

    @Override
    Optional<String> sentence(Markers markers) {
        if (Departure.of(markers.findings().markers()).contains(Departure.NO_BRAIN_SIGNAL)) {
            return Optional.of("The spectrum is that of noise, muscle or heartbeat.");
        }
        Map<String, Double> means = new LinkedHashMap<>();
        for (String band : BandShares.BANDS) {
            markers.findings().markers().keySet().stream()
                    .filter(marker -> marker.startsWith("spectrum.") && marker.endsWith("." + band))
                    .flatMap(marker -> markers.number(marker).stream())
                    .mapToDouble(Double::doubleValue)
                    .average()
                    .ifPresent(mean -> means.put(band, mean));
        }
        return joined(
                        means.entrySet().stream()
                                .map(mean -> Optional.of(Numbers.percent(mean.getValue()) + " " + mean.getKey())),
                        ", ")
                .map(text -> "From slow to fast, the 1–20 Hz power is " + text + ".");
    }

    @Override
    void draw(Section section, FamilyResult shown, Analysis analysis) {
        SpectrumDetail detail = shown.detail(SpectrumDetail.class).orElseThrow();
        List<String> rebuilt = analysis.shown().cleaned().interpolated();
        Map<String, Spectrum> densities = detail.densities();
        List<String> featured = MarkerTables.featured(densities.keySet());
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
                    BandShares.BANDS.stream()
                            .map(band -> shareMap(band, densities.keySet(), shown, rebuilt))
                            .toList(),
                    rebuilt);
        }
    }

    private static Figure shareMap(String band, Set<String> channels, FamilyResult result, List<String> rebuilt) {
        Map<String, Double> shares = new LinkedHashMap<>();
        channels.forEach(channel ->
                result.number("spectrum." + channel + "." + band).ifPresent(share -> shares.put(channel, share)));
        return ScalpMaps.figure("share-" + band, ScalpMaps.capitalised(band) + " share", "share", shares, rebuilt, 210);
    }
}
