package vigil.models.prognosis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import vigil.dsp.NumberText;
import vigil.dsp.UnusableInputException;
import vigil.dsp.markers.Band;
import vigil.dsp.markers.NotComputableException;
import vigil.models.card.Fields;
import vigil.models.card.ModelCard;
import vigil.models.prognosis.samples.Examination;
import vigil.models.prognosis.samples.Setup;
import vigil.models.prognosis.samples.Study;

/**
 * What a model has seen. Outside it a network still answers, and with confidence, so this is asked first.
 *
 * @param taskUv the smallest and largest RMS of a training patient's trial means
 * @param restUv the same of the typical amplitude in the resting band
 */
record Familiar(Setup setup, List<String> channels, Band band, double[] taskUv, double[] restUv) {
    /** An amplitude may lie this many times beyond the training patients'. */
    private static final double MARGIN = 2;

    static Familiar of(Study study, Band band) {
        List<String> channels = study.channels();
        return new Familiar(
                study.setup(),
                channels,
                band,
                range(study.examinations().mapToDouble(one -> taskUv(one, channels))),
                range(study.examinations().mapToDouble(one -> restUv(one, channels, band))));
    }

    static Familiar read(ModelCard card) {
        Fields fields = card.fields();
        String name = fields.text("band");
        return new Familiar(
                new Setup(card.simulated(), fields.texts("references"), fields.texts("protocols")),
                fields.texts("channels"),
                Stream.of(Band.values())
                        .filter(band -> band.label().equals(name))
                        .findFirst()
                        .orElseThrow(() -> new UnusableInputException(
                                "The card of model " + card.name() + " has no valid 'band'. Copy or make it again.")),
                fields.numbers("task_uv", 2),
                fields.numbers("rest_uv", 2));
    }

    void addTo(Map<String, Object> settings) {
        settings.put("references", setup.references());
        settings.put("protocols", setup.protocols());
        settings.put("channels", channels);
        settings.put("band", band.label());
        settings.put("task_uv", taskUv);
        settings.put("rest_uv", restUv);
    }

    /** Throws {@link NotComputableException} with the first objection. */
    void require(Examination examination) throws NotComputableException {
        if (setup.simulated() && !examination.setup().simulated()) {
            throw new NotComputableException("The model learnt from simulated data, and these recordings are real.");
        }
        List<String> references = unseen(examination.setup().references(), setup.references());
        if (!references.isEmpty()) {
            throw new NotComputableException("The model learnt from recordings referenced to "
                    + String.join(" or ", setup.references()) + ", not to " + references.get(0) + ".");
        }
        examination.requireMostOf(channels);
        examination.require(band);
        requireWithin("The task's trial means", taskUv(examination, channels), taskUv);
        requireWithin("The resting " + band.label() + " waves", restUv(examination, channels, band), restUv);
    }

    List<String> warnings(Examination examination) {
        List<String> warnings = new ArrayList<>();
        List<String> lacking = examination.lacking(channels);
        if (!lacking.isEmpty()) {
            warnings.add("Missing or bad, and filled with the training mean: " + String.join(", ", lacking) + ".");
        }
        for (String protocol : unseen(examination.setup().protocols(), setup.protocols())) {
            warnings.add("The model learnt from the protocol " + String.join(" and ", setup.protocols())
                    + ", and was never tested on " + protocol + ".");
        }
        if (!setup.references().isEmpty() && examination.setup().references().isEmpty()) {
            warnings.add("The model expects the reference " + String.join(" or ", setup.references())
                    + "; that of these recordings is unknown.");
        }
        return warnings;
    }

    /** Nothing is new where nothing was known. */
    private static List<String> unseen(List<String> found, List<String> known) {
        return found.stream()
                .filter(name -> !known.isEmpty() && known.stream().noneMatch(name::equalsIgnoreCase))
                .toList();
    }

    private static void requireWithin(String what, double microvolts, double[] range) throws NotComputableException {
        if (!(microvolts >= range[0] / MARGIN && microvolts <= range[1] * MARGIN)) {
            throw new NotComputableException(NumberText.format(
                    "%s measure %.2f µV, far outside the training patients' %.2f to %.2f µV.",
                    what, microvolts, range[0], range[1]));
        }
    }

    private static double taskUv(Examination examination, List<String> channels) {
        return Math.sqrt(
                examination.task().values(channels).map(uv -> uv * uv).average().orElseThrow());
    }

    private static double restUv(Examination examination, List<String> channels, Band band) {
        double logDensity = examination.rest(band).values(channels).average().orElseThrow();
        return Math.sqrt(StrictMath.pow(10, logDensity) * (band.highHz() - band.lowHz()));
    }

    private static double[] range(DoubleStream values) {
        DoubleSummaryStatistics all = values.summaryStatistics();
        return new double[] {all.getMin(), all.getMax()};
    }
}
