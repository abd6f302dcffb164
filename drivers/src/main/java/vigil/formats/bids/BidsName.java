package vigil.formats.bids;

import java.nio.file.Path;
import java.text.Normalizer;
import vigil.dsp.UnusableInputException;

/**
 * Where a recording goes in a data set. BIDS allows only letters and digits in these, so the rest is dropped.
 *
 * @param session empty for none
 */
public record BidsName(String subject, String session, String task) {
    public BidsName {
        subject = label("subject", subject.replaceFirst("^sub-", ""));
        session = session.isEmpty() ? "" : label("session", session.replaceFirst("^ses-", ""));
        task = label("task", task);
    }

    String participant() {
        return "sub-" + subject;
    }

    /** The file with that ending, such as {@code eeg.json}. */
    public Path file(Path dataSet, String ending) {
        Path folder = dataSet.resolve(participant());
        String stem = participant();
        if (!session.isEmpty()) {
            folder = folder.resolve("ses-" + session);
            stem += "_ses-" + session;
        }
        return folder.resolve("eeg").resolve(stem + "_task-" + task + "_" + ending);
    }

    private static String label(String what, String text) {
        String label = Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("[^A-Za-z0-9]", "");
        if (label.isEmpty() || label.length() > 64) {
            throw new UnusableInputException("A BIDS " + what + " needs 1 to 64 letters or digits, which '" + text
                    + "' does not have. Give one with --" + what + ".");
        }
        return label;
    }
}
