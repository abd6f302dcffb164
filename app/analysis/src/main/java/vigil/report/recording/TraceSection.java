package vigil.report.recording;

import java.util.Arrays;
import java.util.Comparator;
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

/** A few seconds of EEG, before and after cleaning, side by side and to one scale. */
final class TraceSection {
    private static final double PAGE_SECONDS = 5;
    private static final int MOST_CHANNELS = 32;

    private final Analysis analysis;
    private final Cleaned cleaned;
    private final List<Rejection> rejections;
    private final List<String> labels;
    private final double rateHz;

    private TraceSection(Analysis analysis) {
        this.analysis = analysis;
        cleaned = analysis.shown().cleaned();
        rejections = cleaned.rejections();
        labels = spread(cleaned.filtered().labels(), MOST_CHANNELS);
        rateHz = cleaned.filtered().rateHz();
    }

    static Section of(Analysis analysis) {
        Section section = new Section("Traces");
        if (analysis.shown().cleaned().filtered().samples() > 1) {
            new TraceSection(analysis).addTo(section);
        }
        return section;
    }

    private void addTo(Section section) {
        if (cleaned.settings().cleans()) {
            Span page = page(PAGE_SECONDS);
            float[][] after = rows(cleaned.signal(), page);
            double spacing = Traces.spacingFor(after);
            Traces left = traces("Before cleaning (filtered only)", rows(cleaned.filtered(), page), page);
            Traces right = traces("After cleaning", after, page);
            section.figures(
                            new Figure(
                                    "traces-before",
                                    left.spacing(spacing).width(440).svg(),
                                    ""),
                            new Figure(
                                    "traces-after",
                                    right.spacing(spacing).width(440).svg(),
                                    ""))
                    .aside("Of the stretches with the least rejected time, this is "
                            + (cleaned.removedComponents().isEmpty()
                                    ? "the middle one."
                                    : "the one that cleaning changed most."));
        } else {
            Span page = page(2 * PAGE_SECONDS);
            Traces raw = traces("", rows(cleaned.signal(), page), page);
            section.figures(new Figure("traces", raw.svg(), "The samples as recorded, with no filter."));
        }
        int all = cleaned.filtered().labels().size();
        if (labels.size() < all) {
            section.aside(labels.size() + " of the " + all + " channels are drawn.");
        }
    }

    private Traces traces(String title, float[][] rows, Span page) {
        double offset = analysis.shown().span().start() / analysis.info().rateHz();
        Traces traces = new Traces(title, labels, rateHz, offset + page.start() / rateHz).add("", rows, Ink.BLACK);
        rejections.stream()
                .filter(rejection -> overlapSeconds(rejection, page) > 0)
                .forEach(one -> traces.shade("Rejected", offset + one.fromSeconds(), offset + one.toSeconds()));
        analysis.info().events().forEach(traces::event);
        return traces;
    }

    private Span page(double seconds) {
        int samples = cleaned.filtered().samples();
        long length = Math.min(samples, Math.max(2, Math.round(seconds * rateHz)));
        List<Span> pages = IntStream.range(0, (int) (samples / length))
                .mapToObj(page -> new Span(page * length, (page + 1) * length))
                .toList();
        double least = pages.stream().mapToDouble(this::rejectedSeconds).min().orElseThrow();
        List<Span> cleanest =
                pages.stream().filter(page -> rejectedSeconds(page) <= least).toList();
        return cleaned.removedComponents().isEmpty()
                ? cleanest.get(cleanest.size() / 2)
                : cleanest.stream()
                        .max(Comparator.comparingDouble(this::change))
                        .orElseThrow();
    }

    private double rejectedSeconds(Span page) {
        return rejections.stream()
                .mapToDouble(rejection -> overlapSeconds(rejection, page))
                .sum();
    }

    private double overlapSeconds(Rejection rejection, Span page) {
        return Math.max(
                0,
                Math.min(rejection.toSeconds(), page.end() / rateHz)
                        - Math.max(rejection.fromSeconds(), page.start() / rateHz));
    }

    /** The energy that was taken out of the good channels. */
    private double change(Span page) {
        double energy = 0;
        for (String label : cleaned.signal().labels()) {
            if (!cleaned.interpolated().contains(label)) {
                float[] before = cleaned.filtered().channel(label);
                float[] after = cleaned.signal().channel(label);
                energy += IntStream.range(page.from(), page.to())
                        .mapToDouble(i -> (before[i] - after[i]) * (before[i] - after[i]))
                        .filter(Double::isFinite)
                        .sum();
            }
        }
        return energy;
    }

    /** At most so many, evenly picked. */
    static <T> List<T> spread(List<T> all, int most) {
        int shown = Math.min(most, all.size());
        return IntStream.range(0, shown)
                .mapToObj(row -> all.get(row * all.size() / shown))
                .toList();
    }

    /** A channel that cleaning left out has an empty row. */
    private float[][] rows(Recording signal, Span page) {
        return labels.stream()
                .map(label -> signal.labels().contains(label)
                        ? Arrays.copyOfRange(signal.channel(label), page.from(), page.to())
                        : new float[0])
                .toArray(float[][]::new);
    }
}
