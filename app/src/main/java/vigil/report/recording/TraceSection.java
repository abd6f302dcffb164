package vigil.report.recording;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import vigil.analysis.Analysis;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.Rejection;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;
import vigil.report.Figure;
import vigil.report.Section;
import vigil.report.chart.Ink;
import vigil.report.chart.Traces;

/** One page of EEG, before and after cleaning. */
final class TraceSection {
    private static final double PAGE_SECONDS = 10;
    private static final int MOST_CHANNELS = 32;

    private TraceSection() {}

    static Section of(Analysis analysis) {
        Section section = new Section("Traces");
        Cleaned cleaned = analysis.shown().cleaned();
        if (cleaned.filtered().samples() < 2) {
            return section;
        }
        List<String> labels = spread(cleaned.filtered().labels());
        Span page = typicalPage(cleaned);
        double rateHz = cleaned.filtered().rateHz();
        double offset = analysis.shown().span().start() / analysis.info().rateHz();
        Traces traces = new Traces("", labels, rateHz, offset + page.start() / rateHz);
        String caption = "The samples as recorded, with no filter.";
        if (cleaned.settings().cleans()) {
            traces.add("Before cleaning (filtered only)", rows(cleaned.filtered(), labels, page), Ink.VERMILION)
                    .add("After cleaning", rows(cleaned.signal(), labels, page), Ink.BLACK);
            caption = "Red shows only where cleaning changed the signal. Of the cleanest pages, this is the one in"
                    + " the middle of the recording.";
        } else {
            traces.add("", rows(cleaned.signal(), labels, page), Ink.BLACK);
        }
        for (Rejection rejection : cleaned.rejections()) {
            if (overlapSeconds(rejection, page, rateHz) > 0) {
                traces.shade("Rejected", offset + rejection.fromSeconds(), offset + rejection.toSeconds());
            }
        }
        analysis.info().events().forEach(traces::event);
        int all = cleaned.filtered().labels().size();
        String share = labels.size() < all ? " " + labels.size() + " of the " + all + " channels are drawn." : "";
        return section.figures(new Figure("traces", traces.svg(), caption + share));
    }

    /** The middle one of the pages with the least rejected time. */
    private static Span typicalPage(Cleaned cleaned) {
        Recording signal = cleaned.filtered();
        long length = Math.min(signal.samples(), Math.max(2, Math.round(PAGE_SECONDS * signal.rateHz())));
        List<Span> pages = IntStream.range(0, (int) (signal.samples() / length))
                .mapToObj(page -> new Span(page * length, (page + 1) * length))
                .toList();
        List<Rejection> rejections = cleaned.rejections();
        double[] rejected = pages.stream()
                .mapToDouble(page -> rejections.stream()
                        .mapToDouble(rejection -> overlapSeconds(rejection, page, signal.rateHz()))
                        .sum())
                .toArray();
        double least = Arrays.stream(rejected).min().orElseThrow();
        int[] cleanest = IntStream.range(0, rejected.length)
                .filter(page -> rejected[page] <= least)
                .toArray();
        return pages.get(cleanest[cleanest.length / 2]);
    }

    private static double overlapSeconds(Rejection rejection, Span page, double rateHz) {
        return Math.max(
                0,
                Math.min(rejection.toSeconds(), page.end() / rateHz)
                        - Math.max(rejection.fromSeconds(), page.start() / rateHz));
    }

    private static List<String> spread(List<String> labels) {
        int shown = Math.min(MOST_CHANNELS, labels.size());
        return IntStream.range(0, shown)
                .mapToObj(row -> labels.get(row * labels.size() / shown))
                .toList();
    }

    /** A channel that cleaning left out has an empty row. */
    private static float[][] rows(Recording signal, List<String> labels, Span page) {
        return labels.stream()
                .map(label -> signal.labels().contains(label)
                        ? Arrays.copyOfRange(signal.channel(label), page.from(), page.to())
                        : new float[0])
                .toArray(float[][]::new);
    }
}
