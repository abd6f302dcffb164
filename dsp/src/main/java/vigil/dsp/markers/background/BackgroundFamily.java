package vigil.dsp.markers.background;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import vigil.dsp.Parallel;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.MarkerFamily;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.Workbench;
import vigil.dsp.markers.background.AmplitudeIntegrated.Margins;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Recording;

/**
 * Suppression and amplitude of the background. It ignores the amplitude limit: bursts are what would exceed it, and
 * without them the rest would look suppressed. It also takes the signal before ICA, which could mistake them for artefacts.
 */
public final class BackgroundFamily implements MarkerFamily {
    private static final String ACNS = "Hirsch et al. 2013";
    private static final String AEEG = "Hellström-Westas et al. 2006";
    private static final List<List<String>> PAIRS =
            List.of(List.of("P3", "P4"), List.of("C3", "C4"), List.of("F3", "F4"));

    @Override
    public String name() {
        return "background";
    }

    @Override
    public String title() {
        return "Continuity and amplitude";
    }

    @Override
    public List<MarkerDefinition> vocabulary() {
        return List.of(
                define(
                        "suppression_ratio",
                        "Suppression ratio",
                        "share",
                        "The share of time in which the EEG stays within ±5 µV for over 0.5 s, as the median over channels. Deep sedation and severe injury raise it.",
                        ACNS),
                define(
                        "continuity",
                        "Continuity",
                        MarkerDefinition.WORD,
                        "The clinical term for that share: continuous under 1%, nearly continuous under 10%, discontinuous under 50%, then burst-suppression, and suppression over 99%.",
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
    public FamilyResult measure(Workbench bench) throws NotComputableException {
        Recording signal = BackgroundSignal.of(bench);
        List<OptionalDouble> ratios = Parallel.map(
                signal.data().length, channel -> Suppression.ratio(signal.data()[channel], signal.rateHz()));
        double ratio = Robust.median(
                ratios.stream().flatMapToDouble(OptionalDouble::stream).toArray());
        if (Double.isNaN(ratio)) {
            throw new NotComputableException("Every EEG channel is flat.");
        }
        FamilyResult.Builder result = FamilyResult.builder(name())
                .put("suppression_ratio", ratio)
                .put("continuity", Suppression.continuity(ratio));
        if (ratio > 0) {
            result.map(
                    "suppression_ratio",
                    signal.labels(),
                    channel -> ratios.get(channel).orElse(Double.NaN));
        }
        if (ratio >= Suppression.DISCONTINUOUS_FROM) {
            result.warn(
                    "The EEG is suppressed for " + Math.round(100 * ratio)
                            + "% of the time. The other markers assume a continuous EEG, and describe only the suppression if the bursts were rejected as too large.");
        }
        BackgroundDetail course = course(signal);
        Margins typical = new Margins(Robust.median(course.lowerUv()), Robust.median(course.upperUv()));
        result.put("aeeg_lower_uv", typical.lowerUv()).put("aeeg_upper_uv", typical.upperUv());
        if (Double.isNaN(typical.lowerUv())) {
            return result.unavailable("aeeg_pattern", "The margins are not defined for this signal.")
                    .build();
        }
        return result.put("aeeg_pattern", typical.pattern()).detail(course).build();
    }

    /** From the first classical pair that is there, else from the first channel against the reference. */
    private static BackgroundDetail course(Recording signal) {
        List<String> sites = PAIRS.stream()
                .filter(signal.labels()::containsAll)
                .findFirst()
                .orElse(signal.labels().subList(0, 1));
        float[] derived = Rows.mix(
                Arrays.copyOf(new double[] {1, -1}, sites.size()),
                signal.pick(sites).data());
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
