package vigil;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import vigil.fixtures.Shared;

class ArchitectureTest {
    /** Each module, and those that it may use. It may also use whatever they may. */
    private static final Map<String, List<String>> ARROWS = Map.of(
            "dsp", List.of(),
            "drivers", List.of("dsp"),
            "native", List.of(),
            "models", List.of("dsp", "native"),
            "app/record", List.of("drivers", "models"),
            "app/analysis", List.of("app/record"),
            "app/web", List.of("app/record"),
            "app/bedside", List.of("app/analysis", "app/web"),
            "app/research", List.of("app/analysis", "app/web"),
            "app/cli", List.of("app/bedside", "app/research"));

    private static final List<Path> SOURCES = new ArrayList<>();
    private static final Map<String, Set<String>> MODULES_OF_PACKAGE = new TreeMap<>();
    private static JavaClasses product;

    @BeforeAll
    static void importTheProductWithoutItsTests() throws IOException {
        for (String module : ARROWS.keySet()) {
            Path root = Shared.inProject(module + "/src/main/java");
            try (Stream<Path> files = Files.walk(root)) {
                files.filter(file -> file.toString().endsWith(".java"))
                        .map(root::relativize)
                        .forEach(file -> {
                            SOURCES.add(file);
                            MODULES_OF_PACKAGE
                                    .computeIfAbsent(
                                            file.getParent().toString().replace('/', '.'), name -> new TreeSet<>())
                                    .add(module);
                        });
            }
        }
        Set<String> names = SOURCES.stream().map(Path::toString).collect(Collectors.toSet());
        product = new ClassFileImporter()
                .withImportOption(location -> names.contains(
                        location.asURI().toString().replaceAll("^.*(classes|!)/(vigil/[^$.]*).*$", "$2.java")))
                .importPackages("vigil");
    }

    @Test
    void noPackageIsSplitAcrossModules() {
        assertThat(MODULES_OF_PACKAGE)
                .allSatisfy((name, modules) -> assertThat(modules).as(name).hasSize(1));
    }

    @Test
    void modulesUseOnlyThoseBelowThem() {
        for (String module : ARROWS.keySet()) {
            Set<String> allowed = withAllBelow(module).collect(Collectors.toSet());
            noClasses()
                    .that()
                    .resideInAnyPackage(packagesOf(module::equals))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packagesOf(other -> !allowed.contains(other)))
                    .as(module + " uses only " + allowed)
                    .check(product);
        }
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
                                "java.nio.file..", "java.nio.channels..", "java.net..", "java.sql..", "vigil.io..")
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
    void theApiShowsOnlyFinalTypesOfItsOwnAndThoseOfJava() {
        List<JavaClass> types = product.stream()
                .filter(type -> type.getPackageName().equals("vigil.api") && isPublic(type))
                .toList();
        Stream<JavaClass> shown = types.stream()
                .flatMap(type -> Stream.concat(
                        Stream.concat(type.getAllRawInterfaces().stream(), type.getAllRawSuperclasses().stream()),
                        type.getMembers().stream()
                                .filter(ArchitectureTest::isPublic)
                                .flatMap(member -> member.getAllInvolvedRawTypes().stream())));

        assertThat(types).isNotEmpty().allMatch(type -> type.getModifiers().contains(JavaModifier.FINAL));
        assertThat(shown.map(JavaClass::getPackageName)).allMatch(name -> name.matches("vigil\\.api|java\\..*"));
    }

    @Test
    void everyPackageSaysWhatLivesThere() {
        Stream<Path> missing = SOURCES.stream()
                .map(file -> file.resolveSibling("package-info.java"))
                .distinct()
                .filter(file -> !SOURCES.contains(file));
        assertThat(missing).isEmpty();
    }

    @Test
    void everyPackageButTheApiIsMarkedInternal() throws IOException {
        for (Map.Entry<String, Set<String>> entry : MODULES_OF_PACKAGE.entrySet()) {
            String folder = entry.getValue().iterator().next() + "/src/main/java/"
                    + entry.getKey().replace('.', '/');
            String info = Files.readString(Shared.inProject(folder + "/package-info.java"));
            assertThat(info.matches("(?s)/\\*\\*[\\s*]+Internal\\. .*"))
                    .as("%s begins with 'Internal.'", entry.getKey())
                    .isEqualTo(!entry.getKey().equals("vigil.api"));
        }
    }

    private static boolean isPublic(HasModifiers part) {
        return part.getModifiers().contains(JavaModifier.PUBLIC);
    }

    private static Stream<String> withAllBelow(String module) {
        return Stream.concat(Stream.of(module), ARROWS.get(module).stream().flatMap(ArchitectureTest::withAllBelow));
    }

    private static String[] packagesOf(Predicate<String> modules) {
        return MODULES_OF_PACKAGE.keySet().stream()
                .filter(name -> MODULES_OF_PACKAGE.get(name).stream().anyMatch(modules))
                .toArray(String[]::new);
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
