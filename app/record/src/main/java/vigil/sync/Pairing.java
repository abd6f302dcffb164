package vigil.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.dsp.FailureException;
import vigil.dsp.UnusableInputException;
import vigil.formats.io.AtomicFile;
import vigil.json.Json;
import vigil.store.Store;
import vigil.store.exchange.Peer;
import vigil.store.exchange.Peers;
import vigil.store.exchange.Settings;
import vigil.sync.bundle.BadBundleException;
import vigil.sync.bundle.BundleReader;
import vigil.sync.bundle.BundleWriter;
import vigil.sync.bundle.Header;
import vigil.sync.bundle.Identity;
import vigil.sync.bundle.PeerJson;
import vigil.sync.stick.Outbox;
import vigil.sync.stick.Stick;

/** Introduces a hub and its units to each other. Each step can be repeated. */
public final class Pairing {
    static final String NAME_SETTING = "name";
    private static final int MAX_CARD_BYTES = 1 << 12;

    private final Store store;
    private final Peers peers;

    /**
     * What a hub found on the stick.
     *
     * @param accepted the units that are new
     * @param problems requests that were refused, in sentences
     */
    public record Offer(List<Peer> accepted, List<String> problems) {}

    public Pairing(Store store) {
        this.store = store;
        peers = new Peers(store);
    }

    /** Makes this machine a hub, leaves its public keys on the stick, and accepts the units that have asked. */
    public Offer asHub(Stick stick, @Nullable String name) throws IOException {
        if (peers.hub().isPresent()) {
            throw new UnusableInputException("This machine is a unit of hub "
                    + peers.hub().get().title() + ", so it cannot be a hub. Give the hub a data folder of its own.");
        }
        return SyncLock.whileHeld(store, () -> {
            Identity identity = peers.isHub() ? Identity.load(store.folder()) : Identity.loadOrCreate(store.folder());
            Peer self = self(identity, name);
            writeCard(stick, self);
            peers.becomeHub();
            Offer offer = new Offer(new ArrayList<>(), new ArrayList<>());
            for (Path file : Stick.files(stick.pairings(), "", Outbox.SUFFIX)) {
                if (Stick.name(file).startsWith(self.fingerprint().substring(0, 8), 9)) {
                    consider(file, identity, offer);
                }
            }
            return offer;
        });
    }

    /** Trusts the hub whose keys are on the stick, and leaves a request for it. */
    public void asUnit(Stick stick, @Nullable String name, boolean changeHub) throws IOException {
        if (peers.isHub()) {
            throw new UnusableInputException("This machine is a hub. Use 'vigil pair --hub STICK' here.");
        }
        Peer hub = readCard(stick);
        Optional<Peer> former = peers.hub().filter(known -> !known.fingerprint().equals(hub.fingerprint()));
        if (former.isPresent() && !changeHub) {
            throw new UnusableInputException(
                    "This unit is paired with hub " + former.get().title() + ", but the stick names hub " + hub.title()
                            + ". To send all recordings there instead, add --change-hub.");
        }
        SyncLock.whileHeld(store, () -> {
            Identity identity = Identity.loadOrCreate(store.folder());
            Peer self = self(identity, name);
            writeRequest(stick, identity, self, hub);
            peers.setHub(hub);
            return self;
        });
    }

    /** Refuses the unit's bundles from now on, and leaves it no more receipts. What it delivered stays. */
    public Peer revoke(String nameOrFingerprint) {
        Peer unit = unit(nameOrFingerprint);
        peers.revoke(unit);
        return unit;
    }

    /** Undoes {@link #revoke}. */
    public Peer readmit(String nameOrFingerprint) {
        Peer unit = unit(nameOrFingerprint);
        peers.accept(unit);
        return unit;
    }

    /** Empty before the first pairing. */
    public Optional<Peer> self() throws IOException {
        return peers.isHub() || peers.hub().isPresent()
                ? Optional.of(Identity.load(store.folder()).asPeer(new Settings(store).get(NAME_SETTING)))
                : Optional.empty();
    }

