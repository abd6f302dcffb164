package vigil.sync.bundle;

import java.util.Locale;
import java.util.Map;
import vigil.json.Json;
import vigil.store.exchange.Peer;

/**
 * A bundle's first entry.
 *
 * @param from believed only once the reader knows those keys
 * @param to the addressee's fingerprint, so that a signed bundle cannot be passed on to another
 * @param recording empty unless the bundle holds one
 * @param part counted from 1; a long recording takes several files
 * @param edition of the hub's models and profiles, in a receipt
 */
public record Header(Kind kind, Peer from, String to, long round, String recording, int part, int parts, long edition) {
    private static final int VERSION = 1;

    /** What follows the header. */
    public enum Kind {
        PAIRING,
        RECORDING,
        CHANGES,
        RECEIPT
    }

    public static Header of(Kind kind, Peer from, Peer to, long round) {
        return new Header(kind, from, to.fingerprint(), round, "", 1, 1, 0);
    }

    public Header withPart(String id, int number, int count) {
        return new Header(kind, from, to, round, id, number, count, edition);
    }

    public Header withEdition(long number) {
        return new Header(kind, from, to, round, recording, part, parts, number);
    }

    String toJson() {
        return Json.write(Json.object()
                .with("vigil_bundle", VERSION)
                .with("kind", kind.name().toLowerCase(Locale.ROOT))
                .with("from", PeerJson.write(from))
                .with("to", to)
                .with("round", round)
                .with("recording", recording)
                .with("part", part)
                .with("parts", parts)
                .with("edition", edition));
    }

    static Header parse(String text) {
        Map<String, Object> json = Json.readObject(text);
        if (number(json, "vigil_bundle") > VERSION) {
            throw new BadBundleException("comes from a newer Vigil, to which this machine has to be updated");
        }
        return new Header(
                Kind.valueOf(PeerJson.text(json, "kind").toUpperCase(Locale.ROOT)),
                PeerJson.read(json.get("from") instanceof Map<?, ?> from ? from : Map.of()),
                PeerJson.text(json, "to"),
                number(json, "round"),
                PeerJson.text(json, "recording"),
                (int) number(json, "part"),
                (int) number(json, "parts"),
                number(json, "edition"));
    }

    private static long number(Map<String, Object> json, String key) {
        if (json.get(key) instanceof Number number) {
            return number.longValue();
        }
        throw new IllegalArgumentException("no number " + key);
    }
}
