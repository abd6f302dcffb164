package vigil.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import vigil.dsp.signal.Span;
import vigil.fixtures.Needs;
import vigil.fixtures.Outcome;
import vigil.store.Samples;
import vigil.store.exchange.Peer;
import vigil.store.exchange.TableRow;
import vigil.sync.bundle.BundleWriter;
import vigil.sync.bundle.Header;
import vigil.sync.bundle.Identity;
import vigil.sync.stick.Outbox;
import vigil.sync.stick.Stick;

class BadBundlesTest extends Site {
    @Test
    void aDamagedBundleIsNamedAndReplacedWhileTheGoodOneImports() throws IOException {
        String good = unit.record("P1", 500);
        String bad = unit.record("P2", 400_000); // several entries, so some are staged before the damage shows
        Machine.carry(stick, unit);
        Path file = Machine.bundles(stick).get(1);
        Machine.flipBit(file, 0.95);

        assertHubRefuses(file, "damaged");
        assertThat(hub.ids()).containsExactly(good);
        assertThat(hub.store.patients().codes()).containsExactly("P1");
        assertThat(hub.store.database().exists("SELECT 1 FROM chunk WHERE recording = ?", bad))
                .isFalse();

        assertThat(unit.sync(stick).succeeded().err()).contains(file + " was damaged");
        assertThat(unit.syncedIds()).containsExactly(good);
        Machine.carry(stick, hub);
        assertThat(Samples.assertExact(hub.store, bad).stretches()).containsExactly(new Span(0, 400_000));
    }

