package vigil.clinical.sheet;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import vigil.dsp.UnusableInputException;

/** What is wrong with a spreadsheet, collected so that one attempt shows it all. */
final class Remarks {
    private static final int PROBLEMS_SHOWN = 10;

    private final Path file;
    private final Set<String> problems = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    Remarks(Path file) {
        this.file = file;
    }

    void warn(String sentence) {
        warnings.add(sentence);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Runs a step for one row, and notes what it refuses. */
    void check(long row, Runnable step) {
        try {
            step.run();
        } catch (UnusableInputException problem) {
            problems.add("row " + row + ": " + problem.getMessage());
        }
    }

    void refuseIfProblems() {
        if (problems.size() == 1) {
            throw refusal(problems.iterator().next());
        } else if (!problems.isEmpty()) {
            throw refusal("it has " + problems.size() + " problems."
                    + problems.stream()
                            .limit(PROBLEMS_SHOWN)
                            .map(problem -> "\n  " + problem)
                            .collect(Collectors.joining())
                    + (problems.size() > PROBLEMS_SHOWN
                            ? "\n  and " + (problems.size() - PROBLEMS_SHOWN) + " more."
                            : ""));
        }
    }

    UnusableInputException refusal(String cause) {
        return new UnusableInputException("Nothing was imported from " + file + ": " + cause);
    }
}
