package vigil.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import vigil.drivers.profile.Profiles;
import vigil.formats.io.AtomicFile;
import vigil.models.card.ModelCard;
import vigil.models.card.ModelFile;
import vigil.models.library.ModelLibrary;

class SuppliesTest extends Site {
    static final String PROFILE = Profiles.builtInText("emulator");

    @Test
    void profilesFollowTheHubAndAnOldStickDoesNotTurnThemBack() throws IOException {
        AtomicFile.writeText(profile(hub), PROFILE);
        Machine.carry(stick, hub);
        Path old = copyOfStick("old");
        AtomicFile.writeText(profile(hub), PROFILE + "# second\n");
        Machine.carry(stick, hub, unit);
        Machine.carry(old, unit);
        assertThat(profile(unit)).content(UTF_8).endsWith("# second\n");

        AtomicFile.writeText(profile(hub), "a slip of the editor");
        assertThat(hub.sync(stick).succeeded().err()).contains("ward was not sent");
        Machine.carry(stick, unit);
        assertThat(profile(unit)).content(UTF_8).endsWith("# second\n");

        Files.delete(profile(hub));
        Machine.carry(stick, hub, unit);
        assertThat(profile(unit)).doesNotExist();
    }

    @Test
    void aUnitsOwnFileIsNeitherReplacedNorRemoved() throws IOException {
        AtomicFile.writeText(profile(unit), PROFILE + "# mine\n");
        AtomicFile.writeText(profile(hub), PROFILE);
        Machine.carry(stick, hub);
        assertThat(unit.sync(stick).succeeded().err()).contains("its own profile ward");
        Files.delete(profile(hub));
        Machine.carry(stick, hub, unit);
        assertThat(profile(unit)).content(UTF_8).endsWith("# mine\n");
    }

    @Test
    void aPersonalModelReachesTheUnitAndGoesWithItsPatient() throws IOException {
        ModelLibrary onHub = new ModelLibrary(hub.store.folder());
        ModelLibrary onUnit = new ModelLibrary(unit.store.folder());
        ModelFile shipped = onHub.get("wakefulness");
        ModelCard card = shipped.card();
        ModelFile personal = new ModelFile(
                new ModelCard(
                        "mine",
                        card.kind(),
                        card.summary(),
                        card.inputs(),
                        card.trainingData(),
                        card.scores(),
                        card.limits(),
                        false,
                        "P1",
                        card.settings()),
                shipped.tflite());
        onHub.install(personal);
        hub.store.patients().add("P1");

        Machine.carry(stick, hub, unit);
        assertThat(onUnit.get("mine").toBytes()).isEqualTo(personal.toBytes());

        unit.store.patients().erase("P1");
        Machine.carry(stick, unit, hub);
        assertThat(onUnit.installedNames()).isEmpty();
        assertThat(onHub.installedNames()).isEmpty();
    }

    private static Path profile(Machine machine) {
        return Profiles.folder(machine.store.folder()).resolve("ward.toml");
    }
}
