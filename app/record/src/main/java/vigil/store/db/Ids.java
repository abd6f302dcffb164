package vigil.store.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Ids that need no clock and no coordination between machines. */
public final class Ids {
    private Ids() {}

    /** Sixteen hexadecimal digits. The first is a letter, so that no spreadsheet takes the id for a number. */
    public static String random() {
        long bits = Entropy.SOURCE.nextLong();
        return (char) ('a' + Entropy.SOURCE.nextInt(6))
                + HexFormat.of().toHexDigits(bits).substring(1);
    }

    /** Thirty-two hexadecimal digits that are the same wherever the parts are. */
    public static String of(@Nullable String... parts) {
        MessageDigest digest = sha256();
        for (String part : parts) {
            digest.update((part == null ? "-" : part.length() + ":" + part).getBytes(UTF_8));
        }
        return HexFormat.of().formatHex(digest.digest(), 0, 16);
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    private static final class Entropy {
        static final SecureRandom SOURCE = new SecureRandom();
    }
}
