package vigil.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import vigil.fixtures.Shared;

/** A checked-in list of what users may rely on. Its first lines, which start with {@code #}, say what it holds. */
public record Promised(Path file) {
    public static Promised in(String name) {
        return new Promised(Shared.inProject("app/cli/src/test/resources/vigil/promises/" + name));
    }

    public String text() throws IOException {
        return lines(false);
    }

    /** Call this after checking that nothing is lost, so that a rewrite can only add promises. */
    public void mustEqual(String today) throws IOException {
        if (Boolean.getBoolean("vigil.promise")) {
            Files.writeString(file, lines(true) + today);
        }
        assertThat(today)
                .as(
                        "Additions must be listed in %s. Run: mvn test -pl app/cli -am -Dtest='Released*Test' "
                                + "-Dsurefire.failIfNoSpecifiedTests=false -Dvigil.promise",
                        file.getFileName())
                .isEqualTo(text());
    }

    private String lines(boolean comments) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> line.startsWith("#") == comments)
                .map(line -> line + "\n")
                .collect(Collectors.joining());
    }
}
