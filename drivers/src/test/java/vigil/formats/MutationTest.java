package vigil.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.fixtures.Outcome;

class MutationTest {
    @Test
    void everyParserGivesAResultOrAClearRefusalForDamagedFilesInASmallHeap(@TempDir Path folder) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Outcome outcome = Outcome.of(
                java,
                "-Xmx32m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Mutations.class.getName(),
                folder.toString(),
                "400");
        assertThat(outcome.succeeded().out().lines())
                .as("each file was sometimes read and sometimes refused")
                .hasSize(10)
                .allMatch(line -> line.matches("\\S+ [1-9]\\d* [1-9]\\d*"));
    }
}
