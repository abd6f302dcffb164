package vigil.markers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.cli.Cli;
import vigil.dsp.markers.catalog.Families;
import vigil.fixtures.Shared;

class CoresTest {
    @Test
    void oneCoreAndTwoGiveTheSameResult(@TempDir Path folder) throws IOException, InterruptedException {
        Path file = Shared.path("data/eegmmidb-19/S001R04.edf");
        List<String> outputs = new ArrayList<>();
        for (int cores = 1; cores <= 2; cores++) {
            Process process = new Cli(folder)
                    .process(List.of("-XX:ActiveProcessorCount=" + cores), "analyze", file, "--json")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            outputs.add(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
            assertThat(process.waitFor()).isZero();
        }
        assertThat(outputs.get(0))
                .contains(Families.names().stream()
                        .map(family -> "\"" + family + ".")
                        .toList())
                .isEqualTo(outputs.get(1));
    }
}
