package vigil.promises;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ReleasedClassesTest {
    private final ClassLoader today = getClass().getClassLoader();

    @Test
    void everyReleasedClassAndMemberIsStillThere() throws IOException {
        Signatures released =
                Signatures.parse(Promised.in("released-classes.txt").text());

        assertThat(released.types()).containsKeys("vigil.cli.Main", "vigil.store.Store");
        assertThat(released.breaksIn(today))
                .as("Keep each of these, if only as a thin call")
                .isEmpty();
    }

    @Test
    void theApiIsExactlyWhatItsListSays() throws IOException {
        Promised api = Promised.in("api.txt");
        Signatures present = Signatures.of(
                new ClassFileImporter()
                                .withImportOption(
                                        place -> !place.contains("/test-classes/") && !place.contains("-tests.jar"))
                                .importPackages("vigil.api")
                                .stream()
                                .map(JavaClass::getName),
                today);

        assertThat(Signatures.parse(api.text()).breaksIn(today))
                .as("Keep each of these. If one was never released, delete its line in api.txt")
                .isEmpty();
        api.mustEqual(present.text());
    }
}
