package vigil.dsp.markers.background;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.MarkerFamily;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.Workbench;
import vigil.dsp.markers.background.AmplitudeIntegrated.Margins;
import vigil.dsp.markers.uncleaned.Uncleaned;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Montage;
import vigil.dsp.signal.Recording;

/** The background in a clinician's words. It looks before cleaning, which would reject the bursts and keep the rest. */
public final class BackgroundFamily implements MarkerFamily {
    private static final String ACNS = "Hirsch et al. 2021";
    private static final String RUIJTER = "Ruijter et al. 2018";
    private static final String AEEG = "Hellström-Westas et al. 2006";
    private static final String NO_WAVES = "There are no waves to judge.";
    private static final List<String> OF_SIZE = List.of(
            "voltage", "voltage_uv", "suppression_ratio", "attenuation_ratio", "continuity", "continuity_index");
    private static final List<String> OF_WAVES = List.of("frequency", "slowing_ratio", "symmetry", "gradient");

    @Override
    public String name() {
        return "background";
    }

    @Override
    public String title() {
        return "Background";
    }

    @Override
    public List<MarkerDefinition> vocabulary() {
        return List.of(
                define(
                        "brain_signal",
                        "Brain signal",
                        MarkerDefinition.WORD,
                        "Present, or absent when only noise, muscle or heartbeat can be seen. Absent says nothing about the brain until the electrodes are checked.",
                        ACNS),
                define(
                        "voltage",
                        "Voltage",
                        MarkerDefinition.WORD,
                        "Normal from 20 µV, else low; suppressed when three traces in four stay under 10 µV for most of the time.",
                        ACNS),
                define(
                        "voltage_uv",
                        "Typical size",
                        "µV",
                        "The median size of a second of bipolar EEG, peak to peak, without heartbeat and muscle.",
                        ACNS),
                define(
                        "suppression_ratio",
                        "Suppression ratio",
                        "share",
                        "The share of time in which three traces in four stay under 10 µV, peak to peak, for 0.5 s or more. Deep sedation and severe injury raise it.",
                        ACNS),
                define(
                        "attenuation_ratio",
                        "Attenuation ratio",
                        "share",
                        "The share of time in which they are larger than that, but under 20 µV and half of the background, for 1 s or more.",
                        ACNS),
                define(
                        "continuity",
                        "Continuity",
                        MarkerDefinition.WORD,
                        "The clinical term for both shares together: continuous under 1%, nearly continuous under 10%, discontinuous under 50%, then burst-suppression or burst-attenuation, and suppression over 99%.",
                        ACNS),
                define(
                        "continuity_index",
                        "Continuity index",
                        "share",
                        "The share of time outside suppressions. Published cut-offs do not carry over.",
                        RUIJTER),
                define(
                        "amplitude_ratio",
                        "Burst-suppression amplitude ratio",
                        "",
                        "How many times larger the EEG is outside suppressions than inside. It needs a continuity index from 0.01 to 0.99.",
                        RUIJTER),
                define(
                        "frequency",
                        "Predominant frequency",
                        MarkerDefinition.WORD,
                        "The band whose waves fill the most time: delta under 4 Hz, theta under 8 Hz, else alpha, which includes faster waves and muscle.",
                        ACNS),
                define(
                        "slowing_ratio",
                        "Slowing",
                        "",
                        "The power of delta and theta over that of alpha and beta, in the median bipolar trace. Muscle lowers it.",
                        "Vigil 2026"),
                define(
                        "symmetry",
                        "Symmetry",
                        MarkerDefinition.WORD,
                        "Marked when one side is smaller by half or slower by over 1 Hz; mild when it is smaller by over 35% or slower by less; else symmetric.",
                        ACNS),
                define(
                        "weaker_side",
                        "Weaker side",
                        MarkerDefinition.WORD,
                        "The smaller or slower side of an asymmetry. The other side may be the abnormal one.",
                        ACNS),
                define(
                        "gradient",
                        "Front-to-back gradient",
                        MarkerDefinition.WORD,
                        "Present when theta and alpha are clearly smaller at the front in any minute, reversed when they are always larger there, else absent. Open eyes can abolish it. Without F3, Fz or F4, a reversal reads as absent.",
                        ACNS),
                define(
                        "aeeg_lower_uv",
                        "aEEG lower margin",
                        "µV",
                        "The lower margin of the amplitude-integrated EEG: the amplitude of its quietest moments.",
                        AEEG),
                define(
                        "aeeg_upper_uv",
                        "aEEG upper margin",
                        "µV",
                        "The upper margin of the amplitude-integrated EEG: the amplitude of its largest activity.",
                        AEEG),
                define(
                        "aeeg_pattern",
                        "aEEG class",
                        MarkerDefinition.WORD,
                        "The class that neonatal monitoring gives those margins. It is not validated in adults, whose normal EEG can be small enough to count as low voltage.",
                        AEEG));
    }

    @Override
    public boolean looksBeforeCleaning() {
        return true;
    }

    /** Why the traces hold no waves of a brain to describe. Empty if they do, or if that cannot be told. */
    public static Optional<String> lackOfWaves(Workbench bench) {
        try {
            return Background.of(bench).lackOfWaves();
        } catch (NotComputableException e) {
            return Optional.empty();
        }
    }

    /** The term of {@code background.continuity} for those shares of time. */
    public static String continuity(double suppressionRatio, double attenuationRatio) {
        return Continuity.term(suppressionRatio, attenuationRatio);
    }

