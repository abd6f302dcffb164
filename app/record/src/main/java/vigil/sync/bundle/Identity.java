package vigil.sync.bundle;

import com.exceptionfactory.jagged.RecipientStanzaReader;
import com.exceptionfactory.jagged.x25519.X25519KeyPairGenerator;
import com.exceptionfactory.jagged.x25519.X25519RecipientStanzaReaderFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vigil.dsp.FailureException;
import vigil.io.WholeFile;
import vigil.store.db.Ids;
import vigil.store.db.PrivateFiles;
import vigil.store.exchange.Peer;

/** This machine's private keys, in files that the stock {@code age} and {@code openssl} tools read. */
public final class Identity {
    private static final String AGE_FILE = "age.txt";
    private static final String SIGNING_FILE = "ed25519.pem";

    private final String ageSecret;
    private final PrivateKey signingSecret;
    private final Peer peer;

    private Identity(String ageText, String pem) throws GeneralSecurityException {
        ageSecret = find("(AGE-SECRET-KEY-1[0-9A-Z]{58})", ageText);
        signingSecret = KeyFactory.getInstance("Ed25519")
                .generatePrivate(
                        new PKCS8EncodedKeySpec(Base64.getDecoder().decode(find("PRIVATE KEY-+\\s+(\\S+)", pem))));
        peer = new Peer("", find("PUBLIC KEY-+\\s+(\\S+)", pem), find("(age1[0-9a-z]{58})", ageText));
    }

    public static Identity load(Path dataFolder) throws IOException {
        Path folder = folder(dataFolder);
        try {
            return new Identity(
                    Files.readString(folder.resolve(AGE_FILE)), Files.readString(folder.resolve(SIGNING_FILE)));
        } catch (NoSuchFileException | GeneralSecurityException | IllegalArgumentException e) {
            throw new FailureException(
                    "The keys in " + folder + " are missing or damaged. Restore them from their"
                            + " backup. A unit can instead remove that folder and pair again.",
                    e);
        }
    }

    public static Identity loadOrCreate(Path dataFolder) throws IOException {
        Path folder = PrivateFiles.folder(folder(dataFolder));
        if (!Files.exists(folder.resolve(AGE_FILE))) {
            try {
                KeyPair signing = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
                KeyPair age = new X25519KeyPairGenerator().generateKeyPair();
                WholeFile.writeSecret(
                        folder.resolve(SIGNING_FILE),
                        pem("PRIVATE", signing.getPrivate().getEncoded())
                                + pem("PUBLIC", signing.getPublic().getEncoded()));
                WholeFile.writeSecret(
                        folder.resolve(AGE_FILE), "# public key: " + age.getPublic() + "\n" + age.getPrivate() + "\n");
            } catch (GeneralSecurityException e) {
                throw new IllegalStateException("Java 17 has Ed25519 and X25519", e);
            }
        }
        return load(dataFolder);
    }

    public static Path folder(Path dataFolder) {
        return dataFolder.resolve("keys");
    }

    /** The public half. */
    public Peer asPeer(String name) {
        return new Peer(name, peer.signingKey(), peer.recipient());
    }

    public String fingerprint() {
        return peer.fingerprint();
    }

    /** Sixteen hexadecimal digits that only this machine can compute. They reveal nothing of the text. */
    public String seal(String text) {
        return Ids.of("seal", ageSecret, text).substring(0, 16);
    }

    byte[] sign(byte[] message) {
        try {
            Signature signature = Signature.getInstance("Ed25519");
            signature.initSign(signingSecret);
            signature.update(message);
            return signature.sign();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("the key was loaded as Ed25519", e);
        }
    }

    RecipientStanzaReader stanzaReader() throws GeneralSecurityException {
        return X25519RecipientStanzaReaderFactory.newRecipientStanzaReader(ageSecret);
    }

    private static String pem(String kind, byte[] key) {
        return "-----BEGIN " + kind + " KEY-----\n" + Base64.getEncoder().encodeToString(key) + "\n-----END " + kind
                + " KEY-----\n";
    }

    private static String find(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        if (!matcher.find()) {
            throw new IllegalArgumentException("a key is missing");
        }
        return matcher.group(1);
    }
}
