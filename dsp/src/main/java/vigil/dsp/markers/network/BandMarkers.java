package vigil.dsp.markers.network;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import vigil.dsp.markers.Band;
import vigil.dsp.markers.FamilyResult;

/** Writes one band's indices into the result, each with its spread over the repeats or with the reason for its absence. */
final class BandMarkers {
    /** About twice the share of links that chance gives. */
    private static final double LEAST_DENSITY = 0.10;

    private static final String SPARSE =
            "Under 10% of the possible links were found, too few to tell from the 5% that chance gives.";

    private final String prefix;
    private final List<BandIndices> repeats;
    private final FamilyResult.Builder result;

    BandMarkers(Band band, List<BandIndices> repeats, FamilyResult.Builder result) {
        prefix = band.label() + ".";
        this.repeats = repeats;
        this.result = result;
    }

    /** Takes the fits to the published draw and to all epochs. */
    void put(BandIndices first, BandIndices all, double jackknifeFactor) {
        double density = first.counted().getOrDefault("density", 0.0);
        put("density", density, spread(repeated("density", BandIndices::counted)));
        for (String name : BandIndices.GRAPH_NAMES) {
            Double value = first.counted().get(name);
            if (density < LEAST_DENSITY || value == null) {
                result.unavailable(prefix + name, density < LEAST_DENSITY ? SPARSE : "The graph is too small for it.");
            } else {
                put(name, value, spread(repeated(name, BandIndices::counted)));
            }
        }
        for (String name : RegionalIndices.NAMES) {
            Double value = first.counted().get(name);
            Double weighted = all.weighted().get(name);
            if (density < LEAST_DENSITY || value == null || weighted == null) {
                String reason =
                        density < LEAST_DENSITY ? SPARSE : "It needs two usable channels in each of its regions.";
                Stream.of("", NetworkVocabulary.AVERAGED, NetworkVocabulary.WEIGHTED)
                        .forEach(form -> result.unavailable(prefix + form + name, reason));
            } else {
                double[] counted = repeated(name, BandIndices::counted);
                put(name, value, spread(counted));
                put(NetworkVocabulary.AVERAGED + name, mean(counted), spread(counted));
                put(
                        NetworkVocabulary.WEIGHTED + name,
                        weighted,
                        jackknifeFactor * spread(repeated(name, BandIndices::weighted)));
            }
        }
    }

    private void put(String name, double value, double spread) {
        result.put(prefix + name, value);
        if (Double.isFinite(spread)) {
            result.spread(prefix + name, spread);
        }
    }

    private double[] repeated(String name, Function<BandIndices, Map<String, Double>> form) {
        return repeats.stream()
                .mapToDouble(repeat -> form.apply(repeat).getOrDefault(name, Double.NaN))
                .filter(Double::isFinite)
                .toArray();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    private static double spread(double[] values) {
        double mean = mean(values);
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return values.length < 2 ? Double.NaN : Math.sqrt(squares / (values.length - 1));
    }
}
