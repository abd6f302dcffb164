package vigil.cli.kit;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import vigil.report.Answer;

/** The {@code --json} option, as a mixin. */
public final class JsonOption {
    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean wanted;

    public boolean wanted() {
        return wanted;
    }

    /** Prints a short result in the form that was asked for. */
    public void print(Object json, String text, Console console) {
        if (wanted) {
            console.printJson(json);
        } else {
            console.print(text);
        }
    }

    /** Prints the answer in the form that was asked for, with the place of its report if one was written. */
    public void print(Answer answer, @Nullable Path page, Console console) {
        print(answer, page, Map.of(), console);
    }

    /** With more keys at the end of the JSON, such as other files that were written. */
    public void print(Answer answer, @Nullable Path page, Map<String, ?> moreKeys, Console console) {
        if (wanted) {
            Map<String, @Nullable Object> json = answer.json();
            if (page != null) {
                json.put("report", page);
            }
            json.putAll(moreKeys);
            console.printJson(json);
        } else {
            answer.text().forEach(console::print);
            String last = page != null ? "Report: " + page : answer.whereToSeeMore();
            last.lines().forEach(console::print);
        }
    }
}
