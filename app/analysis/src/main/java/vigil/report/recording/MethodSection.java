package vigil.report.recording;

import java.util.stream.Collectors;
import vigil.analysis.Analysis;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.Table;

/** What a researcher needs to repeat the analysis, and every value under its own name. */
final class MethodSection {
    private MethodSection() {}

    static Section of(Analysis analysis) {
        String settings = analysis.settings().json().entrySet().stream()
                .map(setting ->
                        setting.getKey() + " " + setting.getValue().toString().replaceAll("^\\[|]$", ""))
                .collect(Collectors.joining(", "));
        String reference = analysis.info().origin().reference();
        Integer mainsHz = analysis.shown().cleaned().mainsHz();
        Table values = new Table("Marker", "Value");
        analysis.findings().markers().forEach((name, value) -> values.row(name, Numbers.brief(value)));
        Table missing = new Table("Marker", "Why");
        analysis.findings().unavailable().forEach(missing::row);
        return new Section("Settings and values")
                .text("Settings: " + settings + ". Reference: " + (reference == null ? "not stated" : reference)
                        + ". Mains notch: " + (mainsHz == null ? "none" : mainsHz + " Hz") + ".")
                .folded(new Section("All " + Numbers.count(values.rows().size(), "value")).table(values))
                .folded(new Section("What could not be computed, and why").table(missing));
    }
}
