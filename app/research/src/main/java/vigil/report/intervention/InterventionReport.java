package vigil.report.intervention;

import org.jspecify.annotations.Nullable;
import vigil.models.intervention.Contrast;
import vigil.models.intervention.Intervention;
import vigil.models.intervention.Verdict;
import vigil.report.Numbers;
import vigil.report.Report;
import vigil.report.Section;
import vigil.report.Tone;

/** Puts the page together: the conclusion, the scores, the explanation, the power, the control, and the data. */
public final class InterventionReport {
    private InterventionReport() {}

    public static Report of(Intervention result, @Nullable String patient) {
        Conclusion conclusion = new Conclusion(result);
        Section summary = new Section("Summary")
                .note(result.verdict() == Verdict.CONFOUNDED ? Tone.CAUTION : Tone.FINDING, conclusion.headline())
                .findings(conclusion.findings());
        result.warnings().forEach(warning -> summary.note(Tone.CAUTION, warning));
        Section explanation = new Section("What the network went by");
        Section power = new Section("Change in power");
        if (result.verdict() == Verdict.NOT_SHOWN) {
            explanation.note(
                    Tone.CAUTION,
                    "No consistent change was shown, so these figures explain noise or the single days, not an effect.");
        }
        return new Report("Did the EEG change with the treatment?")
                .subtitle((patient == null ? "" : "Patient " + patient + ": ")
                        + Numbers.count(result.study().before().size(), "recording") + " before and "
                        + result.study().after().size() + " after")
                .simulated(result.study().simulated())
                .add(summary)
                .add(ScoreFigures.section(conclusion))
                .add(RelevanceFigures.addTo(explanation, result.treatment()))
                .add(new PowerFigures(result.treatment(), "Before", "After").addTo(power))
                .add(control(result))
                .add(DataSections.cleaning(result.study()))
                .add(DataSections.methods(result));
    }

    private static Section control(Intervention result) {
        Contrast control = result.control();
        Section section = new Section(Conclusion.CONTROL);
        if (control == null) {
            return section;
        }
        PowerFigures power = new PowerFigures(control, "First", "Second");
        return section.text(
                        "The same analysis of " + result.study().before().get(0).name() + " against "
                                + result.study().before().get(1).name()
                                + ", with no treatment between them. An effect of the treatment should be larger than the changes here.")
                .table(power.table())
                .folded(RelevanceFigures.addTo(new Section("What the control's network went by"), control))
                .folded(new Section("The control's spectra").figures(power.spectra()));
    }
}
