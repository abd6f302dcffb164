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
                define(
                        "density",
                        "Density",
                        "share",
                        "The share of possible links that were found. Chance gives about 5%."),
                define(
                        "global_efficiency",
                        "Global efficiency",
                        "",
                        "How directly any site reaches any other, from 0 to 1."),
                define(
                        "local_efficiency",
                        "Local efficiency",
                        "",
                        "How well a site's neighbours reach each other without it, from 0 to 1."),
                define(
                        "path_length",
                        "Path length",
                        "links",
                        "The mean number of links on the shortest way between two sites that are joined."),
                define(
                        "joined_pairs",
                        "Joined pairs",
                        "",
                        "How many ordered pairs of sites are joined at all. A fragmented network can have short paths."),
                define(
                        "clustering",
                        "Clustering",
                        "",
                        "How often a site's neighbours are linked to each other, from 0 to 1."),
                define(
                        "small_worldness",
                        "Small-worldness",
                        "ratio",
                        "Clustering over path length, against random networks with as many links. Above 1 suggests a small world."),
                define("left", "Within the left", "share", "The share of links within the left hemisphere."),
                define("right", "Within the right", "share", "The share of links within the right hemisphere."),
                define("anterior", "Within the front", "share", "The share of links among the frontal sites."),
                define(
                        "posterior",
                        "Within the back",
                        "share",
                        "The share of links among the parietal and occipital sites."),
                define(
                        "interhemispheric",
                        "Interhemispheric",
                        "share",
                        "The share of links that cross between the hemispheres. In delta it was one of three predictors of outcome."),
                define("ap", "Front–back", "share", "The share of links between front and back."),
                define(
                        "ap_left",
                        "Front–back, left",
                        "share",
                        "The share of links between front and back within the left hemisphere."),
                define(
                        "ap_right",
                        "Front–back, right",
                        "share",
                        "The share of links between front and back within the right hemisphere. In delta it was one of three predictors of outcome."),
                define(
                        "lr_influence",
                        "Left–right influence",
                        "",
                        "Above 0 when more links run from left to right than the other way. In alpha it was one of three predictors of outcome."),
                define(
                        "ap_influence",
                        "Front–back influence",
                        "",
                        "Above 0 when more links run from front to back than the other way."),
                define(
                        "lr_asymmetry",
                        "Left–right asymmetry",
                        "",
                        "Above 0 when the left hemisphere is more densely linked than the right."),
                define(
                        "ap_asymmetry",
                        "Front–back asymmetry",
                        "",
                        "Above 0 when the front is more densely linked than the back.")));
        for (MarkerDefinition published : List.copyOf(all)) {
            String name = published.pattern().substring(published.pattern().lastIndexOf('.') + 1);
            if (RegionalIndices.NAMES.contains(name)) {
                all.add(variant(published, AVERAGED, name, "averaged over 20 draws of epochs"));
                all.add(variant(published, WEIGHTED, name, "with all epochs and every pair weighted by its strength"));
            }
        }
        return List.copyOf(all);
    }

    private static MarkerDefinition variant(MarkerDefinition published, String prefix, String name, String how) {
        return new MarkerDefinition(
                "network.<band>." + prefix + name,
                published.title() + ", " + prefix.replace("_", ""),
                published.unit(),
                "As " + name + ", " + how + ".",
                MarkerDefinition.VARIANT_OF + SOURCE);
    }

    private static MarkerDefinition define(String name, String title, String unit, String meaning) {
        return new MarkerDefinition("network.<band>." + name, title, unit, meaning, SOURCE);
    }
}
