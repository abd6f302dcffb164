package vigil.models.patterns;

import static vigil.models.patterns.Trace.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import vigil.dsp.markers.uncleaned.Uncleaned;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Montage;
import vigil.dsp.montage.Side;
import vigil.dsp.review.Review;

/**
 * Ten seconds of all traces. Each trace is described by itself and by its company, never by its side or site, so one
 * network serves any montage and both hemispheres alike.
 */
record Page(double startSeconds, List<Trace> traces, boolean wide) {
    static final int FEATURES = 50;
    static final int SAMPLES = Review.PAGE_SECONDS * Uncleaned.RATE_HZ;

    private static final int STEP = SAMPLES / 2;
    private static final double MOST_LOST = 0.2;

    /** The first samples of pages that overlap by half and reach the end. */
    static List<Integer> starts(Uncleaned signal) {
        int last = Math.max(0, signal.sites().samples() - SAMPLES);
        int steps = (last + STEP - Uncleaned.RATE_HZ / 2) / STEP;
        return Stream.iterate(0, step -> step <= steps, step -> step + 1)
                .map(step -> step == steps && steps > 0 ? last : step * STEP)
                .toList();
    }

    /** Empty when too many traces are lost there. */
    static Optional<Page> at(Uncleaned signal, int start) {
        List<Trace> traces = new ArrayList<>();
        for (int trace = 0; trace < signal.traces().length; trace++) {
            float[] page = Arrays.copyOfRange(signal.traces()[trace], start, start + SAMPLES);
            int lost = 0;
            for (int i = 0; i < page.length; i++) {
                if (Float.isNaN(page[i])) {
                    page[i] = 0;
                    lost++;
                }
            }
            if (lost <= MOST_LOST * SAMPLES) {
                traces.add(new Trace(signal.montage().derivations().get(trace), page));
            }
        }
        boolean wide = signal.montage().layout() == Montage.Layout.WIDE;
        return Optional.of(new Page((double) start / Uncleaned.RATE_HZ, traces, wide))
                .filter(page -> traces.size() >= Montage.FEWEST_PAIRS);
    }

    /** One row for each trace. */
    float[][] features() {
        double typicalUv = median(Trace::rmsUv);
        double typicalSharpUv = median(Trace::sharpRmsUv);
        Map<Side, Double> pulses = traces.stream()
                .collect(Collectors.groupingBy(
                        trace -> trace.derivation().side(),
                        Collectors.collectingAndThen(Collectors.toList(), Trace::sharedPulse)));
        double[] shared = {
            wide ? 1 : 0,
            median(trace -> trace.logShare(1)),
            median(trace -> trace.logShare(2)),
            median(trace -> trace.logShare(3)),
            median(trace -> trace.logShare(4)),
            median(Trace::rhythmicity),
            median(Trace::likeness),
            foreheadLead()
        };
        return traces.stream()
                .map(trace -> Rows.floats(Stream.of(
                                trace.features(),
                                company(trace, typicalUv, typicalSharpUv),
                                new Field(trace, traces).features(),
                                DoubleStream.of(
                                        pulses.getOrDefault(trace.derivation().side(), 0.0)),
                                Arrays.stream(shared))
                        .flatMapToDouble(part -> part)
                        .toArray()))
                .toArray(float[][]::new);
    }

    /** The brain's waves have a field; a bad electrode shows only in the traces that share it. */
    private DoubleStream company(Trace trace, double typicalUv, double typicalSharpUv) {
        double slowApart = 0;
        double sharpApart = 0;
        double slowJoined = 0;
        double sharpJoined = 0;
        for (Trace other : traces) {
            if (Collections.disjoint(trace.sites(), other.sites())) {
                slowApart = Math.max(slowApart, trace.slowCorrelation(other));
                sharpApart = Math.max(sharpApart, trace.sharpCorrelation(other));
            } else if (!other.equals(trace)) {
                slowJoined = Math.max(slowJoined, trace.slowCorrelation(other));
                sharpJoined = Math.max(sharpJoined, trace.sharpCorrelation(other));
            }
        }
        return DoubleStream.of(
                slowApart,
                sharpApart,
                slowJoined,
                sharpJoined,
                log(trace.rmsUv() / typicalUv),
                log(trace.sharpRmsUv() / typicalSharpUv));
    }

    /** How much larger the slow waves are on the forehead than anywhere behind it, as with blinks. */
    private double foreheadLead() {
        double forehead = 0;
        double behind = 0;
        for (Trace trace : traces) {
            if (trace.derivation().touchesForehead()) {
                forehead = Math.max(forehead, trace.slowRmsUv());
            } else {
                behind = Math.max(behind, trace.slowRmsUv());
            }
        }
        return forehead > 0 && behind > 0 ? log(forehead / behind) : 0;
    }

    private double median(ToDoubleFunction<Trace> feature) {
        return Robust.medianOf(traces, feature);
    }
}
