package vigil.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One result in each form in which it is given. Commands, screens and the API hand it over without knowing its kind. */
public interface Answer {
    /** The keys that scripts read, in a new map that the caller may add to. */
    Map<String, @Nullable Object> json();

    /** Lines for a terminal, without the warnings. */
    List<String> text();

    Report report();

    List<String> warnings();

    /** The last line on a terminal when no report was written. Empty for none. */
    default String whereToSeeMore() {
        return "";
    }
}
