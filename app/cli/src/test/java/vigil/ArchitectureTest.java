package vigil;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import vigil.fixtures.Shared;

class ArchitectureTest {
    private static final List<String> MODULES = List.of("dsp", "drivers", "native", "models", "app");
    private static List<Path> sources;
    private static JavaClasses product;

    @BeforeAll
    static void importTheProductWithoutItsTests() throws IOException {
        Stream.Builder<Path> found = Stream.builder();
        for (String module : MODULES) {
            Path root = Shared.inProject(module + "/src/main/java");
            try (Stream<Path> files = Files.walk(root)) {
                files.filter(file -> file.toString().endsWith(".java"))
                        .map(root::relativize)
                        .forEach(found);
            }
        }
        sources = found.build().toList();
        Set<String> names = sources.stream().map(Path::toString).collect(Collectors.toSet());
        product = new ClassFileImporter()
                .withImportOption(location -> names.contains(
                        location.asURI().toString().replaceAll("^.*(classes|!)/(vigil/[^$.]*).*$", "$2.java")))
                .importPackages("vigil");
    }

    @Test
    void modulesUseOnlyThoseBelowThem() {
        layeredArchitecture()
                .consideringOnlyDependenciesInAnyPackage("vigil..")
                .layer("dsp")
                .definedBy("vigil.dsp..")
                .layer("drivers")
                .definedBy("vigil.drivers..", "vigil.formats..")
                .layer("native")
                .definedBy("vigil.tflite..")
                .layer("models")
                .definedBy("vigil.models..", "vigil.stats..")
                .whereLayer("dsp")
                .mayNotAccessAnyLayer()
                .whereLayer("native")
                .mayNotAccessAnyLayer()
                .whereLayer("drivers")
                .mayOnlyAccessLayers("dsp")
                .whereLayer("models")
                .mayOnlyAccessLayers("dsp", "native")
                .check(product);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("vigil.(**)").should().beFreeOfCycles().check(product);
    }

    @Test
    void signalProcessingDoesNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAPackage("vigil.dsp..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(
                                "java.nio.file..", "java.nio.channels..", "java.net..", "java.sql..")
                        .or(JavaClass.Predicates.simpleNameStartingWith("File")))
                .check(product);
    }

    @Test
    void eachOutsidePartIsTouchedInOnePlace() {
        onlyIn("vigil.tflite..", "org.bytedeco..");
        onlyIn("vigil.drivers..", "com.pi4j..", "com.fazecast..");
        onlyIn("vigil.store..", "java.sql..", "org.sqlite..");
        onlyIn("vigil.cli..", "picocli..");
    }

    @Test
    void nothingDependsOnTheCommandLine() {
        classes()
                .that()
                .resideInAPackage("vigil.cli..")
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAPackage("vigil.cli..")
                .check(product);
    }

    @Test
    void everyPackageSaysWhatLivesThere() {
        Stream<Path> missing = sources.stream()
                .map(file -> file.resolveSibling("package-info.java"))
                .distinct()
                .filter(file -> !sources.contains(file));
        assertThat(missing).isEmpty();
    }

    private static void onlyIn(String owner, String... libraries) {
        noClasses()
                .that()
                .resideOutsideOfPackage(owner)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(libraries)
                .check(product);
    }
}
