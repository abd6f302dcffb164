package vigil.formats.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import java.util.Optional;
import vigil.formats.text.TextFiles;

/** Files that people mistake for recordings, most often after a failed download. */
public final class WrongFiles {
    private WrongFiles() {}

    public static void refuseKnown(Reading reading, byte[] head) {
        Optional<String> cause = cause(head);
        if (cause.isPresent()) {
            throw reading.refusal(cause.get());
        }
    }

    /** A format that goes by a loose sign, which a web page may show too, leaves such files alone. */
    public static boolean isKnown(byte[] head) {
        return cause(head).isPresent();
    }

    private static Optional<String> cause(byte[] head) {
        String bytes = new String(head, ISO_8859_1);
        String text = TextFiles.decode(head).strip().toLowerCase(Locale.ROOT);
        if (head.length == 0) {
            return Optional.of("the file is empty. Copy it again from its source.");
        } else if (text.startsWith("version https://git-lfs")) {
            return Optional.of("it is a Git LFS pointer, not the recording. Fetch that with 'git lfs pull'.");
        } else if (text.startsWith("/annex/objects/") || text.contains(".git/annex/objects/")) {
            return Optional.of("it is a git-annex pointer, not the recording. Fetch that with 'git annex get'.");
        } else if (text.startsWith("<") && (text.contains("html") || text.startsWith("<?xml"))) {
            return Optional.of("it is a web page (HTML or XML), not an EEG recording. Download the file again.");
        } else if (bytes.startsWith("PK\3\4") || bytes.startsWith("\037\213")) {
            return Optional.of("it is a compressed archive or a workbook. Unpack it, or save the sheet as CSV.");
        } else if (text.startsWith("[192,")) {
            return Optional.of("it lists raw ADS1299 frames without their gain, so its scale is unknown. Convert it"
                    + " to a table of microvolts.");
        } else if (bytes.startsWith("\357\273\2770       ")) {
            return Optional.of(TransferDamage.cause("an editor saved it as text"));
        } else if (bytes.startsWith("%PDF")) {
            return Optional.of("it is a PDF document, not an EEG recording.");
        }
        return Optional.empty();
    }
}
