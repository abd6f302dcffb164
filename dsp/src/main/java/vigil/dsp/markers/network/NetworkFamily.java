package vigil.dsp.markers.network;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vigil.dsp.Parallel;
import vigil.dsp.graph.SmallWorld;
import vigil.dsp.markers.Band;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.Link;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.MarkerFamily;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.Workbench;
import vigil.dsp.montage.Sites;
import vigil.dsp.mvar.LaggedProducts;
import vigil.dsp.mvar.MvarModel;
import vigil.dsp.mvar.Pdc;

/** Directed links from partial directed coherence, and the indices of the graph that they make in each band. */
public final class NetworkFamily implements MarkerFamily {
    private static final List<Band> BANDS = List.of(Band.DELTA, Band.THETA, Band.ALPHA);
    private static final int HIGHEST_ORDER = 15;
    private static final int RANDOM_GRAPHS = 100;

    @Override
    public String name() {
        return "network";
    }

    @Override
    public String title() {
        return "Directed networks";
    }

    @Override
    public List<MarkerDefinition> vocabulary() {
        return NetworkVocabulary.ALL;
    }

    @Override
    public FamilyResult measure(Workbench bench) throws NotComputableException {
        NetworkEpochs data = NetworkEpochs.of(bench);
        long seed = bench.cleaned().settings().seed();
        Draws draws = new Draws(data.epochs().size(), seed);
        LaggedProducts products = atBestOrder(data.epochs(), draws.first());
        List<int[]> wanted = Stream.concat(Stream.of(draws.first(), draws.all()), draws.repeats().stream())
                .toList();
        RegionalIndices regions = new RegionalIndices(data.labels());
        SmallWorld smallWorld = new SmallWorld(RANDOM_GRAPHS, seed);
        List<Optional<List<BandIndices>>> fits = Parallel.map(
                wanted.size(),
                i -> MvarModel.fit(products, wanted.get(i))
                        .map(model -> BANDS.stream()
                                .map(band -> BandIndices.of(model, band, regions, smallWorld))
                                .toList()));
        if (fits.contains(Optional.empty())) {
            throw singular();
        }
        FamilyResult.Builder result = FamilyResult.builder(name());
        Map<Band, Pdc> bands = new EnumMap<>(Band.class);
        for (Band band : BANDS) {
            List<BandIndices> own = fits.stream()
                    .map(fit -> fit.orElseThrow().get(BANDS.indexOf(band)))
                    .toList();
            bands.put(band, own.get(0).pdc());
            result.links(band.label(), links(own.get(0).pdc(), data.labels()));
            new BandMarkers(band, own.subList(2, own.size()), result)
                    .put(own.get(0), own.get(1), draws.jackknifeFactor());
        }
        warn(data, draws.first(), result);
        NetworkDetail detail = new NetworkDetail(
                data.labels(),
                products.order(),
                draws.first().length,
                data.epochs().size(),
                bands);
        return result.detail(detail).build();
    }

    /** Chooses the model's order on one draw, by Akaike's criterion. Every draw is then fitted at that order. */
    private static LaggedProducts atBestOrder(List<double[][]> epochs, int[] draw) throws NotComputableException {
        LaggedProducts longest = new LaggedProducts(epochs, HIGHEST_ORDER);
        double[] criteria = MvarModel.akaike(longest, draw).orElseThrow(NetworkFamily::singular);
        int best = 0;
        for (int i = 1; i < criteria.length; i++) {
            best = criteria[i] < criteria[best] ? i : best;
        }
        return best + 1 == longest.order() ? longest : new LaggedProducts(epochs, best + 1);
    }

    private static NotComputableException singular() {
        return new NotComputableException(
                "The signal is too predictable for the model: its past has too low a rank, as with a test signal or after a narrow filter.");
    }

    private static List<Link> links(Pdc pdc, List<String> labels) {
        List<Link> links = new ArrayList<>();
        for (int from = 0; from < labels.size(); from++) {
            for (int to = 0; to < labels.size(); to++) {
                if (pdc.linked(from, to)) {
                    links.add(new Link(labels.get(from), labels.get(to)));
                }
            }
        }
        return links;
    }

    private static void warn(NetworkEpochs data, int[] draw, FamilyResult.Builder result) {
        if (Unevenness.of(data.epochs(), draw) > Unevenness.MISLEADING) {
            result.warn(
                    "The signal's size varies widely from second to second, as with bursts or movement. Many of the network's links may then be false.");
        }
        if (!data.bridged().isEmpty()) {
            result.warn(String.join(", ", data.bridged())
                    + " carry nearly the same signal, as when gel joins electrodes. The network's links from them"
                    + " cannot be trusted; --bad leaves a channel out.");
        }
        if (draw.length < Draws.EPOCHS) {
            result.warn("The network rests on " + draw.length + " clean epochs, not " + Draws.EPOCHS
                    + ". Its density depends on the count, so compare it only with recordings of the same count.");
        }
        if (data.labels().size() < Sites.TEN_TWENTY.size()) {
            result.warn("The network has " + data.labels().size()
                    + " of the 19 sites of the 10-20 system. Its indices depend on which are there.");
        }
    }
}
