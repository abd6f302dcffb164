package vigil.cli.cohort;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --markers} option, as a mixin. */
final class MarkersOption {
    @Option(
            names = {"--markers", "--marker"},
            split = ",",
            paramLabel = "NAME",
            description =
                    "Columns to use: full names, starts such as spectrum.Pz, or patterns such as '*.delta' (default: all markers).")
    private List<String> patterns = new ArrayList<>();

    List<String> patterns() {
        return patterns;
    }
}
