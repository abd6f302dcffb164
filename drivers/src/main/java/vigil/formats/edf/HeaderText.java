package vigil.formats.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.text.Normalizer;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vigil.dsp.NumberText;
import vigil.dsp.signal.Calibration;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.RecordingInfo;

/** Composes a header. It names no person: the patient's field holds the study code at most. */
final class HeaderText {
    private static final int LABEL_WIDTH = 16;
    private static final int NUMBER_WIDTH = 8;
    private static final double WIDEST_LIMIT = 9_999_999;

    private final StringBuilder text = new StringBuilder();

    private record Signal(
            String label,
            String transducer,
            String unit,
            double low,
            double high,
            int minCount,
            int maxCount,
            int samples) {}

    private HeaderText() {}

    static byte[] compose(
            RecordingInfo info, EdfWriter variant, String patientCode, RecordShape shape, int annotationSamples) {
        List<Signal> signals = new ArrayList<>();
        List<String> labels = labels(info);
        for (Channel channel : info.channels()) {
            signals.add(signal(labels.get(signals.size()), channel, shape.samples()));
        }
        int rail = 1 << (variant.bits() - 1);
        signals.add(new Signal(variant + " Annotations", "", "", -1, 1, -rail, rail - 1, annotationSamples));
        LocalDateTime start = Optional.ofNullable(info.origin().start())
                .filter(time -> time.getYear() >= 1985 && time.getYear() <= 2084)
                .orElse(null);
        HeaderText header = new HeaderText();
        header.text.append(variant == EdfWriter.BDF ? "\377BIOSEMI" : "0       ");
        header.field(80, (patientCode.isEmpty() ? "X" : patientCode.replace(' ', '_')) + " X X X");
        header.field(80, recordingField(info.origin(), start));
        header.field(
                16,
                start == null
                        ? "01.01.8500.00.00"
                        : start.format(DateTimeFormatter.ofPattern("dd.MM.yyHH.mm.ss", Locale.ROOT)));
        header.field(8, EdfHeader.BLOCK_BYTES * (signals.size() + 1));
        header.field(44, variant + "+C");
        header.field(8, shape.records(info.samples()));
        header.field(8, shape.seconds().toPlainString());
        header.field(4, signals.size());
        header.signals(signals);
        return header.text.toString().getBytes(ISO_8859_1);
    }

    /** The channels' labels in 16 characters of ASCII, still unique. */
    static List<String> labels(RecordingInfo info) {
        Set<String> labels = new LinkedHashSet<>();
        for (String label : info.labels()) {
            String cut = cut(ascii(label).replace("DF Annotations", "DF_Annotations"), LABEL_WIDTH)
                    .strip();
            String free = cut;
            for (int copy = 2; !labels.add(free); copy++) {
                free = cut(cut, LABEL_WIDTH - ("_" + copy).length()) + "_" + copy;
            }
        }
        return List.copyOf(labels);
    }

    /** As many decimals as fit. */
    static String number(double value, int width) {
        for (int decimals = width - 2; decimals >= 0; decimals--) {
            String text = NumberText.rounded(value, decimals);
            if (text.length() <= width) {
                return text;
            }
        }
        return NumberText.format("%.2e", value).replace("e+", "e");
    }

    private static Signal signal(String label, Channel channel, int samples) {
        Calibration calibration = Objects.requireNonNull(channel.calibration());
        double low = calibration.value(calibration.minCount());
        double high = calibration.value(calibration.maxCount());
        boolean millivolts =
                channel.unit().equals(Channel.MICROVOLTS) && Math.max(Math.abs(low), Math.abs(high)) > WIDEST_LIMIT;
        double scale = millivolts ? 1e-3 : 1;
        return new Signal(
                label,
                Marks.transducer(channel.kind()),
                millivolts ? "mV" : channel.unit(),
                scale * low,
                scale * high,
                calibration.minCount(),
                calibration.maxCount(),
                samples);
    }

    private static String recordingField(Origin origin, @Nullable LocalDateTime start) {
        String date = start == null
                ? "X"
                : start.format(DateTimeFormatter.ofPattern("dd-MMM-uuuu", Locale.ENGLISH))
                        .toUpperCase(Locale.ROOT);
        return "Startdate " + date + " X X Vigil"
                + (origin.simulated() ? " " + Marks.SIMULATED : "")
                + (origin.mainsHz() == null ? "" : " " + Marks.MAINS + origin.mainsHz())
                + (origin.reference() == null
                        ? ""
                        : " " + Marks.REFERENCE + origin.reference().replace(' ', '_'));
    }

    private void signals(List<Signal> signals) {
        signals.forEach(signal -> field(LABEL_WIDTH, signal.label));
        signals.forEach(signal -> field(80, signal.transducer));
        signals.forEach(signal -> field(8, signal.unit));
        signals.forEach(signal -> field(NUMBER_WIDTH, number(signal.low, NUMBER_WIDTH)));
        signals.forEach(signal -> field(NUMBER_WIDTH, number(signal.high, NUMBER_WIDTH)));
        signals.forEach(signal -> field(NUMBER_WIDTH, signal.minCount));
        signals.forEach(signal -> field(NUMBER_WIDTH, signal.maxCount));
        signals.forEach(signal -> field(80, ""));
        signals.forEach(signal -> field(NUMBER_WIDTH, signal.samples));
        signals.forEach(signal -> field(32, ""));
    }

    private void field(int width, Object value) {
        String cut = cut(ascii(value.toString()), width);
        text.append(cut).append(" ".repeat(width - cut.length()));
    }

    private static String ascii(String text) {
        return Normalizer.normalize(text.replaceAll("[µμ]", "u").replace("°", "deg"), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^ -~]", "_");
    }

    private static String cut(String text, int width) {
        return text.substring(0, Math.min(width, text.length()));
    }
}
