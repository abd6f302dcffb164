package vigil.cli.build;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import vigil.build.Version;
import vigil.cli.Main;
import vigil.cli.kit.Console;

/** Writes the man page and the shell completion from the commands' own help, so that they cannot drift from it. */
final class Manuals {
    private Manuals() {}

    /** Takes the paths of the man page and of the completion script. */
    public static void main(String[] args) throws IOException {
        PrintWriter unused = new PrintWriter(Writer.nullWriter());
        CommandLine vigil = Main.commandLine(new Console(unused, unused, Map.of(), false));
        vigil.setUsageHelpWidth(72);
        StringBuilder page = new StringBuilder(".TH VIGIL 1 \"\" \"Vigil " + Version.current() + "\"\n")
                .append(".SH NAME\nvigil \\- bedside EEG for research on disorders of consciousness\n");
        describe(vigil, page);
        page.append(".SH FILES\n.TP\n/etc/vigil/vigil.conf\nThe service's settings.\n")
                .append(".TP\n/var/lib/vigil\nThe service's data.\n")
                .append(".TP\n/usr/share/doc/vigil/docs\nThe manual.\n");
        Files.writeString(Path.of(args[0]), page);
        Files.writeString(Path.of(args[1]), AutoComplete.bash("vigil", vigil));
    }

    private static void describe(CommandLine command, StringBuilder page) {
        String title = command.getParent() == null
                ? "description"
                : command.getCommandSpec().qualifiedName();
        String help = command.getUsageMessage(Ansi.OFF)
                .lines()
                .map(line -> "\\&" + line.replace("\\", "\\e").replace("-", "\\-"))
                .collect(Collectors.joining("\n"));
        page.append(".SH ").append(title.toUpperCase(Locale.ROOT));
        page.append("\n.nf\n").append(help).append("\n.fi\n");
        command.getSubcommands().values().stream().distinct().forEach(child -> describe(child, page));
    }
}
