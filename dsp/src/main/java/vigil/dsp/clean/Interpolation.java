package vigil.dsp.clean;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Recording;
import vigil.dsp.spline.SphericalSpline;

/** Decides which bad channels can be rebuilt from the good ones, and rebuilds them. */
final class Interpolation {
    private static final double MOST_BAD_SHARE = 0.25;
    /** Fewer electrodes say too little about the scalp between them. */
    private static final int FEWEST_SOURCES = 6;

    private final List<String> labels;
    private final List<String> good;
    private final List<String> sources;
    private final List<String> targets;
    private final List<String> warnings = new ArrayList<>();

    Interpolation(List<String> labels, List<String> good) {
        this.labels = labels;
        this.good = good;
        List<String> bad =
                labels.stream().filter(label -> !good.contains(label)).toList();
        sources = Sites.among(good);
        boolean tooMany = bad.size() > MOST_BAD_SHARE * labels.size();
        targets = tooMany || sources.size() < FEWEST_SOURCES ? List.of() : Sites.among(bad);
        String leftOut = String.join(
                ", ", bad.stream().filter(label -> !targets.contains(label)).toList());
        if (good.isEmpty() && !bad.isEmpty()) {
            warnings.add("Every EEG channel is bad (" + leftOut + "). Check the electrodes and the reference.");
        } else if (tooMany) {
            warnings.add("Over a quarter of the channels are bad (" + bad.size() + " of " + labels.size() + ": "
                    + leftOut + "), so they are left out, not interpolated.");
        } else if (!leftOut.isEmpty()) {
            warnings.add("Bad channels are left out (" + leftOut + "): interpolation needs their positions and those"
                    + " of " + FEWEST_SOURCES + " good channels.");
        }
    }

    List<String> targets() {
        return targets;
    }

    List<String> warnings() {
        return warnings;
    }

    /** Returns the good and the rebuilt channels, in the order of {@code all}. */
    Recording apply(Recording ofGood, Recording all) {
        return all.pick(outputs()).withData(extended(ofGood.data()));
    }

    /** From one row for each good channel, to one for each good or rebuilt channel. */
    float[][] extended(float[][] goodRows) {
        if (targets.isEmpty()) {
            return goodRows;
        }
        List<String> sites = new ArrayList<>(sources);
        sites.addAll(targets);
        SphericalSpline spline =
                new SphericalSpline(sites.stream().map(Sites::place).toList());
        double[][] weights = spline.interpolation(
                IntStream.range(0, sources.size()).toArray(),
                IntStream.range(sources.size(), sites.size()).toArray());
        float[][] known =
                sources.stream().map(label -> goodRows[good.indexOf(label)]).toArray(float[][]::new);
        return outputs().stream()
                .map(label -> targets.contains(label)
                        ? Rows.mix(weights[targets.indexOf(label)], known)
                        : goodRows[good.indexOf(label)])
                .toArray(float[][]::new);
    }

    private List<String> outputs() {
        return labels.stream()
                .filter(label -> targets.contains(label) || good.contains(label))
                .toList();
    }
}
