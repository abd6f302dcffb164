package vigil.report.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import vigil.analysis.ReviewPage;
import vigil.dsp.montage.Derivation;
import vigil.dsp.montage.Montage;
import vigil.dsp.montage.Side;
import vigil.dsp.review.Review;
import vigil.dsp.review.ReviewItem;
import vigil.dsp.signal.Event;
import vigil.report.Figure;
import vigil.report.Numbers;
import vigil.report.chart.Ink;
import vigil.report.chart.Traces;

/**
 * A listed stretch as a page of clinical EEG. The scale does not follow the signal, as other traces' does, because a
 * reader judges voltage by eye: a suppression must look flat.
 */
final class ReviewTraces {
    /** The steps of an EEG machine, from its usual setting. */
    private static final int[] MICROVOLTS_PER_MM = {7, 10, 15, 20, 30, 50, 70, 100, 200, 500};

    /** Ten seconds at 30 mm/s then fill the page. */
    private static final double PIXELS_PER_MM = 2.6;

    private static final int ROW_MM = 10;
    /** So few traces get rows of twice the height, as a machine spreads them over its screen. */
    private static final int FEW_TRACES = 10;
    /** Traces that swing over more rows than this tangle. */
    private static final double MOST_ROWS_SWUNG = 2.5;
    /** One wild electrode may cross its neighbours, but not hide the page. */
    private static final int MOST_ROWS_CROSSED = 4;

    private static final double ECG_ROWS = 1.3;
    private static final int MOST_TRACES = 32;

    private record Row(String label, Ink ink, float[] microvolts) {
        static final Row SPACE = new Row("", Ink.BLACK, new float[0]);
    }

    private final ReviewPage page;
    private final List<Derivation> derivations;
    private final int rowMm;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    private ReviewTraces(ReviewPage page) {
        this.page = page;
        List<Derivation> all = page.montage().derivations();
        derivations = TraceSection.spread(all, MOST_TRACES);
        rowMm = derivations.size() <= FEW_TRACES ? 2 * ROW_MM : ROW_MM;
        if (derivations.size() < all.size()) {
            remarks.add(derivations.size() + " of the " + all.size() + " traces are drawn.");
        }
    }

    static Figure of(ReviewPage page, List<Event> events) {
        return new ReviewTraces(page).figure(events);
    }

    static Ink ink(Side side) {
        return switch (side) {
            case LEFT -> Ink.BLUE;
            case RIGHT -> Ink.VERMILION;
            case BOTH -> Ink.BLACK;
        };
    }

    private Figure figure(List<Event> events) {
        addEeg();
        int sensitivity = sensitivity();
        double rowUv = sensitivity * rowMm;
        cutOff(MOST_ROWS_CROSSED * rowUv);
        addEcg(rowUv);
        ReviewItem item = page.item();
        double start = page.startSeconds();
        Traces traces = new Traces(
                        item.kind().title() + ": the clearest " + Review.PAGE_SECONDS + " s, from "
                                + Numbers.clock(start) + ", not cleaned",
                        rows.stream().map(Row::label).toList(),
                        page.signal().rateHz(),
                        start)
                .spacing(rowUv)
                .rowHeight(rowMm * PIXELS_PER_MM)
                .seconds(Review.PAGE_SECONDS);
        rows.stream().map(Row::ink).distinct().forEach(ink -> traces.add("", only(row -> row.ink() == ink), ink));
        if (item.onsetSeconds() > start + 1 || item.endSeconds() < start + Review.PAGE_SECONDS - 1) {
            traces.shade("Listed", item.onsetSeconds(), item.endSeconds());
        }
        events.forEach(traces::event);
        return new Figure("review-" + item.kind().label(), traces.svg(), caption(sensitivity));
    }

    /** Empty rows set the chains apart, and give the outer ones room to swing. */
    private void addEeg() {
        for (int i = 0; i < derivations.size(); i++) {
            Derivation derivation = derivations.get(i);
            if (i == 0 || startsChain(derivations.get(i - 1), derivation)) {
                rows.add(Row.SPACE);
            }
            rows.add(new Row(derivation.label(), ink(derivation.side()), derivation.of(page.signal())));
        }
        rows.add(Row.SPACE);
    }

    private boolean startsChain(Derivation above, Derivation below) {
        return page.montage().layout() != Montage.Layout.AS_RECORDED
                && !above.sites()
                        .get(above.sites().size() - 1)
                        .equals(below.sites().get(0));
    }

    /** A loose electrode lies in two traces, so the third largest decides. */
    private int sensitivity() {
        double[] swings = rows.stream()
                .filter(row -> !row.label().isEmpty())
                .mapToDouble(row -> Traces.swing(row.microvolts(), 0.01))
                .sorted()
                .toArray();
        double swing = swings[swings.length - 1 - Math.min(2, swings.length / 3)];
        return Arrays.stream(MICROVOLTS_PER_MM)
                .filter(step -> swing <= MOST_ROWS_SWUNG * rowMm * step)
                .findFirst()
                .orElse(MICROVOLTS_PER_MM[MICROVOLTS_PER_MM.length - 1]);
    }

    private void cutOff(double limitUv) {
        boolean cut = false;
        for (Row row : rows) {
            float[] values = row.microvolts();
            for (int i = 0; i < values.length; i++) {
                if (Math.abs(values[i]) > limitUv) {
                    values[i] = (float) Math.copySign(limitUv, values[i]);
                    cut = true;
                }
            }
        }
        if (cut) {
            remarks.add("Waves beyond ±" + Numbers.brief(limitUv) + " µV are cut off.");
        }
    }

    private void addEcg(double rowUv) {
        page.signal().info().channels().stream()
                .filter(channel -> !channel.isEeg())
                .forEach(lead -> {
                    float[] values = page.signal().channel(lead.label()).clone();
                    double gain = Math.min(1, ECG_ROWS * rowUv / Traces.swing(values, 0.002));
                    for (int i = 0; i < values.length; i++) {
                        values[i] *= (float) gain;
                    }
                    rows.add(new Row(lead.label(), Ink.GREEN, values));
                    remarks.add("The ECG has a scale of its own.");
                });
    }

    private float[][] only(Predicate<Row> wanted) {
        return rows.stream()
                .map(row -> (wanted.test(row) ? row : Row.SPACE).microvolts())
                .toArray(float[][]::new);
    }

    private String caption(int sensitivity) {
        String montage =
                switch (page.montage().layout()) {
                    case STANDARD -> "Bipolar montage";
                    case WIDE -> "Bipolar montage of the sites at hand, whose wider pairs give larger waves";
                    case AS_RECORDED -> "Channels as recorded, since too few sites allow a bipolar montage";
                };
        int usual = MICROVOLTS_PER_MM[0];
        String scale = sensitivity == usual
                ? "In the proportions of 30 mm/s and " + usual + " µV/mm."
                : "These waves are too large for the usual " + usual
                        + " µV/mm, and are drawn smaller: as at 30 mm/s and " + sensitivity + " µV/mm.";
        String filters = Numbers.brief(page.lowHz()) + "–" + Numbers.brief(page.highHz()) + " Hz, "
                + (page.notchHz() == null ? "no notch" : "notch at " + page.notchHz() + " Hz");
        return (montage + "; left blue, right orange. " + scale + " Filters: " + filters
                        + ". No channel, component or second was removed. " + String.join(" ", remarks))
                .strip();
    }
}
