package vigil.dsp.clean.components;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Position;
import vigil.dsp.montage.Side;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Recording;

/** One independent component, scaled so that its time course is in µV where its field is strongest. */
final class Component {
    /** The height of a site on the unit sphere; F3, C3 and P3 lie above it. */
    static final double RIM_Z = 0.55;

    private final Recording eeg;
    private final double[] unmixing;
    private final double[] map;
    private final List<Site> sites = new ArrayList<>();
    private final String strongest;
    private final double rmsMicrovolts;
    private float @Nullable [] course;

    /**
     * The field at an electrode with a known position.
     *
     * @param field the weight less the median weight, which frees it from the reference; +1 where it is strongest
     */
    record Site(String label, Position position, double field) {}

    Component(Recording eeg, double[] unitUnmixing, double[] unitMap) {
        this.eeg = eeg;
        List<String> labels = eeg.labels();
        double median = Robust.median(unitMap);
        int peak = 0;
        for (int channel = 1; channel < unitMap.length; channel++) {
            peak = Math.abs(unitMap[channel] - median) > Math.abs(unitMap[peak] - median) ? channel : peak;
        }
        // A field that is the same everywhere has no peak to scale by.
        double scale = unitMap[peak] == median ? median : unitMap[peak] - median;
        strongest = labels.get(peak);
        rmsMicrovolts = Math.abs(scale);
        unmixing = new double[unitMap.length];
        map = new double[unitMap.length];
        for (int channel = 0; channel < map.length; channel++) {
            unmixing[channel] = unitUnmixing[channel] * scale;
            map[channel] = unitMap[channel] / scale;
            Position position = Sites.position(labels.get(channel)).orElse(null);
            if (position != null) {
                sites.add(new Site(labels.get(channel), position, map[channel] - median / scale));
            }
        }
    }

    double[] unmixing() {
        return unmixing;
    }

    double[] map() {
        return map;
    }

    List<Site> sites() {
        return sites;
    }

    String strongest() {
        return strongest;
    }

    /** False when the site stands out by having less of it than the others, as with a signal at the reference. */
    boolean peaksAtStrongest() {
        return map[eeg.labels().indexOf(strongest)] == largestWeight();
    }

    /** Where the field is at least half as strong as at its peak. */
    Side side() {
        return Side.common(sites.stream()
                .filter(site -> site.field() >= 0.5)
                .map(site -> Side.of(site.label()))
                .filter(side -> side != Side.BOTH)
                .toList());
    }

    double rmsMicrovolts() {
        return rmsMicrovolts;
    }

    double rateHz() {
        return eeg.rateHz();
    }

    /** Over the samples that the ICA was given. Most components are cleared by their field, and never need it. */
    float[] course() {
        course = passingCourse();
        return course;
    }

    /** The same, for one use: a dense montage's courses would not all fit in memory beside the recording. */
    float[] passingCourse() {
        return course != null ? course : Rows.mix(unmixing, eeg.data());
    }

    /** Summed over the channels, in µV². */
    double variance() {
        return Rows.dot(map, map) * rmsMicrovolts * rmsMicrovolts;
    }

    /** With its sign. */
    double largestWeight() {
        double largest = 0;
        for (double weight : map) {
            largest = Math.abs(weight) > Math.abs(largest) ? weight : largest;
        }
        return largest;
    }

    /** The map by channel, with its largest weight as +1. */
    Map<String, Double> shownMap() {
        double largest = largestWeight();
        Map<String, Double> shown = new LinkedHashMap<>();
        List<String> labels = eeg.labels();
        for (int channel = 0; channel < map.length; channel++) {
            shown.put(labels.get(channel), map[channel] / largest);
        }
        return shown;
    }
}
