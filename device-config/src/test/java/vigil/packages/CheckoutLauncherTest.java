package vigil.packages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.fixtures.Outcome;
import vigil.fixtures.Shared;

/** Runs {@code ./vigil} in an empty copy of the checkout's layout, with stand-ins for Maven and the built program. */
class CheckoutLauncherTest {
    private static final FileTime BEFORE_THE_BUILD = FileTime.fromMillis(1_000_000);
    private static final FileTime BUILT = FileTime.fromMillis(2_000_000);
    private static final FileTime AFTER_THE_BUILD = FileTime.fromMillis(3_000_000);
    private static final List<String> NOT_IN_THE_PROGRAM = List.of("test-fixtures", "benchmarks");

    private final List<String> sources = new ArrayList<>(List.of(
            "device-config/assemble.xml",
            "device-config/bin/vigil",
            "device-config/lib/vigil/share-classes",
            "device-config/profiles/emulator.toml"));

    @TempDir
    Path checkout;

    @BeforeEach
    void layOutABuiltCheckout() throws IOException {
        addSourcesOf("");
        for (String source : sources) {
            write(source, "");
        }
        write("vigil", Files.readString(Shared.inProject("vigil")));
        write("tools/mvn", "#!/bin/sh\necho Maven ran; exit 1");
        write("target/dist/bin/vigil", "#!/bin/sh\necho Vigil ran");
        try (Stream<Path> all = Files.walk(checkout)) {
            for (Path path : all.toList()) {
                Files.setLastModifiedTime(path, BEFORE_THE_BUILD);
            }
        }
        Files.setLastModifiedTime(write("target/dist/built", ""), BUILT);
    }

    @Test
    void aChangeInAnyModuleStartsABuild() throws IOException {
        assertThat(sources).contains("dsp/src/main/Source", "app/cli/src/main/Source", "app/cli/pom.xml");
        assertThat(unwatched()).as("Add these to stale() in ./vigil").isEmpty();
    }

    @Test
    void aModuleThatIsMissingFromTheListShows() throws IOException {
        write("vigil", Files.readString(checkout.resolve("vigil")).replace("native/src/main", ""));

        assertThat(unwatched()).containsExactly("native/src/main/Source");
    }

    @Test
    void aChangedTestOrPageStartsNoBuild() throws IOException {
        write("app/cli/src/test/Source", "");
        write("docs/page.md", "");

        assertThat(launch()).isEqualTo(new Outcome(0, "Vigil ran\n", ""));
    }

    private void addSourcesOf(String module) throws IOException {
        sources.add(module + "pom.xml");
        if (Files.isDirectory(Shared.inProject(module + "src/main"))) {
            sources.add(module + "src/main/Source");
        }
        Matcher child = Pattern.compile("<module>(.*?)</module>")
                .matcher(Files.readString(Shared.inProject(module + "pom.xml")));
        while (child.find()) {
            if (!NOT_IN_THE_PROGRAM.contains(child.group(1))) {
                addSourcesOf(module + child.group(1) + "/");
            }
        }
    }

    private List<String> unwatched() throws IOException {
        List<String> unwatched = new ArrayList<>();
        for (String source : sources) {
            Files.setLastModifiedTime(checkout.resolve(source), AFTER_THE_BUILD);
            if (!launch().err().contains("Maven ran")) {
                unwatched.add(source);
            }
            Files.setLastModifiedTime(checkout.resolve(source), BEFORE_THE_BUILD);
        }
        return unwatched;
    }

    private Outcome launch() {
        ProcessBuilder launcher =
                new ProcessBuilder("sh", checkout.resolve("vigil").toString());
        launcher.environment().merge("PATH", checkout + "/tools", (old, own) -> own + File.pathSeparator + old);
        return Outcome.of(launcher);
    }

    private Path write(String name, String text) throws IOException {
        Path file = checkout.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.setPosixFilePermissions(
                Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }
}
