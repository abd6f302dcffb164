package vigil.report.intervention;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import vigil.models.intervention.study.Band;
import vigil.report.chart.Axis;

/** The axes and the unit that one patient's figures share with a cohort's. */
final class Relevance {
    static final String LABEL = "Relevance (millionths)";
    static final Axis FREQUENCY = Axis.of("Frequency (Hz)").range(Band.LOWEST_HZ, Band.HIGHEST_HZ);
    static final List<Band> BANDS = List.of(Band.values());
    static final Axis BAND_NAMES =
            Axis.categories("", Stream.of(Band.values()).map(Band::words).toList());

    private Relevance() {}

    /** Relevance is a mean over every channel and sample, and so is tiny. */
    static double shown(double relevance) {
        return 1e6 * relevance;
    }

    static double[] shown(double[] relevance) {
        return Arrays.stream(relevance).map(Relevance::shown).toArray();
    }
}
