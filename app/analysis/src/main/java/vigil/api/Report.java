package vigil.api;

import java.nio.file.Path;
import vigil.json.Json;
import vigil.report.Answer;
import vigil.report.SavedReport;

/** A result as the commands give it: a page, a summary in text, and JSON. */
public final class Report {
    private final Answer answer;

    Report(Answer answer) {
        this.answer = answer;
    }

    /** One printable page that needs no other file. */
    public String html() {
        return VigilException.from(() -> answer.report().html());
    }

    /** Writes the page, all or nothing. It replaces an earlier page, and no other file. Returns the absolute path. */
    public Path write(Path file) {
        return VigilException.from(() -> {
            Path page = SavedReport.checked(file);
            answer.report().write(page);
            return page;
        });
    }

    /** The summary, in lines for a terminal. Its wording may change between releases. */
    public String text() {
        return String.join("\n", answer.text());
    }

    /** One object, with the keys that the command prints under {@code --json}. */
    public String json() {
        return Json.write(answer.json());
    }
}
