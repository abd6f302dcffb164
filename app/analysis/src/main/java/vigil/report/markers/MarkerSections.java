package vigil.report.markers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vigil.analysis.Analysis;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerFamily;
import vigil.dsp.markers.catalog.Families;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.Table;
import vigil.report.Tone;

/** What the marker families add to the report on a recording: a few findings for its summary, and a section each. */
public final class MarkerSections {
    /** In the order of the summary's sentences. A family without a view still gets its tables and scalp maps. */
    static final List<FamilyView> VIEWS = List.of(
            new BackgroundView(), new PeakView(), new SpectrumView(), new AcwView(), new NetworkView(), new AbcdView());

    private final Analysis analysis;

    private MarkerSections(Analysis analysis) {
        this.analysis = analysis;
    }

    public static MarkerSections of(Analysis analysis) {
        return new MarkerSections(analysis);
    }

    /** Topic → a sentence or two in plain words. */
    public Map<String, String> findings() {
        Map<String, String> sentences = new LinkedHashMap<>();
        for (FamilyView view : VIEWS) {
            String topic = view.topic;
            if (topic != null) {
                view.sentence(new Markers(analysis.findings()))
                        .or(() -> Optional.ofNullable(
                                        analysis.findings().unavailable().get(view.family))
                                .map(reason -> "Not measured. " + reason.split("(?<=\\.) ", -1)[0]))
                        .ifPresent(text -> sentences.put(topic, text));
            }
        }
        return sentences;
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
        FamilyView view = VIEWS.stream()
                .filter(one -> one.family.equals(family.name()))
                .findFirst()
                .orElse(null);
        if (view != null && shown.detail() != null) {
            view.draw(section, shown, analysis);
        }
        ScalpMaps.add(section, shown.maps(), analysis.shown().cleaned().interpolated());
        new MarkerTables(family, view, analysis.findings()).addTo(section);
        return section;
    }
}
