package vigil.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import vigil.fixtures.Outcome;

/** What every sync test starts from: a hub and a unit, paired over one stick. */
abstract class Site {
    @TempDir
    Path folder;

    Path stick;
    Machine hub;
    Machine unit;
    private final List<Machine> machines = new ArrayList<>();

    @BeforeEach
    void pair() throws IOException {
        stick = newStick("stick");
        hub = newMachine("hub");
        unit = newMachine("unit");
        Machine.pair(stick, hub, unit);
    }

    @AfterEach
    void closeStores() {
        machines.forEach(Machine::close);
    }

    Machine newMachine(String name) {
        Machine machine = new Machine(folder.resolve(name));
        machines.add(machine);
        return machine;
    }

    Path newStick(String name) throws IOException {
        return Files.createDirectory(folder.resolve(name));
    }

    Path copyOfStick(String name) {
        Outcome.of("cp", "-R", stick.toString(), folder.resolve(name).toString())
                .succeeded();
        return folder.resolve(name);
    }

    /** The hub names the file, ends with status 1 and does not call the stick safe. */
    void assertHubRefuses(Path file, String reason) {
        Outcome outcome = hub.sync(stick);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains(file.toString(), reason);
        assertThat(outcome.out()).doesNotContain("Safe to remove");
    }
}
