package vigil.report.markers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vigil.analysis.Analysis;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerFamily;
import vigil.dsp.markers.background.BackgroundDetail;
import vigil.dsp.markers.catalog.Families;
import vigil.dsp.markers.network.NetworkDetail;
import vigil.dsp.markers.power.AbcdDetail;
import vigil.dsp.markers.rhythm.AcwDetail;
import vigil.dsp.markers.rhythm.PeakDetail;
import vigil.dsp.markers.rhythm.SpectrumDetail;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.Table;
import vigil.report.Tone;

/** What the marker families add to the report on a recording: a few findings for its summary, and a section each. */
public final class MarkerSections {
    private final Analysis analysis;

    private MarkerSections(Analysis analysis) {
        this.analysis = analysis;
    }

    public static MarkerSections of(Analysis analysis) {
        return new MarkerSections(analysis);
    }

    /** Topic → a sentence or two in plain words. */
    public Map<String, String> findings() {
        return PlainFindings.of(analysis.findings());
    }

    /** One for each family that was asked for and has values, then one for those that have none. */
    public List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        Map<String, String> missing = new LinkedHashMap<>();
        for (MarkerFamily family : Families.ALL) {
            FamilyResult shown = analysis.shown().byFamily().get(family.name());
            String reason = analysis.findings().unavailable().get(family.name());
            if (reason != null) {
                missing.merge(reason, family.title(), (others, title) -> others + "; " + title);
            } else if (shown != null) {
                sections.add(section(family, shown, sections.isEmpty()));
            }
        }
        Table reasons = new Table("Markers", "Why not");
        missing.forEach((reason, titles) -> reasons.row(titles, reason));
        sections.add(new Section("Not measured").table(reasons));
        return sections;
    }

    private Section section(MarkerFamily family, FamilyResult shown, boolean first) {
        Section section = new Section(family.title());
        if (first && !analysis.windows().isEmpty()) {
            double rateHz = analysis.info().rateHz();
            section.note(
                    Tone.INFO,
                    "From here on, tables sum up the whole recording, and figures show its cleanest window: "
                            + Numbers.clock(analysis.shown().span().start() / rateHz) + " to "
                            + Numbers.clock(analysis.shown().span().end() / rateHz) + ".");
        }
        shown.warnings().forEach(warning -> section.note(Tone.CAUTION, warning));
        List<String> rebuilt = analysis.shown().cleaned().interpolated();
        shown.detail(SpectrumDetail.class)
                .ifPresent(detail -> RhythmFigures.addSpectra(section, detail, shown, rebuilt));
        shown.detail(PeakDetail.class).ifPresent(detail -> RhythmFigures.addPeaks(section, detail));
        shown.detail(AcwDetail.class).ifPresent(detail -> RhythmFigures.addAutocorrelations(section, detail));
        shown.detail(NetworkDetail.class).ifPresent(detail -> NetworkFigures.add(section, detail));
        shown.detail(AbcdDetail.class).ifPresent(detail -> section.figures(BackgroundFigures.abcd(detail)));
        shown.detail(BackgroundDetail.class)
                .ifPresent(detail -> section.figures(BackgroundFigures.amplitude(
                        detail,
                        analysis.shown().span().start() / analysis.info().rateHz())));
        ScalpMaps.add(section, shown.maps(), rebuilt);
        new MarkerTables(family, analysis.findings()).addTo(section);
        return section;
    }
}
