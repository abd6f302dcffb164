package vigil.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

class ReleasedCommandsTest {
    @Test
    void noCommandOrFlagGoesAndEachNewOneIsListed() throws IOException {
        Promised commands = Promised.in("commands.txt");
        Flags today = Flags.of(Flags.parser());

        assertThat(Flags.parse(commands.text()).lostIn(today))
                .as("Scripts use these, so keep them")
                .isEmpty();
        commands.mustEqual(today.text());
    }

    /** A real run builds a smaller parser, which knows only the command that was typed. */
    @Test
    void eachCommandIsReachedByItsName() {
        for (String name : Flags.parser().getSubcommands().keySet()) {
            assertThat(Flags.parser(name).getSubcommands()).containsOnlyKeys(name);
        }
    }

    @Test
    void aLostCommandOrFlagIsNamedAndSoIsAFlagThatStopsTakingAValue() {
        CommandLine changed = Flags.parser();
        changed.getCommandSpec().removeSubcommand("verify");
        CommandSpec record = changed.getSubcommands().get("record").getCommandSpec();
        record.remove(record.findOption("--label")).remove(record.findOption("--seconds"));
        record.addOption(OptionSpec.builder("--seconds").build());

        assertThat(Flags.parse(Flags.of(Flags.parser()).text()).lostIn(Flags.of(changed)))
                .containsExactly("vigil record --label=", "vigil record --seconds=", "vigil verify");
    }
}
