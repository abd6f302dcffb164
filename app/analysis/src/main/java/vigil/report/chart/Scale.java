package vigil.report.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import vigil.dsp.NumberText;

/** An axis fitted to data: where a value lies between its ends, and which values get a tick. */
record Scale(Axis axis, double low, double high) {
    static final double LONG_SECONDS = 7200;

    private static final double[] CLOCK_STEPS = {1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14400};

    record Tick(double value, String label) {}

    /** The margin is a share of the data's extent, left free at each end that the axis does not fix. */
    static Scale fit(Axis axis, DoubleStream values, double margin) {
        double fixedLow = axis.place(axis.low);
        double fixedHigh = axis.place(axis.high);
        DoubleSummaryStatistics data =
                values.map(axis::place).filter(Double::isFinite).summaryStatistics();
        double least = data.getCount() == 0 ? 0 : data.getMin();
        double most = data.getCount() == 0 ? 1 : data.getMax();
        double low = Double.isFinite(fixedLow) ? fixedLow : least - margin * (most - least);
        double high = Double.isFinite(fixedHigh) ? fixedHigh : most + margin * (most - least);
        if (!(high - low > 1e-9 * Math.abs(low))) {
            double room = low == 0 ? 1 : Math.abs(low) / 10;
            high = low + room;
            low -= Double.isFinite(fixedLow) ? 0 : room;
        }
        return new Scale(axis, low, high);
    }

    /** From 0 at the low end to 1 at the high end. */
    double share(double value) {
        return (axis.place(value) - low) / (high - low);
    }

    boolean isCategories() {
        return axis.kind == Axis.Kind.CATEGORIES;
    }

    List<Tick> ticks(int wanted) {
        double least = (high - low) / Math.max(2, wanted);
        return switch (axis.kind) {
            case LINEAR -> multiples(roundStep(least), Scale::label);
            case CLOCK ->
                multiples(
                        Arrays.stream(CLOCK_STEPS)
                                .filter(step -> step >= least)
                                .findFirst()
                                .orElse(3600 * roundStep(least / 3600)),
                        this::clock);
            case LOG -> decades(wanted);
            case AEEG ->
                DoubleStream.of(0, 5, 10, 25, 50, 100)
                        .mapToObj(value -> new Tick(value, label(value)))
                        .toList();
            case CATEGORIES ->
                IntStream.range(0, axis.names.size())
                        .mapToObj(i -> new Tick(i, axis.names.get(i)))
                        .toList();
        };
    }

    /** The least of 1, 2 or 5 times a power of ten that is no smaller than the value. */
    static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(m -> m * power)
                .filter(step -> step >= least * 0.999)
                .findFirst()
                .orElse(10 * power);
    }

    static String label(double value) {
        return label(value, 10);
    }

    static String label(double value, int digits) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e6);
        return (plain
                        ? rounded.toPlainString()
                        : rounded.toString().replace("E+", "e").replace('E', 'e'))
                .replace('-', '−');
    }

    private List<Tick> multiples(double step, DoubleFunction<String> label) {
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(low / step - 1e-6); i <= (long) Math.floor(high / step + 1e-6); i++) {
            ticks.add(new Tick(i * step, label.apply(i * step)));
        }
        return ticks;
    }

    private List<Tick> decades(int wanted) {
        if (high - low < 0.8) {
            return new Scale(Axis.of(""), Math.pow(10, low), Math.pow(10, high)).ticks(wanted);
        }
        double[] mantissas = high - low < 2.2 ? new double[] {1, 2, 5} : new double[] {1};
        int stride = mantissas.length > 1 ? 1 : (int) Math.ceil((high - low) / (wanted + 2));
        List<Tick> ticks = new ArrayList<>();
        for (int exponent = (int) Math.floor(low); exponent <= high; exponent += stride) {
            for (double mantissa : mantissas) {
                double value = mantissa * Math.pow(10, exponent);
                if (Math.abs(share(value) - 0.5) <= 0.500001) {
                    ticks.add(new Tick(value, label(value)));
                }
            }
        }
        return ticks;
    }

    /** A short stretch late in a recording, whose times the text gives as 1:04:45. */
    static boolean needsHoursAndSeconds(double fromSeconds, double toSeconds) {
        return toSeconds > 3600 && toSeconds - fromSeconds <= LONG_SECONDS;
    }

    private String clock(double seconds) {
        if (needsHoursAndSeconds(low, high)) {
            long whole = Math.round(seconds);
            return NumberText.format("%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
        }
        long count = Math.round(high - low > LONG_SECONDS ? seconds / 60 : seconds);
        return NumberText.format("%d:%02d", count / 60, count % 60);
    }
}
