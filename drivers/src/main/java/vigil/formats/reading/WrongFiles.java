package vigil.formats.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import vigil.formats.text.TextFiles;

/** Files that people mistake for recordings, most often after a failed download. */
public final class WrongFiles {
    private WrongFiles() {}

    public static void refuseKnown(Reading reading, byte[] head) {
        String bytes = new String(head, ISO_8859_1);
        String text = TextFiles.decode(head).strip().toLowerCase(Locale.ROOT);
        if (head.length == 0) {
            throw reading.refusal("the file is empty. Copy it again from its source.");
        } else if (text.startsWith("version https://git-lfs")) {
            throw reading.refusal("it is a Git LFS pointer, not the recording. Fetch that with 'git lfs pull'.");
        } else if (text.startsWith("/annex/objects/") || text.contains(".git/annex/objects/")) {
            throw reading.refusal("it is a git-annex pointer, not the recording. Fetch that with 'git annex get'.");
        } else if (text.startsWith("<") && (text.contains("html") || text.startsWith("<?xml"))) {
            throw reading.refusal("it is a web page (HTML or XML), not an EEG recording. Download the file again.");
        } else if (bytes.startsWith("PK\3\4") || bytes.startsWith("\037\213")) {
            throw reading.refusal("it is a compressed archive or a workbook. Unpack it, or save the sheet as CSV.");
        } else if (text.startsWith("[192,")) {
            throw reading.refusal("it lists raw ADS1299 frames without their gain, so its scale is unknown. Convert it"
                    + " to a table of microvolts.");
        } else if (bytes.startsWith("\357\273\2770       ")) {
            throw TransferDamage.refusal(reading, "an editor saved it as text");
        } else if (bytes.startsWith("%PDF")) {
            throw reading.refusal("it is a PDF document, not an EEG recording.");
        }
    }
}
