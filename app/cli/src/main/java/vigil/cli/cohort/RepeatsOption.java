package vigil.cli.cohort;

import picocli.CommandLine.Option;
import vigil.cohort.rows.Repeats;

/** The {@code --repeats} option, as a mixin. */
public final class RepeatsOption {
    @Option(
            names = "--repeats",
            paramLabel = "first|last|mean",
            description = "How a patient's several recordings become one (default: first).")
    private Repeats repeats = Repeats.FIRST;

    public Repeats value() {
        return repeats;
    }
}
