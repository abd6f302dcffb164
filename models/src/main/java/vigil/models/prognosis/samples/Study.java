package vigil.models.prognosis.samples;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.dsp.erp.Electrodes;

/** Examined patients whose outcome is known, on common channels. */
public record Study(List<Member> members, List<String> channels) {
    private static final int FEWEST_PUBLISHED = 4;

    /** Positive is the outcome that is predicted, such as improvement. */
    public record Member(String patient, boolean positive, Examination examination) {}

    public Study {
        members = List.copyOf(members);
        channels = List.copyOf(channels);
    }

    /**
     * The published channels that three quarters of the patients have in good order; with fewer than four of those, any
     * such channels. Outcomes play no part in the choice.
     */
    public static List<String> commonChannels(List<Examination> all) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        all.forEach(one -> one.channels().forEach(label -> counts.merge(label, 1, Integer::sum)));
        counts.values().removeIf(count -> 4 * count < 3 * all.size());
        List<String> published =
                Electrodes.PUBLISHED.stream().filter(counts::containsKey).toList();
        return published.size() >= FEWEST_PUBLISHED ? published : List.copyOf(counts.keySet());
    }

    public int count(boolean positive) {
        return (int)
                members.stream().filter(member -> member.positive == positive).count();
    }

    public int trials() {
        return examinations().mapToInt(one -> one.task().rows().size()).sum();
    }

    public Stream<Examination> examinations() {
        return members.stream().map(Member::examination);
    }

    public Setup setup() {
        return Setup.union(examinations().map(Examination::setup).toList());
    }

    public Samples samples(Signals signals) {
        int[] patients = IntStream.range(0, members.size())
                .flatMap(patient ->
                        members.get(patient).examination.task().rows().stream().mapToInt(trial -> patient))
                .toArray();
        return new Samples(
                signals.shape(channels.size()),
                examinations()
                        .flatMap(one -> Stream.of(signals.samples(one, channels)))
                        .toArray(double[][]::new),
                Arrays.stream(patients)
                        .map(patient -> members.get(patient).positive ? 1 : 0)
                        .toArray(),
                patients);
    }
}
