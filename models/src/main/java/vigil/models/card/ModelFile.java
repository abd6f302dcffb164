package vigil.models.card;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import vigil.dsp.UnusableInputException;

/**
 * A {@code .tflite} file with its card. People get them as two files side by side; sticks and the data folder hold them
 * as one zip archive. Every way in checks the card's checksum, so a damaged network never reaches the runtime.
 */
public final class ModelFile {
    /** The largest network, card or archive that is read. */
    public static final int MAX_BYTES = 16 << 20;

    private static final String NETWORK_ENTRY = "model.tflite";
    private static final String CARD_ENTRY = "card.json";
    private static final Pattern EXTENSION = Pattern.compile("\\.(tflite|json)$");

    private final ModelCard card;
    private final byte[] tflite;
    private final String sha256;

    /** The card is taken through JSON, so a fresh model is the same as one that was read back. */
    public ModelFile(ModelCard card, byte[] tflite) {
        this.tflite = tflite.clone();
        this.sha256 = checksum(tflite);
        this.card = CardJson.toCard(CardJson.parse(CardJson.write(card, sha256)));
    }

    public ModelCard card() {
        return card;
    }

    public byte[] tflite() {
        return tflite.clone();
    }

    /** Of the {@code .tflite} file, in hexadecimal. */
    public String sha256() {
        return sha256;
    }

    /** Names the model in stored results, such as {@code wakefulness@3fa9c1d20b7e}. */
    public String id() {
        return card.name() + "@" + sha256.substring(0, 12);
    }

    /** The card as it is written. */
    public Map<String, Object> json() {
        return CardJson.toMap(card, sha256);
    }

    public static ModelFile of(byte[] cardJson, byte[] tflite) {
        Fields json = CardJson.parse(cardJson);
        ModelCard card = CardJson.toCard(json);
        if (!checksum(tflite).equals(json.text(CardJson.CHECKSUM))) {
            throw new UnusableInputException("Model " + card.name() + " does not match the checksum on its card: it"
                    + " is damaged, or the card belongs to another model. Copy both again.");
        }
        return new ModelFile(card, tflite);
    }

    /** Reads an archive, or a pair of files from the name of either. */
    public static ModelFile read(Path path) throws IOException {
        if (path.toString().endsWith(".zip")) {
            return fromBytes(readSmall(path));
        } else if (!Files.exists(path)) {
            throw new NoSuchFileException(path.toString());
        } else if (!EXTENSION.matcher(path.toString()).find()) {
            throw new UnusableInputException(
                    path + " is not a model. Name a .tflite file that has its card beside it.");
        }
        Path cardPath = withExtension(path, ".json");
        if (!Files.exists(cardPath)) {
            throw new UnusableInputException("A model needs its card, and there is no " + cardPath + ". Copy it too.");
        }
        return of(readSmall(cardPath), readSmall(withExtension(path, ".tflite")));
    }

    /** Writes {@code NAME.tflite} and {@code NAME.json}, and returns the first. The path may lack the extension. */
    public Path write(Path path) throws IOException {
        Path network = withExtension(path, ".tflite");
        Files.createDirectories(network.toAbsolutePath().resolveSibling(""));
        Files.write(network, tflite);
        Files.write(withExtension(path, ".json"), CardJson.write(card, sha256));
        return network;
    }

    /** The archive. Equal models give equal bytes. */
    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            add(zip, CARD_ENTRY, CardJson.write(card, sha256));
            add(zip, NETWORK_ENTRY, tflite);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static ModelFile fromBytes(byte[] archive) {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            return of(next(zip, CARD_ENTRY), next(zip, NETWORK_ENTRY));
        } catch (IOException | IllegalArgumentException e) {
            throw new UnusableInputException("The model's archive is damaged. Copy or install it again.", e);
        }
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(content);
    }

    private static byte[] next(ZipInputStream zip, String name) throws IOException {
        ZipEntry entry = zip.getNextEntry();
        byte[] content = zip.readNBytes(MAX_BYTES);
        if (entry == null || !entry.getName().equals(name) || zip.read() >= 0) {
            throw new IOException("no " + name + " of a usable size");
        }
        return content;
    }

    private static byte[] readSmall(Path path) throws IOException {
        if (Files.size(path) > MAX_BYTES || !Files.isRegularFile(path)) {
            throw new UnusableInputException(path + " is not a model: that is a plain file of at most 16 MiB.");
        }
        return Files.readAllBytes(path);
    }

    private static Path withExtension(Path path, String extension) {
        return Path.of(EXTENSION.matcher(path.toString()).replaceFirst("") + extension);
    }

    private static String checksum(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
