package vigil.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.cli.Cli;
import vigil.dsp.markers.catalog.Families;
import vigil.fixtures.Outcome;
import vigil.fixtures.Shared;

class MarkersCommandTest {
    @TempDir
    private Path folder;

    @Test
    void itListsEveryEntryOfEveryFamily() {
        String listing = new Cli(folder).run("markers").out();
        Families.ALL.forEach(family ->
                family.vocabulary().forEach(entry -> assertThat(listing).contains(entry.pattern())));
        assertThat(listing.lines()).allMatch(line -> line.length() <= 100);
    }

    @Test
    void oneMarkerIsExplainedWithItsOwnRepeatability() {
        String json = new Cli(folder)
                .run("markers", "network.alpha.lr_influence", "--json")
                .out();
        assertThat(json)
                .contains("left to right", "Toppi", "\"network.alpha.lr_influence\":")
                .doesNotContain("network.delta");
    }

    @Test
    void anUnknownNameIsAnsweredWithTheFamilies() {
        Outcome outcome = new Cli(folder).run("markers", "network.alpha.nothing");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("network.alpha.nothing", "spectrum, peak");
    }

    @Test
    void theManualsReferenceIsCurrent() throws IOException {
        assertThat(Files.readString(Shared.inProject("docs/marker-reference.md")))
                .as("run: ./vigil markers --markdown > docs/marker-reference.md")
                .isEqualTo(new Cli(folder).run("markers", "--markdown").out());
    }
}
