package vigil.cli.build;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import vigil.cli.Main;
import vigil.cli.kit.Console;

/** Runs the everyday commands once while Java lists the classes they load, for the class-data archive. */
final class Rehearsal {
    private static final List<String> COMMANDS = List.of("--help", "demo --seconds 70", "model list");

    private Rehearsal() {}

    /** Takes a folder to work in, which stands for {@code @} in the commands. */
    public static void main(String[] args) {
        String folder = Path.of(args[0]).toAbsolutePath().toString();
        for (String command : COMMANDS) {
            StringWriter errors = new StringWriter();
            Console console = new Console(
                    new PrintWriter(Writer.nullWriter()), new PrintWriter(errors), Map.of("VIGIL_DATA", folder), true);
            String[] words = command.split(" ", -1);
            for (int i = 0; i < words.length; i++) {
                words[i] = words[i].replace("@", folder);
            }
            if (Main.run(console, words) != 0) {
                throw new IllegalStateException("vigil " + command + " failed: " + errors);
            }
        }
        System.exit(0);
    }
}
