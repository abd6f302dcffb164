package vigil.models.intervention.decoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SplitTest {
    private static final int EPOCHS = 25;

    @Test
    void withinTestsEachEpochOnceAndKeepsAFifthOfTheRestForValidation() {
        List<Row> rows = rows(2, 2);
        List<Split> splits = Split.within(rows, 1);
        assertThat(splits.stream().flatMap(split -> split.test().stream())).containsExactlyInAnyOrderElementsOf(rows);
        assertThat(splits).hasSize(5).allSatisfy(split -> {
            assertThat(split.validation()).hasSize(16).doesNotContainAnyElementsOf(split.test());
            assertThat(split.training())
                    .hasSize(64)
                    .doesNotContainAnyElementsOf(split.test())
                    .doesNotContainAnyElementsOf(split.validation());
        });
    }

    @Test
    void acrossRecordingsNeitherTrainsNorValidatesOnATestedRecording() {
        List<Split> splits = Split.acrossRecordings(rows(2, 2), 1);
        assertThat(splits.stream().map(split -> recordings(split.test().stream())))
                .containsExactlyInAnyOrder(
                        List.of("b0", "a0"), List.of("b0", "a1"), List.of("b1", "a0"), List.of("b1", "a1"));
        assertThat(splits)
                .allSatisfy(split -> assertThat(
                                recordings(Stream.concat(split.training().stream(), split.validation().stream())))
                        .hasSize(2)
                        .doesNotContainAnyElementsOf(recordings(split.test().stream())));
    }

    @Test
    void unevenSidesTestEveryRecordingAndASingleOneCannotBeHeldOut() {
        assertThat(recordings(Split.acrossRecordings(rows(2, 3), 1).stream().flatMap(split -> split.test().stream())))
                .hasSize(5);
        assertThat(Split.acrossRecordings(rows(1, 3), 1)).isEmpty();
    }

    private static List<String> recordings(Stream<Row> rows) {
        return rows.map(row -> (row.label() == 0 ? "b" : "a") + row.session())
                .distinct()
                .toList();
    }

    private static List<Row> rows(int before, int after) {
        return IntStream.range(0, (before + after) * EPOCHS)
                .mapToObj(i -> {
                    int label = i / EPOCHS < before ? 0 : 1;
                    return new Row(new float[0], new float[0], label, i / EPOCHS - label * before, i);
                })
                .toList();
    }
}
