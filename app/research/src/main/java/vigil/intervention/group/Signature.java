package vigil.intervention.group;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vigil.models.card.Fields;
import vigil.models.intervention.decoding.Explanation;
import vigil.models.intervention.power.EpochSpectra;
import vigil.models.intervention.power.Region;
import vigil.models.intervention.study.Band;

/**
 * One contrast of one patient, read back from a stored result.
 *
 * @param folds each fold's relevance by band
 * @param overFrequency the mean relevance, on a {@link Band#grid}
 */
public record Signature(
        List<Map<Band, Double>> folds,
        double[] overFrequency,
        Map<String, Double> alphaMap,
        Map<Region, Spectra> spectra,
        Scores within) {

    /** In µV²/Hz and percent, on a {@link Band#grid}. */
    public record Spectra(double[] before, double[] after, double[] percent) {}

    public record Scores(double auc, double sensitivity, double specificity) {}

    static Signature read(Fields contrast, List<String> channels) {
        Map<String, Double> alphaMap = new LinkedHashMap<>();
        channels.forEach(
                label -> alphaMap.put(label, contrast.object("alpha_map").number(label)));
        Fields within = contrast.object("within");
        return new Signature(
                folds(contrast.object("relevance_by_fold")),
                contrast.numbers("relevance_by_frequency", Explanation.POINTS),
                alphaMap,
                spectra(contrast.object("spectra")),
                new Scores(within.number("auc"), within.number("sensitivity"), within.number("specificity")));
    }

    private static List<Map<Band, Double>> folds(Fields byBand) {
        int count = byBand.numbers(Band.DELTA.key()).length;
        List<Map<Band, Double>> folds = new ArrayList<>();
        for (int fold = 0; fold < count; fold++) {
            Map<Band, Double> relevance = new EnumMap<>(Band.class);
            for (Band band : Band.values()) {
                relevance.put(band, byBand.numbers(band.key(), count)[fold]);
            }
            folds.add(relevance);
        }
        return folds;
    }

    private static Map<Region, Spectra> spectra(Fields byRegion) {
        Map<Region, Spectra> spectra = new EnumMap<>(Region.class);
        for (Region region : Region.values()) {
            if (byRegion.has(region.key())) {
                Fields one = byRegion.object(region.key());
                spectra.put(
                        region,
                        new Spectra(
                                one.numbers("before", EpochSpectra.BINS),
                                one.numbers("after", EpochSpectra.BINS),
                                one.numbers("percent", EpochSpectra.BINS)));
            }
        }
        return spectra;
    }
}
