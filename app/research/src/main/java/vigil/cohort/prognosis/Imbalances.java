package vigil.cohort.prognosis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import vigil.cohort.table.Names;
import vigil.models.prognosis.samples.Setup;
import vigil.models.prognosis.samples.Study;

/** Differences in how patients were recorded, which a classifier could learn in place of the brain's. */
final class Imbalances {
    private Imbalances() {}

    static List<String> of(Study study) {
        List<String> warnings = new ArrayList<>();
        Setup setup = study.setup();
        if (setup.simulated()) {
            warnings.add(
                    study.examinations().allMatch(one -> one.setup().simulated())
                            ? "These data are simulated."
                            : "Simulated recordings are mixed with real ones. Leave them out with --where simulated=no.");
        }
        if (setup.references().size() > 1) {
            warnings.add("The recordings have different references (" + Names.some(setup.references())
                    + "), which can pass for a difference between patients. Choose one with --where reference=...");
        }
        if (setup.protocols().size() > 1) {
            warnings.add("One model pools several protocols, and may learn which one a patient had. With the"
                    + " predicted outcome were: "
                    + setup.protocols().stream().map(name -> tally(study, name)).collect(Collectors.joining(", "))
                    + ".");
        }
        List<String> filled = study.members().stream()
                .filter(member ->
                        !member.examination().lacking(study.channels()).isEmpty())
                .map(Study.Member::patient)
                .toList();
        if (!filled.isEmpty()) {
            warnings.add("A missing or bad channel was filled with the training mean for " + Names.some(filled) + ".");
        }
        return warnings;
    }

    private static String tally(Study study, String protocol) {
        List<Study.Member> own = study.members().stream()
                .filter(member -> member.examination().setup().protocols().contains(protocol))
                .toList();
        return own.stream().filter(Study.Member::positive).count() + " of " + own.size() + " on " + protocol;
    }
}
