package vigil.models.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.dsp.UnusableInputException;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.models.card.ModelCard;
import vigil.models.card.ModelFile;
import vigil.models.quant.Node;
import vigil.models.quant.Operators;
import vigil.models.quant.Quantiser;

class ModelLibraryTest {
    @TempDir
    Path data;

    private ModelLibrary library;
    private ModelFile shipped;

    @BeforeEach
    void open() {
        library = new ModelLibrary(data);
        shipped = library.get("wakefulness");
    }

    @Test
    void aModelTravelsAsBytesAndInstallsOnce() throws IOException {
        ModelFile arrived =
                ModelFile.fromBytes(renamed("own", "P1", shipped.tflite()).toBytes());
        assertThat(library.install(arrived)).isTrue();
        assertThat(library.install(arrived)).isFalse();
        assertThat(library.get("own").card()).isEqualTo(arrived.card());
        library.remove("own");
        assertThat(library.names()).containsExactly("wakefulness", "patterns");
    }

    @Test
    void aPersonalModelRunsOnlyForItsPatientOrWhenNamedForAFile() throws IOException {
        put("own", renamed("own", "P1", shipped.tflite()).toBytes());
        assertThat(library.open("P1").files())
                .map(file -> file.card().name())
                .containsExactly("wakefulness", "own", "patterns");
        assertThat(library.open("P2").files()).hasSize(2);
        assertThat(library.open(null).files()).hasSize(2);
        assertThat(library.open(null, List.of("own")).files())
                .map(file -> file.card().name())
                .containsExactly("own", "patterns");
        assertThat(library.open("P2", List.of("own")).runLive(silence()).get(0).unavailable())
                .containsEntry("own", "It is valid for patient P1 only.");
    }

    @Test
    void aSitesOlderModelNamedPatternsRunsBesideTheScreen() throws IOException {
        put("patterns", renamed("patterns", null, shipped.tflite()).toBytes());

        assertThat(library.open(null).files())
                .map(file -> file.card().kind())
                .containsExactly("wakefulness", "wakefulness", "patterns");
    }

    @Test
    void theScreenCanBeReplacedByAnInstalledOne() throws IOException {
        assertThat(library.install(library.get("patterns"))).isTrue();
        assertThat(library.open(null).runLive(silence()))
                .extracting(FamilyResult::family)
                .containsExactly("wakefulness");
    }

    @Test
    void aDamagedModelSaysSoAndTheOthersStillRun() throws IOException {
        byte[] archive = renamed("own", null, shipped.tflite()).toBytes();
        archive[archive.length - 500] ^= 1;
        put("own", archive);
        List<FamilyResult> results = library.open(null).runLive(silence());
        assertThat(results).extracting(FamilyResult::family).containsExactly("wakefulness", "own");
        assertThat(results.get(1).unavailable().get("own")).contains("damaged");
    }

    @Test
    void aBrokenNetworkWithATrueChecksumFailsItsTrial() {
        ModelFile cut = renamed("own", null, Arrays.copyOf(shipped.tflite(), 900));
        assertThatThrownBy(() -> library.install(cut))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageContaining("not installed");
        assertThat(library.installedNames()).isEmpty();
    }

    @Test
    void aNetworkOfAnotherSizeThanItsCardIsRefused() {
        Node small = Operators.dense(new Node.Input(1, 1), new float[] {1, -1}, new float[2]);
        ModelFile file = renamed("own", null, Quantiser.toInt8(small, List.of(new float[] {1})));
        assertThatThrownBy(() -> library.install(file)).hasMessageContaining("does not fit its card");
    }

    @Test
    void aNameCannotLeaveTheFolder() {
        assertThatThrownBy(() -> renamed("../own", null, shipped.tflite())).isInstanceOf(UnusableInputException.class);
        assertThatThrownBy(() -> library.remove("../vigil")).hasMessageContaining("There is no model");
    }

    @Property(tries = 200, seed = "1")
    void anArchiveWithOneChangedByteIsRefusedOrUnharmed(@ForAll int position, @ForAll byte value) {
        ModelFile whole = new ModelLibrary(Path.of("absent")).get("wakefulness");
        byte[] archive = whole.toBytes();
        archive[Math.floorMod(position, archive.length)] = value;
        try {
            assertThat(ModelFile.fromBytes(archive).toBytes()).isEqualTo(whole.toBytes());
        } catch (UnusableInputException refused) {
            assertThat(refused).hasMessageContaining("damaged");
        }
    }

    private void put(String name, byte[] archive) throws IOException {
        Files.write(Files.createDirectories(data.resolve("models")).resolve(name + ".zip"), archive);
    }

    private ModelFile renamed(String name, String patient, byte[] tflite) {
        ModelCard card = shipped.card();
        return new ModelFile(
                new ModelCard(
                        name,
                        card.kind(),
                        card.summary(),
                        card.inputs(),
                        card.trainingData(),
                        card.scores(),
                        card.limits(),
                        false,
                        patient,
                        card.settings()),
                tflite);
    }

    private static Recording silence() {
        return Recording.ofEeg(List.of("Fpz"), 125, new float[1][5000], Origin.SIMULATED);
    }
}
