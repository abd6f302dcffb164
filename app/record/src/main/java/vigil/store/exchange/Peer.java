package vigil.store.exchange;

import vigil.store.db.Ids;

/**
 * A hub or a unit, by its public keys.
 *
 * @param name for people; it proves nothing
 * @param signingKey Ed25519, as X.509 in Base64
 * @param recipient its age recipient, {@code age1...}
 */
public record Peer(String name, String signingKey, String recipient) {
    /** Thirty-two hexadecimal digits that cover both keys. */
    public String fingerprint() {
        return Ids.of(signingKey, recipient);
    }

    /** The fingerprint in groups of four, for people to compare. */
    public String readableFingerprint() {
        return fingerprint().replaceAll("(.{4})(?!$)", "$1-");
    }

    /** The name and the start of the fingerprint, since many machines share a name. */
    public String title() {
        return name + " (" + readableFingerprint().substring(0, 9) + ")";
    }
}
