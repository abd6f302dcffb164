package vigil.benchmarks.intervention;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import vigil.dsp.Progress;
import vigil.dsp.signal.Recording;
import vigil.formats.edf.EdfWriter;
import vigil.formats.io.AtomicFile;
import vigil.json.Json;
import vigil.models.card.ModelFile;

/**
 * Runs the published protocol, as the command, on four simulated recordings of 15 minutes and 27 channels at the paper's
 * 1,000 Hz. It fails if the process ever holds over 512 MiB. The recordings and results stay in the folder that
 * the argument names, by default {@code target/intervention-protocol}.
 */
public final class InterventionProtocol {
    private static final int LIMIT_MIB = 512;

    private InterventionProtocol() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of(args.length == 0 ? "target/intervention-protocol" : args[0])
                .toAbsolutePath());
        for (int day = 1; day <= 4; day++) {
            Recording recording =
                    Simulation.day(day <= 2 ? Simulation.UNTREATED : Simulation.WITH_ALPHA, 1000, 900, day);
            AtomicFile.write(
                    folder.resolve("day" + day + ".bdf"),
                    out -> EdfWriter.BDF.write(recording, "", out, Progress.NONE));
        }
        long start = System.nanoTime();
        Process process = start(folder);
        long peakMib = 0;
        Duration processor = Duration.ZERO;
        while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
            peakMib = Math.max(peakMib, peakMib(process));
            processor = process.info().totalCpuDuration().orElse(processor);
        }
        if (process.exitValue() != 0 || peakMib > LIMIT_MIB) {
            throw new IllegalStateException("status " + process.exitValue() + ", peak " + peakMib + " MiB");
        }
        System.out.println("| The full protocol | |\n|---|---|");
        System.out.printf(
                Locale.ROOT,
                "| Elapsed | %.0f s |%n| Processor time | %d s |%n| Peak memory | %d MiB |%n",
                (System.nanoTime() - start) / 1e9,
                processor.toSeconds(),
                peakMib);
        Map<String, Object> json = Json.readObject(Files.readString(folder.resolve("result.json")));
        List.of("verdict", "top_band", "top_electrode")
                .forEach(key -> System.out.println("| " + key + " | " + json.get(key) + " |"));
        ModelFile.read(folder.resolve("response.tflite"))
                .card()
                .scores()
                .forEach(score -> System.out.println("| " + score.name() + " | " + score.text() + " |"));
    }

    private static Process start(Path folder) throws IOException {
        List<String> command = new ArrayList<>(List.of(System.getProperty("vigil.launcher")));
        command.addAll(List.of("--data", folder.toString(), "intervention", "--json", "--patient", "SIM"));
        for (String word :
                "--before day1.bdf day2.bdf --after day3.bdf day4.bdf --report report.html --save-model response.tflite"
                        .split(" ", -1)) {
            command.add(word.startsWith("--") ? word : folder.resolve(word).toString());
        }
        ProcessBuilder builder = new ProcessBuilder(command);
        // Java then sizes its heap as on a machine with that much memory.
        builder.environment().put("VIGIL_JAVA_OPTS", "-XX:MaxRAM=" + LIMIT_MIB + "m");
        return builder.redirectOutput(folder.resolve("result.json").toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    /** Linux's high-water mark of resident memory; 0 once the process has gone. */
    private static long peakMib(Process process) throws IOException {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (NoSuchFileException gone) {
            return 0;
        }
    }
}
