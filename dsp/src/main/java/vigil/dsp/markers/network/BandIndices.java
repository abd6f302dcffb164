package vigil.dsp.markers.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import vigil.dsp.graph.Digraph;
import vigil.dsp.graph.SmallWorld;
import vigil.dsp.markers.Band;
import vigil.dsp.mvar.MvarModel;
import vigil.dsp.mvar.Pdc;

/**
 * One band's indices from one fit, each by the last part of its name. An index that is not defined is absent.
 *
 * @param counted the published ones, from the links that pass the threshold
 * @param weighted the regional ones, with every pair of channels weighted by its generalised PDC
 */
record BandIndices(Pdc pdc, Map<String, Double> counted, Map<String, Double> weighted) {
    static final List<String> GRAPH_NAMES = List.of(
            "global_efficiency", "local_efficiency", "path_length", "joined_pairs", "clustering", "small_worldness");

    static BandIndices of(MvarModel model, Band band, RegionalIndices regions, SmallWorld smallWorld) {
        List<Pdc> frequencies = IntStream.rangeClosed(band.lowHz(), band.highHz())
                .mapToObj(hz -> Pdc.at(model, (double) hz / NetworkEpochs.RATE_HZ))
                .toList();
        Pdc pdc = Pdc.mean(frequencies);
        double[][] strengths = Pdc.mean(
                        frequencies.stream().map(one -> one.generalised(model)).toList())
                .values();
        Digraph graph = Digraph.of(model.channels(), pdc::linked);
        Map<String, Double> counted = new LinkedHashMap<>();
        counted.put("density", graph.density());
        counted.put("global_efficiency", graph.globalEfficiency());
        counted.put("local_efficiency", graph.localEfficiency());
        counted.put("path_length", graph.pathLength());
        counted.put("joined_pairs", (double) graph.joinedPairs());
        counted.put("clustering", graph.clustering());
        counted.put("small_worldness", smallWorld.index(graph));
        counted.putAll(regions.of((from, to) -> pdc.linked(from, to) ? 1 : 0));
        counted.values().removeIf(value -> !Double.isFinite(value));
        return new BandIndices(pdc, counted, regions.of((from, to) -> strengths[from][to]));
    }
}
