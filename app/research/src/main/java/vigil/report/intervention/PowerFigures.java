package vigil.report.intervention;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vigil.models.intervention.Contrast;
import vigil.models.intervention.power.EpochSpectra;
import vigil.models.intervention.power.GroupChange;
import vigil.models.intervention.power.PowerChange;
import vigil.models.intervention.study.Band;
import vigil.report.Figure;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.Table;
import vigil.report.chart.Axis;
import vigil.report.chart.ColourScale;
import vigil.report.chart.Ink;
import vigil.report.chart.Plot;
import vigil.report.chart.ScalpMap;

/** The classical analysis: the counterparts of Borra's Figures 9 to 11 and A3. */
final class PowerFigures {
    private static final double[] HZ = Band.grid(EpochSpectra.BINS);

    private final PowerChange power;
    private final String earlier;
    private final String later;
    /** The regions, then the network's top electrode. */
    private final Map<String, GroupChange> groups = new LinkedHashMap<>();

    PowerFigures(Contrast contrast, String earlier, String later) {
        power = contrast.power();
        this.earlier = earlier;
        this.later = later;
        power.regions().forEach((region, change) -> groups.put(region.key(), change));
        String top = contrast.explanation().topElectrode();
        power.at(top).ifPresent(change -> groups.put(top + " (top electrode)", change));
    }

    Section addTo(Section section) {
        return section.table(table())
                .aside("Each cell is the mean change over the band and the channels, with its p-value among "
                        + PowerChange.SHUFFLES
                        + " shuffles of epochs, adjusted for the number of cells. A small p-value says that these recordings differ, not why."
                        + " The top electrode was chosen on the same data, so its p-values are too small.")
                .figures(changeOverFrequency(), changeByBand())
                .figures(maps())
                .figures(spectra());
    }

    Table table() {
        Table table = new Table(
                Stream.concat(Stream.of("Channels"), Relevance.BANDS.stream().map(Band::words))
                        .toList());
        groups.forEach((name, change) -> table.row(Stream.concat(
                        Stream.of(name),
                        Relevance.BANDS.stream()
                                .map(change::test)
                                .map(test -> Conclusion.signed(test.percent()) + " (p = "
                                        + Numbers.pValue(test.pAdjusted()) + ")"))
                .toList()));
        return table;
    }

    List<Figure> spectra() {
        List<Figure> figures = new ArrayList<>();
        groups.forEach((name, change) -> figures.add(new Figure(
                "spectrum-" + name,
                new Plot("Spectrum: " + name, Relevance.FREQUENCY, Axis.log("Power (µV²/Hz)"))
                        .size(290, 140)
                        .dashed(earlier, HZ, change.before(), Ink.BLACK)
                        .line(later, HZ, change.after(), Ink.VERMILION)
                        .svg(),
                "")));
        return figures;
    }

    private Figure changeOverFrequency() {
        Plot plot =
                new Plot("Change over frequency", Relevance.FREQUENCY, Axis.of("Change in power (%)")).ruleAtY(0, "");
        int series = 0;
        for (Map.Entry<String, GroupChange> group : groups.entrySet()) {
            plot.line(group.getKey(), HZ, group.getValue().percent(), Ink.series(series++));
        }
        return new Figure("power-change", plot.svg(), "Above zero, there is more power after the treatment.");
    }

    private Figure changeByBand() {
        Plot plot = new Plot("Change by band", Relevance.BAND_NAMES, Axis.of("Change in power (%)"));
        double thickness = 0.8 / groups.size();
        int series = 0;
        for (Map.Entry<String, GroupChange> group : groups.entrySet()) {
            List<GroupChange.Test> tests =
                    Relevance.BANDS.stream().map(group.getValue()::test).toList();
            double[] places = new double[tests.size()];
            for (int band = 0; band < places.length; band++) {
                places[band] = band - 0.4 + (series + 0.5) * thickness;
            }
            plot.bars(
                    group.getKey(),
                    places,
                    tests.stream().mapToDouble(GroupChange.Test::percent).toArray(),
                    thickness,
                    Ink.series(series++));
            for (int band = 0; band < places.length; band++) {
                plot.interval(
                        places[band],
                        tests.get(band).shuffled().low(),
                        tests.get(band).shuffled().high());
            }
        }
        return new Figure("power-change-by-band", plot.svg(), "The black lines hold 95% of the shuffles.");
    }

    private List<Figure> maps() {
        if (!ScalpMap.suits(power.live())) {
            return List.of();
        }
        ColourScale colours = ColourScale.aroundZero(
                "Change in power (%)",
                Relevance.BANDS.stream()
                        .flatMap(band -> power.byChannel(band).values().stream())
                        .mapToDouble(value -> value)
                        .toArray());
        return Relevance.BANDS.stream()
                .map(band -> new Figure(
                        "power-map-" + band.key(),
                        new ScalpMap(band.words(), power.byChannel(band), colours)
                                .width(210)
                                .svg(),
                        ""))
                .toList();
    }
}
