package vigil.cli.service;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import vigil.dsp.FailureException;
import vigil.jvm.ChildJvm;

/**
 * Makes a report by running {@code vigil analyze} at low priority. In a process of its own, an analysis can neither
 * pause the next recording's reader by its garbage, nor take the service with it when it runs out of memory.
 */
record AnalysisProcess(Path dataFolder) implements BiConsumer<String, Path> {
    private static final Path NICE = Path.of("/usr/bin/nice");
    private static final String ERROR_START = "vigil: ";

    @Override
    public void accept(String recordingId, Path report) {
        List<String> command = vigil();
        command.addAll(List.of("--data", dataFolder.toString(), "analyze", recordingId, "--report", report.toString()));
        try {
            Process process =
                    new ProcessBuilder(command).redirectOutput(Redirect.DISCARD).start();
            String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new FailureException(errors.lines()
                        .filter(line -> line.startsWith(ERROR_START))
                        .map(line -> line.substring(ERROR_START.length()))
                        .findFirst()
                        .orElse("The analysis was stopped before it ended. The recording is safe."));
            }
        } catch (IOException e) {
            throw new FailureException("The analysis could not be started: " + e.getMessage() + ".", e);
        }
    }

    /** The launcher knows the best settings; without one, this Java's own class path serves. */
    private static List<String> vigil() {
        List<String> command =
                new ArrayList<>(Files.isExecutable(NICE) ? List.of(NICE.toString(), "-n", "19") : List.of());
        String launcher = System.getProperty("vigil.launcher");
        command.addAll(launcher != null ? List.of(launcher) : ChildJvm.command("vigil.cli.Main"));
        return command;
    }
}
