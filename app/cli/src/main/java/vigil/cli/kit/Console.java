package vigil.cli.kit;

import java.io.PrintWriter;
import java.util.Map;
import vigil.json.Json;

/**
 * One run's link to the outside. Results go to {@code out}; progress, notes and warnings to {@code err}.
 *
 * @param terminal whether a person is watching, so that progress may redraw its line
 */
public record Console(PrintWriter out, PrintWriter err, Map<String, String> environment, boolean terminal) {
    public void print(String line) {
        out.println(printable(line));
    }

    /** Prints maps, lists, strings, numbers and booleans as one line. */
    public void printJson(Object value) {
        out.println(Json.write(value));
    }

    public void note(String line) {
        err.println(printable(line));
    }

    public void warn(String warning) {
        note("Warning: " + warning);
    }

    /** Close it before printing anything else. */
    public ProgressLine progress(String task) {
        return new ProgressLine(task, terminal ? err : null);
    }

    /** Text from a file's header must not be able to steer the terminal. */
    private static String printable(String text) {
        StringBuilder safe = new StringBuilder(text);
        for (int i = 0; i < safe.length(); i++) {
            char c = safe.charAt(i);
            if (Character.isISOControl(c) && c != '\n' && c != '\t') {
                safe.setCharAt(i, '?');
            }
        }
        return safe.toString();
    }
}
