package vigil.sync.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.MessageDigest;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import vigil.store.db.Ids;
import vigil.store.exchange.Peer;

/**
 * Each entry's signature covers all entries up to it, so none can be changed, dropped or moved. It rides in the entry's
 * ZIP extra field, which other tools pass over.
 */
final class SignatureChain {
    private static final short FIELD_ID = 0x4756;
    private static final int SIGNATURE_BYTES = 64;

    private byte[] link = "vigil bundle 1".getBytes(UTF_8);

    /** Returns the extra field. */
    byte[] sign(Entry entry, Identity signer) {
        return ByteBuffer.allocate(4 + SIGNATURE_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort(FIELD_ID)
                .putShort((short) SIGNATURE_BYTES)
                .put(signer.sign(extend(entry)))
                .array();
    }

    boolean verify(Entry entry, byte @Nullable [] extraField, Peer signer) {
        if (extraField == null || extraField.length < 4 + SIGNATURE_BYTES) {
            return false;
        }
        try {
            Signature signature = Signature.getInstance("Ed25519");
            signature.initVerify(KeyFactory.getInstance("Ed25519")
                    .generatePublic(new X509EncodedKeySpec(Base64.getDecoder().decode(signer.signingKey()))));
            signature.update(extend(entry));
            return signature.verify(Arrays.copyOfRange(extraField, 4, 4 + SIGNATURE_BYTES));
        } catch (GeneralSecurityException | IllegalArgumentException notAKeyOrSignature) {
            return false;
        }
    }

    private byte[] extend(Entry entry) {
        MessageDigest digest = Ids.sha256();
        digest.update(link);
        digest.update(Ids.sha256().digest(entry.name().getBytes(UTF_8)));
        link = digest.digest(entry.content());
        return link;
    }
}
