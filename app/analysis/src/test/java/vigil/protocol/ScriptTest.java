package vigil.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.erp.ProtocolEvents.Side;

class ScriptTest {
    private static final ProtocolLibrary LIBRARY = new ProtocolLibrary(Path.of("unused"));

    @ParameterizedTest
    @ValueSource(strings = {"number", "audiovisual"})
    void nothingButTheInstructionSetsTheTargetApart(String name) {
        for (long seed = 0; seed < 20; seed++) {
            List<Trial> trials = Script.draw(LIBRARY.load(name).task(), seed);

            assertThat(trials).filteredOn(trial -> trial.side() == Side.LEFT).hasSize(10);
            assertThat(trials).hasSize(20).allSatisfy(trial -> {
                assertThat(trial.digits().values()).doesNotHaveDuplicates();
                assertThat(trial.cues()).hasSize(10).filteredOn(trial::isTarget).hasSize(5);
                assertThat(trial.cues()).allMatch(cue -> trial.isTarget(cue) == (cue.side() == trial.side()));
            });
        }
    }

    @Test
    void audiovisualAlternatesFromEitherSideAndNumberDoesNot() {
        assertThat(orders("audiovisual")).containsOnly("TnTnTnTnTn", "nTnTnTnTnT");
        assertThat(orders("number")).hasSizeGreaterThan(100);
    }

    @Test
    void anOddballsTargetsAreRareAndFollowTwoOthers() {
        assertThat(orders("oddball")).allMatch(order -> order.matches("(n{2,}T){8}n*") && order.length() == 40);
    }

    @Test
    void theSeedDecidesTheTrials() {
        Task task = LIBRARY.load("number").task();

        assertThat(Script.draw(task, 5)).isEqualTo(Script.draw(task, 5)).isNotEqualTo(Script.draw(task, 6));
    }

    private static List<String> orders(String name) {
        Task task = LIBRARY.load(name).task();
        return LongStream.range(0, 20)
                .boxed()
                .flatMap(seed -> Script.draw(task, seed).stream())
                .map(trial -> trial.cues().stream()
                        .map(cue -> trial.isTarget(cue) ? "T" : "n")
                        .collect(Collectors.joining()))
                .distinct()
                .toList();
    }
}
