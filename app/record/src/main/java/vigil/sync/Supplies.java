package vigil.sync;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vigil.dsp.UnusableInputException;
import vigil.store.Store;
import vigil.store.db.Ids;
import vigil.store.exchange.Settings;
import vigil.sync.bundle.Entry;

/**
 * The models and profiles that units take over from their hub. A unit replaces or removes only what the hub gave it and
 * nobody has changed since.
 */
final class Supplies {
    /** No dot and no slash, so a name cannot lead out of its folder. */
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,63}");

    private final List<Shelf> shelves;
    private final Settings settings;
    private final SyncReport report;

    Supplies(Store store, SyncReport report) {
        shelves = List.of(new ModelShelf(store), new ProfileShelf(store.folder()));
        settings = new Settings(store);
        this.report = report;
    }

    /** By entry name. A damaged one is sent empty, which tells the units to keep the copy that they have. */
    Map<String, byte[]> offered() throws IOException {
        Map<String, byte[]> offered = new TreeMap<>();
        for (Shelf shelf : shelves) {
            for (String name : shelf.names()) {
                try {
                    requireName(name);
                    offered.put(entryName(shelf, name), new byte[0]);
                    offered.put(entryName(shelf, name), shelf.read(name));
                } catch (UnusableInputException e) {
                    report.warn("The " + shelf.noun() + " " + name + " was not sent. " + e.getMessage());
                }
            }
        }
        return offered;
    }

    /** A number that rises whenever the offer changes. */
    long edition(Map<String, byte[]> offered) {
        String[] last = settings.get("edition").split(" ", -1);
        long number = last.length == 2 ? Long.parseLong(last[0]) : 0;
        String digest = digest(offered);
        if (last.length == 2 && last[1].equals(digest)) {
            return number;
        }
        settings.put("edition", (number + 1) + " " + digest);
        return number + 1;
    }

    static String digest(Map<String, byte[]> offered) {
        return Ids.of(offered.entrySet().stream()
                .map(file -> file.getKey() + digest(file.getValue()))
                .toArray(String[]::new));
    }

    void adopt(List<Entry> entries) {
        try {
            for (Shelf shelf : shelves) {
                adopt(shelf, entries);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void adopt(Shelf shelf, List<Entry> entries) throws IOException {
        Pattern pattern = Pattern.compile(shelf.noun() + "s/(.*)" + Pattern.quote(shelf.extension()));
        Set<String> withdrawn = new TreeSet<>(shelf.names());
        for (Entry entry : entries) {
            Matcher matcher = pattern.matcher(entry.name());
            if (matcher.matches()) {
                withdrawn.remove(matcher.group(1));
                try {
                    install(shelf, requireName(matcher.group(1)), entry.content());
                } catch (UnusableInputException e) {
                    report.problem("The hub's " + shelf.noun() + " " + matcher.group(1) + " was not installed. "
                            + e.getMessage());
                }
            }
        }
        for (String name : withdrawn) {
            if (present(shelf, name)
                    .filter(settings.get(key(shelf, name))::equals)
                    .isPresent()) {
                shelf.remove(name);
                settings.put(key(shelf, name), "");
                report.did("Removed the " + shelf.noun() + " " + name + ", as the hub has.");
            }
        }
    }

    private void install(Shelf shelf, String name, byte[] content) throws IOException {
        String offered = digest(content);
        String given = settings.get(key(shelf, name));
        Optional<String> present = present(shelf, name);
        if (content.length == 0 || (offered.equals(given) && present.isPresent())) {
            return;
        }
        if (present.isPresent()
                && !present.get().equals(given)
                && !present.get().equals(offered)) {
            report.warn("This unit has its own " + shelf.noun() + " " + name + ", so the hub's was not installed."
                    + " Remove it and sync again to take the hub's.");
            return;
        }
        if (!present.equals(Optional.of(offered)) && shelf.install(name, content)) {
            report.did("Installed the " + shelf.noun() + " " + name + " from the hub.");
        }
        settings.put(key(shelf, name), offered);
    }

    /** The digest of the copy here, unless there is none or it is damaged. */
    private static Optional<String> present(Shelf shelf, String name) throws IOException {
        try {
            return shelf.names().contains(name) ? Optional.of(digest(shelf.read(name))) : Optional.empty();
        } catch (UnusableInputException damaged) {
            return Optional.empty();
        }
    }

    private static String requireName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new UnusableInputException("A name has up to 64 letters, digits, '-' and '_'.");
        }
        return name;
    }

    private static String entryName(Shelf shelf, String name) {
        return shelf.noun() + "s/" + name + shelf.extension();
    }

    /** A digest, because a personal model's name may hold a study code that is later erased. */
    private static String key(Shelf shelf, String name) {
        return "supplied " + Ids.of(entryName(shelf, name));
    }

    private static String digest(byte[] content) {
        return HexFormat.of().formatHex(Ids.sha256().digest(content));
    }
}
