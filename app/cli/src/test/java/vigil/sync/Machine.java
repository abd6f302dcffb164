package vigil.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import vigil.cli.Cli;
import vigil.fixtures.Outcome;
import vigil.store.Samples;
import vigil.store.Store;
import vigil.store.StoredRecording;
import vigil.store.exchange.Peer;
import vigil.sync.bundle.Identity;
import vigil.sync.stick.Stick;

/** A hub or a unit, driven through its command line and inspected through its store. */
final class Machine implements AutoCloseable {
    final Cli cli;
    final Store store;

    Machine(Path folder) {
        cli = new Cli(folder);
        store = Store.open(folder);
    }

    /** Lays out the data folders and sticks of a frozen archive. */
    static void unpack(String archive, Path folder) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(Machine.class.getResourceAsStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory()) {
                    Path file = folder.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(zip, file);
                }
            }
        }
    }

    static void pair(Path stick, Machine hub, Machine... units) {
        hub.cli.run("pair", "--hub", stick).succeeded();
        for (Machine unit : units) {
            unit.cli
                    .run("pair", stick, "--name", unit.store.folder().getFileName())
                    .succeeded();
        }
        hub.cli.run("pair", "--hub", stick).succeeded();
    }

    /** Each machine syncs in turn, and has to succeed. */
    static void carry(Path stick, Machine... route) {
        for (Machine machine : route) {
            assertThat(machine.sync(stick).succeeded().out()).contains("Safe to remove");
        }
    }

    /** The units' bundles, smallest first. */
    static List<Path> bundles(Path stick) throws IOException {
        return Stick.files(new Stick(stick).bundles(), "", "").stream()
                .sorted(Comparator.comparingLong(file -> file.toFile().length()))
                .toList();
    }

    static void flipBit(Path file, double where) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        if (bytes.length > 0) {
            bytes[(int) ((bytes.length - 1) * where)] ^= 4;
            Files.write(file, bytes);
        }
    }

    static void cut(Path file, long length) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.truncate(length);
        }
    }

    Outcome sync(Path stick) {
        return cli.run("sync", stick);
    }

    String record(String patient, int frames) {
        return Samples.record(store, patient, frames);
    }

    List<String> ids() {
        return store.recordings().list().stream().map(StoredRecording::id).toList();
    }

    List<String> syncedIds() {
        return store.recordings().list().stream()
                .filter(StoredRecording::synced)
                .map(StoredRecording::id)
                .toList();
    }

    Identity identity() throws IOException {
        return Identity.load(store.folder());
    }

    Peer peer() throws IOException {
        return new Pairing(store).self().orElseThrow();
    }

    @Override
    public void close() {
        store.close();
    }
}
