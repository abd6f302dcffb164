package vigil.dsp.clean.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import vigil.dsp.montage.Position.Flat;

class MuscularTest {
    @Test
    void scoreIsThatOfMne() {
        List<Flat> places = List.of(new Flat(0, 0), new Flat(1, 0), new Flat(0, 1), new Flat(-1, 0), new Flat(0, -1));

        assertThat(Muscular.score(0.2, new double[] {0, 1, 0.1, 0, 0.1}, places))
                .isCloseTo(0.893297, within(1e-6));
        assertThat(Muscular.score(-1.5, new double[] {1, 0.4, 0.4, 0.4, 0.4}, places))
                .isCloseTo(0.017099, within(1e-6));
    }
}