    @Override
    public FamilyResult measure(Workbench bench) throws NotComputableException {
        Uncleaned signal = Uncleaned.of(bench);
        Background background = Background.of(bench);
        BackgroundReview review = new BackgroundReview(background);
        boolean showsBrain = background.showsBrain();
        FamilyResult.Builder result = FamilyResult.builder(name())
                .put("brain_signal", showsBrain ? "present" : "absent")
                .review(review.flatStretches());
        if (showsBrain || background.continuity().isMostlySuppressed()) {
            double voltageUv = background.voltageUv();
            result.put("voltage", background.voltage(voltageUv)).put("voltage_uv", voltageUv);
            putContinuity(background, result);
        } else {
            withhold(result, "Muscle or noise hides the EEG.", OF_SIZE);
        }
        if (background.lackOfWaves().isPresent()) {
            withhold(result, NO_WAVES, OF_WAVES);
        } else if (signal.montage().behindForehead().isEmpty()) {
            withhold(
                    result,
                    "It needs EEG from behind the forehead, where blinks do not pass for slow waves.",
                    OF_WAVES);
        } else {
            putWaves(background, signal, review, result);
        }
        if (signal.montage().layout() == Montage.Layout.AS_RECORDED && signal.traces().length > 1) {
            result.warn(
                    "Too few channels have a known site to form bipolar pairs, so the background is read from the channels as recorded, and attenuation is not looked for.");
        }
        putAmplitudeIntegrated(bench, result);
        return result.build();
    }

    private static void putContinuity(Background background, FamilyResult.Builder result) {
        double suppressed = background.continuity().suppressedShare(0, background.steps());
        double attenuated = background.continuity().attenuatedShare(0, background.steps());
        result.put("suppression_ratio", suppressed)
                .put("attenuation_ratio", attenuated)
                .put("continuity", Continuity.term(suppressed, attenuated))
                .put("continuity_index", 1 - suppressed);
        if (suppressed >= 0.01 && suppressed <= 0.99) {
            result.put("amplitude_ratio", background.amplitudeRatio());
        }
        if (suppressed >= Suppression.DISCONTINUOUS_FROM
                && background.lackOfWaves().isEmpty()) {
            result.warn(
                    "The EEG is suppressed for " + Math.round(100 * suppressed)
                            + "% of the time. The other markers assume a continuous EEG, and describe only the suppression if the bursts were rejected as too large.");
        }
    }

    private static void putWaves(
            Background background, Uncleaned signal, BackgroundReview review, FamilyResult.Builder result) {
        put(result, "frequency", background.frequency(), NO_WAVES);
        if (background.continuity().isMostlySuppressed()) {
            withhold(
                    result,
                    "The EEG is suppressed for most of the time.",
                    List.of("slowing_ratio", "symmetry", "gradient"));
            return;
        }
        result.put("slowing_ratio", background.slowingRatio());
        Optional<Symmetry> sides = background.symmetry();
        put(result, "symmetry", sides.map(Symmetry::term), "It needs more electrodes that mirror each other.");
        sides.filter(Symmetry::isAsymmetric)
                .ifPresent(found -> result.put("weaker_side", found.weakerSide().label()));
        sides.filter(Symmetry::isMarked).ifPresent(found -> result.review(List.of(review.asymmetry(found))));
        put(result, "gradient", Gradient.term(signal), "It needs electrodes at the front and at the back.");
    }

    private static void putAmplitudeIntegrated(Workbench bench, FamilyResult.Builder result) {
        try {
            BackgroundDetail course = course(BackgroundSignal.of(bench));
            Margins typical = new Margins(Robust.median(course.lowerUv()), Robust.median(course.upperUv()));
            if (Double.isNaN(typical.lowerUv())) {
                throw new NotComputableException("The margins are not defined for this signal.");
            }
            result.put("aeeg_lower_uv", typical.lowerUv())
                    .put("aeeg_upper_uv", typical.upperUv())
                    .put("aeeg_pattern", typical.pattern())
                    .detail(course);
        } catch (NotComputableException e) {
            withhold(result, e.reason(), List.of("aeeg_lower_uv", "aeeg_upper_uv", "aeeg_pattern"));
        }
    }

    private static void put(FamilyResult.Builder result, String marker, Optional<String> term, String whyNot) {
        term.ifPresentOrElse(word -> result.put(marker, word), () -> result.unavailable(marker, whyNot));
    }

    private static void withhold(FamilyResult.Builder result, String reason, List<String> markers) {
        markers.forEach(marker -> result.unavailable(marker, reason));
    }

    private static BackgroundDetail course(Recording signal) {
        List<String> sites = signal.labels();
        float[] derived = Rows.mix(Arrays.copyOf(new double[] {1, -1}, sites.size()), signal.data());
        List<Optional<Margins>> windows = AmplitudeIntegrated.course(derived, signal.rateHz());
        return new BackgroundDetail(
                String.join("–", sites),
                IntStream.range(0, windows.size())
                        .mapToDouble(start -> start + AmplitudeIntegrated.WINDOW_SECONDS / 2.0)
                        .toArray(),
                windows.stream()
                        .mapToDouble(window -> window.map(Margins::lowerUv).orElse(Double.NaN))
                        .toArray(),
                windows.stream()
                        .mapToDouble(window -> window.map(Margins::upperUv).orElse(Double.NaN))
                        .toArray());
    }

    private static MarkerDefinition define(String name, String title, String unit, String meaning, String source) {
        return new MarkerDefinition("background." + name, title, unit, meaning, source);
    }
}