    @Test
    void aBundleThatIsCutChangedOrLengthenedAnywhereImportsNothing() throws IOException {
        unit.record("P1", 22_000);
        Machine.carry(stick, unit);
        Path file = Machine.bundles(stick).get(0);
        byte[] whole = Files.readAllBytes(file);
        int ageHeader = 168 + 16;
        int block = 65_536 + 16;
        for (int length : new int[] {
            0, 30, ageHeader, ageHeader + block, ageHeader + 2 * block, whole.length - 1, whole.length + 1
        }) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertHubRefuses(file, "damaged");
        }
        for (double where : new double[] {0, 0.0004, 0.001, 0.5, 1}) {
            Files.write(file, whole);
            Machine.flipBit(file, where);
            assertHubRefuses(file, "damaged");
        }
        assertThat(hub.store.patients().codes()).isEmpty();
    }

    @Test
    void aBundleInAUnitsNameWithoutItsSignatureIsForged() throws IOException {
        Identity stranger = Identity.loadOrCreate(folder.resolve("stranger"));
        Header header = Header.of(Header.Kind.CHANGES, unit.peer(), hub.peer(), 0);
        Path file = new Stick(stick).bundles().resolve("forged.age");
        write(
                file,
                stranger,
                hub,
                header,
                bundle -> bundle.row(TableRow.parse("{\"table\":\"patient\",\"code\":\"X\"}")));

        assertHubRefuses(file, "forged");
        assertThat(hub.store.patients().codes()).isEmpty();
    }

    @Test
    void aReceiptFromAnyoneButTheHubAcknowledgesAndInstallsNothing() throws IOException {
        String id = unit.record("P1", 100);
        Identity stranger = Identity.loadOrCreate(folder.resolve("stranger"));
        Path file = new Stick(stick)
                .receipts()
                .resolve(Outbox.prefix(unit.peer().fingerprint(), hub.peer().fingerprint()) + "-x.age");
        for (Peer claimed : List.of(hub.peer(), stranger.asPeer("hub"))) {
            write(file, stranger, unit, Header.of(Header.Kind.RECEIPT, claimed, unit.peer(), 0), bundle -> {
                bundle.acknowledge(id);
                bundle.file("profiles/ward.toml", SuppliesTest.PROFILE.getBytes(UTF_8));
            });
            Outcome outcome = unit.sync(stick);
            assertThat(outcome.status()).isEqualTo(1);
            assertThat(outcome.err()).contains(file.toString(), "not");
            assertThat(unit.syncedIds()).isEmpty();
            assertThat(unit.store.folder().resolve("profiles")).doesNotExist();
        }
        Machine.carry(stick, hub, unit);
        assertThat(unit.syncedIds()).containsExactly(id);
    }

    @Test
    void evenASignedNameChoosesNoPath() throws IOException {
        Path receipt = new Stick(stick)
                .receipts()
                .resolve(Outbox.prefix(unit.peer().fingerprint(), hub.peer().fingerprint()) + "-x.age");
        write(
                receipt,
                hub.identity(),
                unit,
                Header.of(Header.Kind.RECEIPT, hub.peer(), unit.peer(), 0),
                bundle -> bundle.file("profiles/../../escaped.toml", SuppliesTest.PROFILE.getBytes(UTF_8)));
        assertThat(unit.sync(stick).err()).contains("was not installed");

        Path file = new Stick(stick).bundles().resolve("odd.age");
        Header header =
                Header.of(Header.Kind.RECORDING, unit.peer(), hub.peer(), 0).withPart("../../escaped", 1, 1);
        write(file, unit.identity(), hub, header, bundle -> {});
        assertHubRefuses(file, "no valid recording");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("hub", "unit", "stick");
    }

    @Test
    void signedRowsThatMakeNoSenseImportNothing() throws IOException {
        Path file = new Stick(stick).bundles().resolve("odd.age");
        write(file, unit.identity(), hub, Header.of(Header.Kind.CHANGES, unit.peer(), hub.peer(), 0), bundle -> {
            bundle.row(TableRow.parse("{\"table\":\"patient\",\"code\":\"P1\"}"));
            bundle.row(TableRow.parse("{\"table\":\"fact\",\"id\":\"1\",\"patient\":\"P1\"}"));
        });
        assertHubRefuses(file, "not valid");
        assertThat(hub.store.patients().codes()).isEmpty();
    }

    @Test
    void aLostStickShowsNothingAndItsNamesSuitFat32() throws IOException {
        String id = unit.record("SECRET-CODE", 3000);
        unit.store.facts().put("SECRET-CODE", "field", "age", "40");
        Machine.carry(stick, unit, hub);

        for (String secret : List.of("SECRET", id, "eyes opened", "header.json")) {
            assertThat(Samples.filesThatShow(stick, secret)).isEmpty();
        }
        try (Stream<Path> paths = Files.walk(stick)) {
            assertThat(paths.map(path -> path.getFileName().toString()))
                    .allMatch(name -> name.matches("[a-z0-9-]{1,60}(\\.age|\\.json)?"));
        }
    }

    @Test
    void theStockAgeToolOpensABundleWithTheBackedUpKey() throws IOException {
        String id = unit.record("P1", 30_000);
        Machine.carry(stick, unit);
        Path backup = Files.copy(hub.store.folder().resolve("keys/age.txt"), folder.resolve("backup.txt"));
        Path zip = folder.resolve("bundle.zip");

        Outcome.of(
                        Needs.tool("age"),
                        "-d",
                        "-i",
                        backup.toString(),
                        "-o",
                        zip.toString(),
                        Machine.bundles(stick).get(0).toString())
                .succeeded();

        try (ZipFile archive = new ZipFile(zip.toFile())) {
            assertThat(archive.stream().map(ZipEntry::getName))
                    .containsExactly("header.json", "rows/00001.jsonl", "chunks/00002.bin", "end");
            assertThat(archive.getInputStream(archive.getEntry("rows/00001.jsonl")))
                    .asString(UTF_8)
                    .contains(id, "\"patient\":\"P1\"");
        }
    }

    @Test
    void aBundleThatIsOpenedChangedAndSealedAgainIsForged() throws IOException {
        unit.record("P1", 100);
        Machine.carry(stick, unit);
        Path file = Machine.bundles(stick).get(0);
        Path zip = folder.resolve("bundle.zip");
        String age = Needs.tool("age");
        Outcome.of(
                        age,
                        "-d",
                        "-i",
                        hub.store.folder().resolve("keys/age.txt").toString(),
                        "-o",
                        zip.toString(),
                        file.toString())
                .succeeded();

        Path changed = folder.resolve("changed.zip");
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(zip));
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(changed))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(entry);
                byte[] content = in.readAllBytes();
                out.write(
                        entry.getName().startsWith("rows")
                                ? new String(content, UTF_8)
                                        .replace("\"P1\"", "\"P2\"")
                                        .getBytes(UTF_8)
                                : content);
            }
        }
        Outcome.of(age, "-r", hub.peer().recipient(), "-o", file.toString(), changed.toString())
                .succeeded();
        assertHubRefuses(file, "forged");

        Outcome.of(age, "-r", hub.peer().recipient(), "-o", file.toString(), zip.toString())
                .succeeded();
        Machine.carry(stick, hub);
        assertThat(hub.store.patients().codes()).containsExactly("P1");
    }

    private static void write(Path file, Identity signer, Machine to, Header header, Consumer<BundleWriter> content)
            throws IOException {
        Files.createDirectories(file.getParent());
        BundleWriter.write(Files.newOutputStream(file), signer, to.peer(), header, content);
    }
}
