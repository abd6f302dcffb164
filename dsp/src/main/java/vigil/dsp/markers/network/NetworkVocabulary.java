package vigil.dsp.markers.network;

import java.util.ArrayList;
import java.util.List;
import vigil.dsp.markers.MarkerDefinition;

/** The names and meanings of the network's indices. */
final class NetworkVocabulary {
    static final String AVERAGED = "averaged_";
    static final String WEIGHTED = "weighted_";
    static final List<MarkerDefinition> ALL = all();

    private static final String SOURCE = "Toppi et al. 2024";

    private NetworkVocabulary() {}

    private static List<MarkerDefinition> all() {
        List<MarkerDefinition> all = new ArrayList<>(List.of(
                define("density", "share", "The share of possible links that were found. Chance gives about 5%."),
                define("global_efficiency", "", "How directly any site reaches any other, from 0 to 1."),
                define(
                        "local_efficiency",
                        "",
                        "How well a site's neighbours reach each other without it, from 0 to 1."),
                define(
                        "path_length",
                        "links",
                        "The mean number of links on the shortest way between two sites that are joined."),
                define(
                        "joined_pairs",
                        "pairs",
                        "How many ordered pairs of sites are joined at all. A fragmented network can have short paths."),
                define("clustering", "", "How often a site's neighbours are linked to each other, from 0 to 1."),
                define(
                        "small_worldness",
                        "ratio",
                        "Clustering over path length, against random networks with as many links. Above 1 suggests a small world."),
                define("left", "share", "The share of links within the left hemisphere."),
                define("right", "share", "The share of links within the right hemisphere."),
                define("anterior", "share", "The share of links among the frontal sites."),
                define("posterior", "share", "The share of links among the parietal and occipital sites."),
                define(
                        "interhemispheric",
                        "share",
                        "The share of links that cross between the hemispheres. In delta it was one of three predictors of outcome."),
                define("ap", "share", "The share of links between front and back."),
                define("ap_left", "share", "The share of links between front and back within the left hemisphere."),
                define(
                        "ap_right",
                        "share",
                        "The share of links between front and back within the right hemisphere. In delta it was one of three predictors of outcome."),
                define(
                        "lr_influence",
                        "",
                        "Above 0 when more links run from left to right than back. In alpha it was one of three predictors of outcome."),
                define("ap_influence", "", "Above 0 when more links run from front to back than forwards."),
                define("lr_asymmetry", "", "Above 0 when the left hemisphere is more densely linked than the right."),
                define("ap_asymmetry", "", "Above 0 when the front is more densely linked than the back.")));
        for (MarkerDefinition published : List.copyOf(all)) {
            String name = published.pattern().substring(published.pattern().lastIndexOf('.') + 1);
            if (RegionalIndices.NAMES.contains(name)) {
                all.add(variant(AVERAGED + name, published, "As " + name + ", averaged over 20 draws of epochs."));
                all.add(variant(
                        WEIGHTED + name,
                        published,
                        "As " + name + ", with all epochs and every pair weighted by its strength."));
            }
        }
        return List.copyOf(all);
    }

    private static MarkerDefinition variant(String name, MarkerDefinition published, String meaning) {
        return new MarkerDefinition(
                "network.<band>." + name, published.unit(), meaning, MarkerDefinition.VARIANT_OF + SOURCE);
    }

    private static MarkerDefinition define(String name, String unit, String meaning) {
        return new MarkerDefinition("network.<band>." + name, unit, meaning, SOURCE);
    }
}