    private void consider(Path file, Identity identity, Offer offer) {
        try (BundleReader request = BundleReader.open(file, identity)) {
            request.forEach(entry -> {});
            Peer unit = request.header().from();
            Predicate<Peer> same = known -> known.fingerprint().equals(unit.fingerprint());
            if (peers.revokedUnits().stream().noneMatch(same)) {
                if (peers.units().stream().noneMatch(same)) {
                    offer.accepted().add(unit);
                }
                peers.accept(unit);
            }
        } catch (BadBundleException e) {
            offer.problems().add(file + " " + e.getMessage() + ". Run 'vigil pair STICK' on its unit again.");
        }
    }

    private Peer unit(String nameOrFingerprint) {
        String digits = nameOrFingerprint.replaceAll("[- :]", "").toLowerCase(Locale.ROOT);
        List<Peer> found = Stream.concat(peers.units().stream(), peers.revokedUnits().stream())
                .filter(unit -> unit.name().equals(nameOrFingerprint)
                        || (digits.length() >= 4 && unit.fingerprint().startsWith(digits)))
                .toList();
        if (found.size() != 1) {
            throw new UnusableInputException(
                    (found.isEmpty() ? "No unit" : "More than one unit") + " of this hub matches '" + nameOrFingerprint
                            + "'. Give its fingerprint, as 'vigil pair --list' shows it.");
        }
        return found.get(0);
    }

    private Peer self(Identity identity, @Nullable String name) throws IOException {
        Settings settings = new Settings(store);
        Path hostname = Path.of("/proc/sys/kernel/hostname");
        if (name != null) {
            settings.put(NAME_SETTING, name.strip());
        } else if (settings.get(NAME_SETTING).isEmpty()) {
            settings.put(
                    NAME_SETTING,
                    Files.isReadable(hostname) ? Files.readAllLines(hostname).get(0) : "unnamed");
        }
        return identity.asPeer(settings.get(NAME_SETTING));
    }

    private static void writeCard(Stick stick, Peer hub) {
        try {
            if (Files.isSymbolicLink(stick.hubCard())) {
                Files.delete(stick.hubCard());
            }
            AtomicFile.writeText(stick.hubCard(), Json.write(PeerJson.write(hub)) + "\n");
        } catch (IOException e) {
            throw notWritten(e);
        }
    }

    private static Peer readCard(Stick stick) throws IOException {
        if (!Files.isRegularFile(stick.hubCard(), LinkOption.NOFOLLOW_LINKS)) {
            throw new UnusableInputException("The stick names no hub. Run 'vigil pair --hub STICK' on the hub first.");
        }
        try (InputStream in = Files.newInputStream(stick.hubCard())) {
            return PeerJson.read(Json.readObject(new String(in.readNBytes(MAX_CARD_BYTES), UTF_8)));
        } catch (UnusableInputException | IllegalArgumentException e) {
            throw new UnusableInputException(
                    stick.hubCard() + " is damaged. Run 'vigil pair --hub STICK' on the hub again.", e);
        }
    }

    private static void writeRequest(Stick stick, Identity identity, Peer self, Peer hub) {
        Header header = Header.of(Header.Kind.PAIRING, self, hub, 0);
        try {
            Outbox outbox = Outbox.open(
                    stick, stick.pairings(), Outbox.prefix(self.fingerprint(), hub.fingerprint()), identity);
            outbox.write(self.name(), out -> BundleWriter.write(out, identity, hub, header, bundle -> {}), name -> {});
            outbox.tidy(name -> true);
            outbox.finish();
        } catch (IOException e) {
            throw notWritten(e);
        }
    }

    private static FailureException notWritten(IOException error) {
        return new FailureException("Pairing failed, because " + Stick.explain(error) + ". Try another stick.", error);
    }
}
