package vigil.drivers.settings;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vigil.dsp.signal.Calibration;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.ChannelKind;

/**
 * How the converters are set, and which electrode is on which input.
 *
 * @param referenceElectrode where the reference lead sits, if the profile says
 * @param inputs those in use, in channel order
 */
public record SignalSettings(
        int rateHz,
        int gain,
        Reference reference,
        @Nullable String referenceElectrode,
        Polarity polarity,
        Bias bias,
        int mainsHz,
        List<Input> inputs) {
    /** Both lists are in the order of their register codes, rates from the top down (data sheet SBAS499C). */
    public static final List<Integer> GAINS = List.of(1, 2, 4, 6, 8, 12, 24);

    public static final List<Integer> RATES_HZ = List.of(16_000, 8000, 4000, 2000, 1000, 500, 250);

    public static final int MOST_CHANNELS = 32;

    private static final double REFERENCE_MICROVOLTS = 4.5e6;

    public SignalSettings {
        inputs = List.copyOf(inputs);
    }

    public double microvoltsPerCount() {
        return REFERENCE_MICROVOLTS / gain / (1 << 23);
    }

    /** Counts are kept as the converter gave them, so the calibration's sign undoes inverted wiring. */
    public List<Channel> channels() {
        Calibration scale = Calibration.signed24Bit((polarity == Polarity.INVERTED ? -1 : 1) * microvoltsPerCount());
        return inputs.stream()
                .map(input -> new Channel(input.label(), input.kind(), Channel.MICROVOLTS, scale))
                .toList();
    }

    public List<String> labels() {
        return inputs.stream().map(Input::label).toList();
    }

    /** Bit c is set when channel c is on the skin, unlike a photodiode. */
    public long electrodeMask() {
        return IntStream.range(0, inputs.size())
                .mapToLong(channel -> inputs.get(channel).kind() == ChannelKind.OTHER ? 0 : 1L << channel)
                .sum();
    }

    public SignalSettings with(int otherRateHz, List<Input> otherInputs) {
        return new SignalSettings(
                otherRateHz, gain, reference, referenceElectrode, polarity, bias, mainsHz, otherInputs);
    }

    /** For each of {@code count} inputs from {@code first} on, its channel, or -1 if it is unused. */
    public int[] channelsOf(int first, int count) {
        List<Integer> numbers = inputs.stream().map(Input::number).toList();
        return IntStream.range(first, first + count).map(numbers::indexOf).toArray();
    }

    /** An input in use. Numbers start at 0 and run on from chip to chip. */
    public record Input(int number, String label, ChannelKind kind) {}

    /** How the reference lead is wired. With SRB2 the scalp leads go to the N inputs, otherwise to the P inputs. */
    public enum Reference {
        SRB1,
        SRB2,
        BIPOLAR
    }

    /** Whether the counts rise or fall with the scalp's potential. */
    public enum Polarity {
        NORMAL,
        INVERTED
    }

    /** What the bias electrode carries: nothing, mid-supply, or mid-supply less the first chip's common mode. */
    public enum Bias {
        OFF,
        FIXED,
        FEEDBACK
    }
}
