package vigil.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vigil.cli.kit.Console;
import vigil.fixtures.Outcome;
import vigil.jvm.ChildJvm;

/** Runs Vigil's command line on one data folder, as a user would. */
public record Cli(Path dataFolder) {
    /** Runs in this JVM. Arguments may be paths or numbers. */
    public Outcome run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                Map.of("VIGIL_DATA", dataFolder.toString()),
                false);
        int status = Main.run(console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Outcome(status, out.toString(), err.toString());
    }

    /** A process of its own, for signals, kills and heap limits. */
    public ProcessBuilder process(List<String> javaOptions, Object... args) {
        String[] options = Stream.concat(Stream.of("-XX:+UseSerialGC"), javaOptions.stream())
                .toArray(String[]::new);
        List<String> command = ChildJvm.command(Main.class.getName(), options);
        command.addAll(List.of("--data", dataFolder.toString()));
        Arrays.stream(args).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command);
    }
}
