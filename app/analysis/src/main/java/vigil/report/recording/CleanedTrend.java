package vigil.report.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vigil.analysis.Analysis;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.markers.rhythm.BandShares;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;
import vigil.dsp.spectral.Spectrum;
import vigil.recorder.live.TrendPoint;

/** Band shares and clean time step by step, for a recording that came with no live trend. */
final class CleanedTrend {
    private static final int SHORTEST_STEP_SECONDS = 10;
    private static final int MOST_STEPS = 120;

    private CleanedTrend() {}

    /** Empty unless the {@code spectrum} family gave values, so that it never speaks where that abstains. */
    static List<TrendPoint> of(Analysis analysis) {
        if (analysis.findings().markers().keySet().stream().noneMatch(name -> name.startsWith("spectrum."))) {
            return List.of();
        }
        Cleaned cleaned = analysis.shown().cleaned();
        Recording signal = cleaned.signal();
        List<Span> epochs = cleaned.epochs(signal, 1);
        if (epochs.isEmpty()) {
            return List.of();
        }
        int second = (int) epochs.get(0).length();
        BandShares shares = new BandShares(signal.rateHz(), second);
        long step = second * Math.max(SHORTEST_STEP_SECONDS, signal.samples() / ((long) second * MOST_STEPS));
        List<TrendPoint> points = new ArrayList<>();
        for (long start = 0; start + step <= signal.samples(); start += step) {
            Span span = new Span(start, start + step);
            List<Span> clean = epochs.stream()
                    .filter(epoch -> epoch.start() >= span.start() && epoch.start() < span.end())
                    .toList();
            double quality = Math.min(1, (double) clean.size() * second / step);
            Map<String, Double> values = new HashMap<>();
            if (quality >= 0.5) {
                List<Spectrum> spectra = Stream.of(signal.data())
                        .map(row -> shares.density(row, clean))
                        .filter(density -> !density.isSilent())
                        .toList();
                BandShares.putMeans(spectra, values);
            }
            if (cleaned.settings().cleans()) {
                values.put("quality", quality);
            }
            double middleSeconds = (start + step / 2.0) / signal.rateHz();
            points.add(new TrendPoint(
                    analysis.shown().span().start()
                            + Math.round(middleSeconds * analysis.info().rateHz()),
                    values));
        }
        return points;
    }
}
