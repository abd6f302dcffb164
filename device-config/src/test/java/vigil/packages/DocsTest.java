package vigil.packages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vigil.cli.Main;
import vigil.cli.kit.Console;
import vigil.fixtures.Outcome;
import vigil.fixtures.Shared;

/** Holds the manual to the built program: {@code sh} blocks are run, {@code console} blocks parsed, links followed. */
@Execution(ExecutionMode.CONCURRENT)
class DocsTest {
    private static final Path LAUNCHER = Shared.inProject("device-config/target/program/bin/vigil");

    @TempDir
    static Path common;

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Shared.inProject("docs"))) {
            return Stream.concat(Stream.of(Shared.inProject("README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()
                    .stream();
        }
    }

    /** {@code WalkThroughTest} runs that page, and checks its results too. */
    static Stream<Path> pagesWithoutATestOfTheirOwn() throws IOException {
        return pages().filter(page -> !page.endsWith("walk-through.md"));
    }

    @BeforeAll
    static void makeTheRecordingThatExamplesUse() {
        makeRecording(common, 120);
    }

    /** Leaves {@code recording.edf} in the folder. */
    static void makeRecording(Path folder, int seconds) {
        String record =
                "vigil record --device emulator --speed max --patient P --no-report --json --seconds " + seconds;
        Object id = shell(folder, record).json().get("recording");
        shell(folder, "vigil export " + id + " --format edf --out recording.edf")
                .succeeded();
    }

    @ParameterizedTest
    @MethodSource("pagesWithoutATestOfTheirOwn")
    void shellBlocksRunInOrder(Path page, @TempDir Path folder) throws IOException {
        Files.copy(common.resolve("recording.edf"), folder.resolve("recording.edf"));

        Outcome outcome = shell(folder, String.join("\n", blocks(page, "sh")).replace("./vigil ", "vigil "));

        assertThat(outcome.status()).as(outcome.err()).isZero();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void commandsThatNeedHardwareOrOwnFilesAreValid(Path page) throws IOException {
        PrintWriter unused = new PrintWriter(Writer.nullWriter());
        String text = String.join("\n", blocks(page, "console")).replace("\\\n", " ");
        for (String arguments : groups("(?m)^\\$ (?:sudo -u vigil )?(?:\\./)?vigil ([^#|>&\n]*)", text)) {
            String[] words = groups("(\"[^\"]*\"|'[^']*'|\\S+)", arguments).toArray(String[]::new);

            assertThatCode(() -> Main.commandLine(new Console(unused, unused, Map.of(), false), words)
                            .parseArgs(words))
                    .as(arguments)
                    .doesNotThrowAnyException();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToFilesAndHeadingsThatExist(Path page) throws IOException {
        for (String link : groups("]\\((?!https?:)([^) ]+)\\)", Files.readString(page))) {
            String[] parts = link.split("#", -1);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);

            assertThat(target).exists();
            if (parts.length > 1) {
                assertThat(groups("(?m)^#+ (.*)", Files.readString(target)))
                        .map(title -> title.toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\w -]", "")
                                .replace(' ', '-'))
                        .contains(parts[1]);
            }
        }
    }

    static List<String> blocks(Path page, String language) throws IOException {
        return groups("(?s)```" + language + "\n(.*?)```", Files.readString(page)).stream()
                .map(String::stripIndent)
                .toList();
    }

    static List<String> groups(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    static Outcome shell(Path folder, String script) {
        ProcessBuilder shell = new ProcessBuilder("sh", "-exc", script).directory(folder.toFile());
        // Pages run side by side, so the optimising compiler would find no idle core.
        shell.environment().put("VIGIL_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        shell.environment().put("VIGIL_DATA", folder.resolve("data").toString());
        shell.environment()
                .merge("PATH", LAUNCHER.getParent().toString(), (old, own) -> own + File.pathSeparator + old);
        return Outcome.of(shell);
    }
}
