package vigil.packages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import vigil.fixtures.Outcome;
import vigil.fixtures.Shared;

/** Compiles and runs the examples of {@code docs/java.md}, as they stand there. */
@Execution(ExecutionMode.CONCURRENT)
class JavaExamplesTest {
    private static final Path PAGE = Shared.inProject("docs/java.md");
    private static final Path JAR = Shared.inProject("device-config/target/program/lib/vigil/vigil.jar");
    private static final Path JDK = Path.of(System.getProperty("java.home"), "bin");
    private static final String VERSION = System.getProperty("vigil.version");

    /** The artifacts that the API needs, each with its folder. */
    private static final Map<String, String> INSTALLED = Map.of(
            "vigil", ".",
            "vigil-dsp", "dsp",
            "vigil-drivers", "drivers",
            "vigil-native", "native",
            "vigil-models", "models",
            "vigil-rooms", "app",
            "vigil-record", "app/record",
            "vigil-analysis", "app/analysis");

    @TempDir
    Path folder;

    @BeforeEach
    void saveTheExamples() throws IOException {
        for (String example : DocsTest.blocks(PAGE, "java")) {
            String name = DocsTest.groups("public class (\\w+)", example).get(0);
            Files.writeString(folder.resolve(name + ".java"), example);
        }
    }

    @Test
    void everyExampleRuns() throws IOException {
        DocsTest.makeRecording(folder, 60);
        assertThat(DocsTest.blocks(PAGE, "java")).hasSize(3);

        assertThat(example("Analyse")).containsPattern("spectrum.Cz.theta: \\d");
        assertThat(folder.resolve("report.html")).isNotEmptyFile();
        assertThat(example("Clean")).contains("T7 was bad", "2500 samples at 250.0 Hz");
        assertThat(folder.resolve("cleaned.bdf")).isNotEmptyFile();
        assertThat(example("Acquire")).contains("SIMULATED", "peak.occipital.frequency_hz");
    }

    @Test
    void oneBuildsAsAMavenProjectOfItsOwnAndRunsTheModels() throws IOException {
        DocsTest.makeRecording(folder, 60);
        Path sources = Files.createDirectories(folder.resolve("src/main/java"));
        Files.move(folder.resolve("Analyse.java"), sources.resolve("Analyse.java"));
        Files.writeString(
                folder.resolve("pom.xml"), DocsTest.blocks(PAGE, "xml").get(0));
        String build = DocsTest.groups("(?m)^\\$ mvn (.*Analyse)$", Files.readString(PAGE))
                .get(0);
        String maven = "'%s/bin/mvn' -B -Dmaven.repo.local='%s' "
                .formatted(System.getProperty("maven.home"), repositoryWithVigilInstalled());

        Outcome run = DocsTest.shell(folder, maven + build).succeeded();

        assertThat(run.out()).containsPattern("spectrum.Cz.theta: \\d");
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("Vigil (" + VERSION + ")", "<td>wakefulness.probability</td><td>0.");
        assertThat(run.out() + run.err()).doesNotContain("WARN", "SLF4J", "Exception");
    }

    @Test
    void everyPublicTypeAndMethodHasJavadoc() throws IOException {
        Path sources = Shared.inProject("app/analysis/src/main/java");
        String javadoc = "'%s/javadoc' -quiet -d pages -Xdoclint:all -Xmaxwarns 1000 -cp '%s' '%s'/vigil/api/*.java"
                .formatted(JDK, JAR, sources);

        Outcome pages = DocsTest.shell(folder, javadoc).succeeded();

        assertThat(pages.err().lines())
                .filteredOn(line -> line.contains("warning:"))
                .allMatch(line -> line.contains("no @param") || line.contains("no @return"));
        assertThat(folder.resolve("pages/vigil/api/Vigil.html")).isNotEmptyFile();
    }

    private String example(String name) {
        return DocsTest.shell(folder, "'%s/java' -cp '%s' %s.java".formatted(JDK, JAR, name))
                .succeeded()
                .out();
    }

    /** What {@code mvn install} would leave, beside links to the user's libraries, whose own Vigil stays as it is. */
    private Path repositoryWithVigilInstalled() throws IOException {
        Path repository = Files.createDirectory(folder.resolve("repository"));
        try (Stream<Path> groups = Files.list(Path.of(System.getProperty("localRepository")))) {
            for (Path group : groups.filter(path -> !path.endsWith("vigil")).toList()) {
                Files.createSymbolicLink(repository.resolve(group.getFileName()), group);
            }
        }
        for (Map.Entry<String, String> artifact : INSTALLED.entrySet()) {
            String name = artifact.getKey() + "-" + VERSION;
            Path module = Shared.inProject(artifact.getValue());
            Path to = Files.createDirectories(repository.resolve(Path.of("vigil", artifact.getKey(), VERSION)));
            Files.copy(module.resolve("pom.xml"), to.resolve(name + ".pom"));
            if (!List.of("vigil", "vigil-rooms").contains(artifact.getKey())) {
                Files.copy(module.resolve("target/" + name + ".jar"), to.resolve(name + ".jar"));
            }
        }
        return repository;
    }
}
