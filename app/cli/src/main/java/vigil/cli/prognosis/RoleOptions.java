package vigil.cli.prognosis;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import vigil.cohort.prognosis.Roles;
import vigil.dsp.erp.EventNames;

/** How task and resting recordings that Vigil's protocols did not make are recognised, as a mixin. */
final class RoleOptions {
    @Option(names = "--target-event", paramLabel = "EVENT", description = "The event of a target (default: target).")
    private List<String> targets = new ArrayList<>();

    @Option(
            names = "--nontarget-event",
            paramLabel = "EVENT",
            description = "That of a non-target (default: nontarget).")
    private List<String> nontargets = new ArrayList<>();

    @Option(
            names = "--rest-label",
            paramLabel = "WORD",
            defaultValue = "rest",
            description = "A word in the label of resting recordings (default: ${DEFAULT-VALUE}).")
    private String restLabel;

    Roles value() {
        return new Roles(EventNames.PROTOCOL.replacedBy(targets, nontargets), restLabel);
    }
}
