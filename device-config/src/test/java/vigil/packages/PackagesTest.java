package vigil.packages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.fixtures.Needs;
import vigil.fixtures.Outcome;
import vigil.fixtures.Shared;

class PackagesTest {
    private static final String VERSION = System.getProperty("vigil.version");
    private static final int ELF_MACHINE_OFFSET = 18;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"amd64, 62", "arm64, 183"})
    void debianPackageIsSmallAndHoldsOnlyItsOwnProcessorsLibraries(String architecture, int elfMachine)
            throws IOException {
        Path root = unpack(architecture);

        assertThat(Files.size(deb(architecture))).isLessThan(30L << 20);
        assertThat(Outcome.of("dpkg-deb", "--field", deb(architecture).toString())
                        .out())
                .contains("Architecture: " + architecture, "jre-headless");
        assertThat(root.resolve("usr/share/man/man1/vigil.1.gz")).isNotEmptyFile();
        assertThat(root.resolve("usr/share/bash-completion/completions/vigil"))
                .content()
                .contains("analyze", "--replay");
        List<Path> libraries = list(root.resolve("usr/lib/vigil/native"));
        assertThat(libraries).hasSizeGreaterThanOrEqualTo(2);
        for (Path library : libraries) {
            assertThat(Files.readAllBytes(library)[ELF_MACHINE_OFFSET] & 0xff)
                    .as("%s", library)
                    .isEqualTo(elfMachine);
        }
    }

    @Test
    void unpackedPackageRunsTheDemoWithoutATemporaryFolder() throws IOException {
        Path root = unpack(
                Outcome.of(Needs.tool("dpkg"), "--print-architecture").out().strip());

        Outcome demo = demo(root.resolve("usr/bin/vigil"), "-Djava.io.tmpdir=/nonexistent");

        assertThat(demo.json("markers")).containsKey("wakefulness.probability");
        assertThat(Path.of((String) demo.json().get("report"))).isNotEmptyFile();
        assertThat(demo.err()).doesNotContain("Exception", "SLF4J");
    }

    @Test
    void plainArchiveWorksWithoutTensorFlowLiteAndSaysSo() throws IOException {
        Path archive = Shared.inProject("device-config/target/vigil-" + VERSION + ".tar.gz");
        Outcome.of(Needs.tool("tar"), "-xf", archive.toString(), "-C", folder.toString(), "--exclude=native")
                .succeeded();

        Outcome demo = demo(folder.resolve("vigil-" + VERSION + "/bin/vigil"), "");

        assertThat(demo.json("markers")).containsKey("spectrum.Pz.alpha");
        assertThat((String) demo.json("unavailable").get("wakefulness")).contains("TensorFlow Lite");
    }

    @Test
    void systemdAcceptsEveryUnit() throws IOException {
        String analyze = Needs.tool("systemd-analyze");
        Path root = unpack("amd64");
        for (Path unit : list(root.resolve("usr/lib/systemd/system"))) {
            // The programs that a unit starts must exist, and nothing is installed here.
            Files.writeString(
                    unit, Files.readString(unit).replaceAll("=/usr/bin/(vigil|cage)", "=" + root + "/usr/bin/vigil"));
        }
        for (Path unit : list(root.resolve("usr/lib/systemd/system"))) {
            assertThat(Outcome.of(analyze, "verify", "--man=no", unit.toString()))
                    .as("%s", unit)
                    .isEqualTo(new Outcome(0, "", ""));
        }
    }

    @Test
    void everyBundledLibraryHasItsLicenceListed() throws IOException {
        List<String> listed = Files.readAllLines(Shared.inProject("device-config/debian/copyright")).stream()
                .filter(line -> line.startsWith("  "))
                .flatMap(
                        line -> Arrays.stream(line.strip().split(" {2,}", -1)[0].split(", ", -1)))
                .toList();

        assertThat(Files.readAllLines(Shared.inProject("device-config/target/bundled.txt")))
                .hasSizeGreaterThan(20)
                .filteredOn(jar -> !jar.startsWith("vigil-") && listed.stream().noneMatch(jar::startsWith))
                .isEmpty();
    }

    private Outcome demo(Path launcher, String javaOptions) {
        ProcessBuilder demo = new ProcessBuilder(launcher.toString(), "demo", "--seconds", "45", "--json");
        demo.environment().putAll(Map.of("VIGIL_DATA", folder + "/data folder", "VIGIL_JAVA_OPTS", javaOptions));
        return Outcome.of(demo.directory(folder.toFile()));
    }

    private Path unpack(String architecture) {
        Path root = folder.resolve("root");
        Outcome.of(Needs.tool("dpkg-deb"), "-x", deb(architecture).toString(), root.toString())
                .succeeded();
        return root;
    }

    private static Path deb(String architecture) {
        return Shared.inProject("device-config/target/vigil_" + VERSION + "_" + architecture + ".deb");
    }

    private static List<Path> list(Path directory) throws IOException {
        try (Stream<Path> files = Files.walk(directory)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
