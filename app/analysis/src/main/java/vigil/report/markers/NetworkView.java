package vigil.report.markers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vigil.analysis.Analysis;
import vigil.dsp.markers.Band;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.catalog.Repeatability;
import vigil.dsp.markers.network.Area;
import vigil.dsp.markers.network.NetworkDetail;
import vigil.dsp.markers.rhythm.BandShares;
import vigil.dsp.mvar.Pdc;
import vigil.report.Figure;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.chart.Axis;
import vigil.report.chart.HeadNetwork;
import vigil.report.chart.Ink;
import vigil.report.chart.Plot;

/** Each band's links on a head, and the flows between the hemispheres and between front and back. */
final class NetworkView extends FamilyView {
    private static final int MOST_ARROWS = 40;

    /** The strength, from 0 to 1, of a link at its threshold: fainter arrows vanish in print. */
    private static final double FAINTEST = 0.25;

    private static final List<Flow> FLOWS = List.of(
            new Flow("Left → right", Area.LEFT, Area.RIGHT, Ink.BLUE),
            new Flow("Right → left", Area.RIGHT, Area.LEFT, Ink.VERMILION),
            new Flow("Front → back", Area.ANTERIOR, Area.POSTERIOR, Ink.GREEN),
            new Flow("Back → front", Area.POSTERIOR, Area.ANTERIOR, Ink.PURPLE));

    private record Flow(String name, Area from, Area to, Ink ink) {
        boolean holds(Arrow arrow) {
            return from.holds(arrow.from()) && to.holds(arrow.to());
        }
    }

    /** The margin is the link's PDC over its threshold. */
    private record Arrow(String from, String to, double margin) {}

    NetworkView() {
        super("network", "Networks");
    }

    @Override
    Optional<String> sentence(Markers markers) {
        List<String> bands = BandShares.BANDS;
        return joined(
                        bands.stream()
                                .map(band -> markers.number("network." + band + ".density")
                                        .map(density -> Numbers.percent(density) + " in " + band)),
                        ", ")
                .map(text -> "Of the possible links between sites: " + text + "; chance gives about 5%."
                        + (bands.stream().anyMatch(band -> Repeatability.isPoor("network." + band + ".density"))
                                ? " These shares repeat poorly."
                                : ""));
    }

    @Override
    void draw(Section section, FamilyResult shown, Analysis analysis) {
        NetworkDetail detail = shown.detail(NetworkDetail.class).orElseThrow();
        Map<Band, List<Arrow>> bands = new EnumMap<>(Band.class);
        detail.bands().forEach((band, pdc) -> bands.put(band, arrows(pdc, detail.labels())));
        double longest = bands.values().stream()
                .flatMapToDouble(arrows -> FLOWS.stream().mapToDouble(flow -> count(flow, arrows)))
                .max()
                .orElse(0);
        List<Figure> heads = new ArrayList<>();
        List<Figure> flows = new ArrayList<>();
        bands.forEach((band, arrows) -> {
            heads.add(head(band, arrows, detail.labels()));
            flows.add(flows(band, arrows, Math.max(4, longest)));
        });
        section.figures(heads)
                .figures(flows)
                .aside(
                        "An arrow means that one site's past helps to predict the other's present; a thicker one is more certain."
                                + " Its colour is that of its flow, with left and right taking precedence. About 5% of all possible links"
                                + " appear by chance, and neighbouring electrodes also see the same sources. The model has order "
                                + detail.order() + ", and was fitted to " + detail.epochs() + " of "
                                + detail.cleanEpochs() + " clean seconds.");
    }

    /** The most certain first. */
    private static List<Arrow> arrows(Pdc pdc, List<String> labels) {
        List<Arrow> arrows = new ArrayList<>();
        for (int from = 0; from < labels.size(); from++) {
            for (int to = 0; to < labels.size(); to++) {
                if (pdc.linked(from, to)) {
                    arrows.add(new Arrow(
                            labels.get(from), labels.get(to), pdc.values()[from][to] / pdc.thresholds()[from][to]));
                }
            }
        }
        arrows.sort(Comparator.comparingDouble(Arrow::margin).reversed());
        return arrows;
    }

    private static Figure head(Band band, List<Arrow> arrows, List<String> labels) {
        HeadNetwork head = new HeadNetwork(
                ScalpMaps.capitalised(band.label()) + ", " + band.lowHz() + "–" + band.highHz() + " Hz", labels);
        for (Arrow arrow : arrows.subList(0, Math.min(MOST_ARROWS, arrows.size()))) {
            Ink ink = FLOWS.stream()
                    .filter(flow -> flow.holds(arrow))
                    .findFirst()
                    .map(Flow::ink)
                    .orElse(Ink.GREY);
            head.arrow("", arrow.from(), arrow.to(), FAINTEST + Math.log10(arrow.margin()), ink);
        }
        String caption =
                Numbers.count(arrows.size(), "link") + " of " + labels.size() * (labels.size() - 1) + " possible"
                        + (arrows.size() > MOST_ARROWS ? "; the " + MOST_ARROWS + " most certain are drawn." : ".");
        return new Figure("network-" + band.label(), head.svg(), caption);
    }

    private static Figure flows(Band band, List<Arrow> arrows, double longest) {
        Plot plot = new Plot(
                        "Flows in " + band.label(),
                        Axis.of("Links").range(0, longest),
                        Axis.categories("", FLOWS.stream().map(Flow::name).toList()))
                .size(290, 84);
        for (int row = 0; row < FLOWS.size(); row++) {
            plot.bars(
                    "",
                    new double[] {row},
                    new double[] {count(FLOWS.get(row), arrows)},
                    0.7,
                    FLOWS.get(row).ink());
        }
        return new Figure("flows-" + band.label(), plot.svg(), "");
    }

    private static long count(Flow flow, List<Arrow> arrows) {
        return arrows.stream().filter(flow::holds).count();
    }
}
