package vigil.sync.bundle;

import java.util.Map;
import vigil.json.Json;
import vigil.store.exchange.Peer;

/** A peer's public keys as JSON. */
public final class PeerJson {
    private static final int MAX_NAME_LENGTH = 64;

    private PeerJson() {}

    public static Map<String, Object> write(Peer peer) {
        return Json.object()
                .with("name", peer.name())
                .with("signing_key", peer.signingKey())
                .with("recipient", peer.recipient())
                .with("fingerprint", peer.fingerprint());
    }

    /** Throws {@link IllegalArgumentException} if a key is missing or does not match the fingerprint. */
    public static Peer read(Map<?, ?> json) {
        String name = text(json, "name").replaceAll("\\p{Cntrl}", " ");
        Peer peer = new Peer(
                name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH)),
                text(json, "signing_key"),
                text(json, "recipient"));
        if (!peer.fingerprint().equals(text(json, "fingerprint"))) {
            throw new IllegalArgumentException("the keys do not match their fingerprint");
        }
        return peer;
    }

    static String text(Map<?, ?> json, String key) {
        if (json.get(key) instanceof String text) {
            return text;
        }
        throw new IllegalArgumentException("no text " + key);
    }
}
