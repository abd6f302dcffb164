package vigil.dsp.markers.catalog;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.MarkerFamily;
import vigil.dsp.markers.Workbench;
import vigil.dsp.markers.background.BackgroundFamily;
import vigil.dsp.markers.information.ComplexityFamily;
import vigil.dsp.markers.information.WsmiFamily;
import vigil.dsp.markers.network.NetworkFamily;
import vigil.dsp.markers.patterns.PatternScreen;
import vigil.dsp.markers.patterns.PatternsFamily;
import vigil.dsp.markers.phase.DwpliFamily;
import vigil.dsp.markers.power.AbcdFamily;
import vigil.dsp.markers.power.ExponentFamily;
import vigil.dsp.markers.power.PowerFamily;
import vigil.dsp.markers.rhythm.AcwFamily;
import vigil.dsp.markers.rhythm.PeakFamily;
import vigil.dsp.markers.rhythm.SpectrumFamily;

/** Every marker family, in the order in which results and references show them. */
public final class Families {
    public static final List<MarkerFamily> ALL = List.of(
            new SpectrumFamily(),
            new PeakFamily(),
            new AcwFamily(),
            new NetworkFamily(),
            new PowerFamily(),
            new ExponentFamily(),
            new AbcdFamily(),
            new ComplexityFamily(),
            new WsmiFamily(),
            new DwpliFamily(),
            new BackgroundFamily(),
            new PatternsFamily(PatternScreen.NONE));

    /** These would describe noise as if it were a brain. Band powers stay, since they are what they say. */
    private static final Set<String> NEED_A_BRAIN =
            Set.of("peak", "acw", "network", "exponent", "abcd", "complexity", "wsmi", "dwpli");

    private Families() {}

    public static List<String> names() {
        return ALL.stream().map(MarkerFamily::name).toList();
    }

    public static Optional<MarkerFamily> named(String name) {
        return ALL.stream().filter(family -> family.name().equals(name)).findFirst();
    }

    /** The families with those names, in the list's order. An unknown name is the user's error. */
    public static List<MarkerFamily> chosen(Collection<String> names) {
        for (String name : names) {
            if (named(name).isEmpty()) {
                throw new UnusableInputException(
                        "There is no marker family '" + name + "'. Choose from " + String.join(", ", names()) + ".");
            }
        }
        return ALL.stream().filter(family -> names.contains(family.name())).toList();
    }

    /** The vocabulary's entry for a full name such as {@code spectrum.Pz.delta}. */
    public static Optional<MarkerDefinition> define(String marker) {
        return named(marker.substring(0, Math.max(0, marker.indexOf('.')))).stream()
                .flatMap(family -> family.vocabulary().stream())
                .filter(definition -> definition.matches(marker))
                .findFirst();
    }

    /** Runs those families on all cores, sharing what they have in common. Each gives a result, or says why not. */
    public static List<FamilyResult> compute(Cleaned cleaned, Collection<String> names, Progress progress) {
        return compute(cleaned, names, PatternScreen.NONE, progress);
    }

    /** With the screen that {@code patterns} needs. */
    public static List<FamilyResult> compute(
            Cleaned cleaned, Collection<String> names, PatternScreen screen, Progress progress) {
        List<MarkerFamily> families = chosen(names);
        Map<String, FamilyResult> results = lookBeforeCleaning(cleaned, families, screen);
        Workbench bench = new Workbench(cleaned);
        for (MarkerFamily family : families) {
            results.computeIfAbsent(family.name(), name -> bench.run(family));
            progress.update(results.size(), families.size());
        }
        return families.stream()
                .map(family -> Objects.requireNonNull(results.get(family.name())))
                .toList();
    }

    /**
     * The results of the families that look first, and of those that must then be withheld. It has a bench of its own,
     * whose copies of the signal are free again before the other families make theirs.
     */
    private static Map<String, FamilyResult> lookBeforeCleaning(
            Cleaned cleaned, List<MarkerFamily> families, PatternScreen screen) {
        Workbench bench = new Workbench(cleaned);
        Map<String, FamilyResult> results = new HashMap<>();
        for (MarkerFamily family : families) {
            if (family.looksBeforeCleaning()) {
                results.put(
                        family.name(),
                        bench.run(family instanceof PatternsFamily ? new PatternsFamily(screen) : family));
            } else if (NEED_A_BRAIN.contains(family.name())) {
                BackgroundFamily.lackOfWaves(bench)
                        .ifPresent(reason -> results.put(
                                family.name(),
                                FamilyResult.unavailable(family.name(), "It is withheld, because " + reason + ".")));
            }
        }
        return results;
    }
}
