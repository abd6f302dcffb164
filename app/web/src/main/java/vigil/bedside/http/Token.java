package vigil.bedside.http;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Locale;
import java.util.stream.Collectors;
import vigil.dsp.FailureException;
import vigil.io.WholeFile;

/** The secret that admits a viewer: 80 random bits, spelt so that a person can copy them from a screen. */
public final class Token {
    /** No 0, 1, I or O. */
    private static final String ALPHABET = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ";

    private static final int LENGTH = 16;

    private final String letters;

    private Token(String letters) {
        this.letters = letters;
    }

    public static Token random() {
        return new Token(new SecureRandom()
                .ints(LENGTH, 0, ALPHABET.length())
                .mapToObj(index -> ALPHABET.substring(index, index + 1))
                .collect(Collectors.joining()));
    }

    /** Reads the file, or makes it for its owner's eyes only, so that viewers stay admitted over a restart. */
    public static Token keptIn(Path file) {
        try {
            String kept = Files.exists(file) ? bare(Files.readString(file, StandardCharsets.ISO_8859_1)) : "";
            if (kept.matches("[" + ALPHABET + "]{" + LENGTH + "}")) {
                return new Token(kept);
            }
            Token token = random();
            WholeFile.writeSecret(file, token.text() + "\n");
            return token;
        } catch (IOException e) {
            throw new FailureException(
                    "Cannot keep the page's token in " + file + ". Check that the folder may be written to.", e);
        }
    }

    /** In groups of four. */
    public String text() {
        return letters.replaceAll("(.{4})(?!$)", "$1-");
    }

    /** Letter case, spaces and dashes do not matter. Takes the same time wherever the first difference lies. */
    boolean matches(String offered) {
        return MessageDigest.isEqual(
                letters.getBytes(StandardCharsets.UTF_8), bare(offered).getBytes(StandardCharsets.UTF_8));
    }

    private static String bare(String text) {
        return text.replaceAll("[\\s-]", "").toUpperCase(Locale.ROOT);
    }
}
