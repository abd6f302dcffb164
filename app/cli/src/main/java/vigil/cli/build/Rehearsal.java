package vigil.cli.build;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import vigil.cli.Main;
import vigil.cli.kit.Console;
import vigil.store.Store;

/** Runs the everyday commands once while Java lists the classes they load, for the class-data archive. */
final class Rehearsal {
    /** {@code @} stands for the working folder, and {@code ID} for the demo's recording. */
    private static final List<String> COMMANDS = List.of(
            "--help",
            "recordings",
            "export ID --format edf --out @/demo.edf",
            "info @/demo.edf",
            "info ID --json",
            "analyze @/demo.edf --only spectrum --json",
            "import @/demo.edf --patient P1",
            "patient list",
            "model list",
            "cohort table --only spectrum --clean none --out @/table.csv",
            "--data @/hub pair --hub @/stick",
            "pair @/stick",
            "--data @/hub pair --hub @/stick",
            "sync @/stick",
            "--data @/hub sync @/stick");

    private Rehearsal() {}

    /** Takes an empty folder to work in. */
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]).toAbsolutePath();
        Files.createDirectories(folder.resolve("stick"));
        run("demo --seconds 70", folder);
        String id;
        try (Store store = Store.open(folder)) {
            id = store.recordings().list().get(0).id();
        }
        for (String command : COMMANDS) {
            run(command.replace("ID", id), folder);
        }
        System.exit(0);
    }

    private static void run(String command, Path folder) {
        StringWriter errors = new StringWriter();
        Map<String, String> environment = Map.of("VIGIL_DATA", folder.toString());
        Console console = new Console(new PrintWriter(Writer.nullWriter()), new PrintWriter(errors), environment, true);
        String[] words = Arrays.stream(command.split(" ", -1))
                .map(word -> word.replace("@", folder.toString()))
                .toArray(String[]::new);
        if (Main.run(console, words) != 0) {
            throw new IllegalStateException("vigil " + command + " failed: " + errors);
        }
    }
}
