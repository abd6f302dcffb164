package vigil.cli.recording;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.TextTable;
import vigil.json.Json;
import vigil.protocol.Protocol;
import vigil.protocol.ProtocolLibrary;
import vigil.report.Numbers;

/** Lists the protocols, or prints one. */
@Command(
        name = "protocols",
        description = "List the protocols that record and demo can run.",
        footer = {"", "Examples:", "  vigil protocols", "  vigil protocols --show audiovisual > my-test.toml"})
public final class ProtocolsCommand extends BaseCommand {
    @Option(
            names = "--show",
            paramLabel = "NAME",
            description = "Print a built-in protocol with its comments, to copy and edit.")
    private @Nullable String show;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        if (show == null) {
            list(new ProtocolLibrary(dataFolder()));
        } else if (json.wanted()) {
            console().printJson(Map.of("toml", ProtocolLibrary.builtInText(show)));
        } else {
            console().print(ProtocolLibrary.builtInText(show).stripTrailing());
        }
        return DONE;
    }

    private void list(ProtocolLibrary library) {
        List<Protocol> protocols = library.all(console()::warn);
        if (json.wanted()) {
            console().printJson(protocols.stream().map(ProtocolsCommand::toJson).toList());
            return;
        }
        TextTable table = new TextTable("Protocol", "Length", "Description");
        protocols.forEach(
                protocol -> table.add(protocol.name(), Numbers.duration(protocol.seconds()), protocol.description()));
        table.print(console());
        console().print("\nProtocols in " + library.folder() + " are listed too.");
    }

    private static Map<String, Object> toJson(Protocol protocol) {
        return Json.object()
                .with("name", protocol.name())
                .with("title", protocol.title())
                .with("description", protocol.description())
                .with("seconds", protocol.seconds());
    }
}
