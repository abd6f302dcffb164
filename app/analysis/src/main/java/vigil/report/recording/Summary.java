package vigil.report.recording;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vigil.analysis.Analysis;
import vigil.analysis.Quality;
import vigil.analysis.ReviewNote;
import vigil.dsp.signal.ChannelKind;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.Span;
import vigil.models.card.ModelFile;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.Tone;
import vigil.report.markers.MarkerSections;

/** The first screen: how far the recording can be trusted, then what it shows. */
final class Summary {
    private static final double POOR_CLEAN_SHARE = 0.5;
    private static final int MOST_CHANNELS_NAMED = 4;
    private static final int MOST_MODELS = 3;
    /** In characters; about two lines. */
    private static final int LONGEST_WARNINGS = 220;

    private Summary() {}

    static Section of(Analysis analysis) {
        Section section = new Section("Summary").facts(facts(analysis));
        List<String> cautions = cautions(analysis);
        if (!cautions.isEmpty()) {
            section.note(Tone.CAUTION, "Read with care.", String.join(" ", cautions));
        }
        Map<String, String> findings = new LinkedHashMap<>();
        if (analysis.findings().review().isEmpty()) {
            findings.put("For review", ReviewNote.of(analysis).text());
        }
        findings.putAll(MarkerSections.of(analysis).findings());
        analysis.models().stream()
                .map(ModelFile::card)
                .filter(card -> !ModelSection.isScreen(card))
                .limit(MOST_MODELS)
                .forEach(card -> findings.put("Model: " + card.name(), ModelSection.sentence(card, analysis)));
        return section.findings(findings);
    }

    private static Map<String, String> facts(Analysis analysis) {
        RecordingInfo info = analysis.info();
        Quality quality = analysis.findings().quality();
        Map<String, String> facts = new LinkedHashMap<>();
        if (analysis.span().length() == info.samples()) {
            facts.put("Length", Numbers.duration(analysis.seconds()));
        } else {
            facts.put("Stretch analysed", times(analysis.span(), info.rateHz()));
        }
        int channels = info.labels(ChannelKind.EEG).size();
        facts.put("EEG", Numbers.count(channels, "channel") + ", " + Numbers.brief(info.rateHz()) + " Hz");
        if (!analysis.settings().cleaning().cleans()) {
            facts.put("Cleaning", "switched off");
            return facts;
        }
        facts.put(
                "Clean time",
                Numbers.duration(quality.cleanSeconds()) + " (" + Numbers.percent(cleanShare(analysis)) + ")");
        List<String> bad = List.copyOf(quality.badChannels().keySet());
        facts.put(
                "Bad channels",
                bad.isEmpty()
                        ? "none"
                        : bad.size() > MOST_CHANNELS_NAMED ? Integer.toString(bad.size()) : String.join(", ", bad));
        int removed = quality.removedComponents().size();
        facts.put("Artefacts removed", removed == 0 ? "none" : Numbers.count(removed, "component"));
        return facts;
    }

    private static List<String> cautions(Analysis analysis) {
        List<String> cautions = new ArrayList<>();
        RecordingInfo part = analysis.info().slice(analysis.span());
        int channels = part.labels(ChannelKind.EEG).size();
        int bad = analysis.findings().quality().badChannels().size();
        if (!analysis.settings().cleaning().cleans()) {
            cautions.add("Nothing was cleaned, so blinks, movement and bad channels count as EEG.");
        } else if (cleanShare(analysis) < POOR_CLEAN_SHARE) {
            cautions.add("Only " + Numbers.percent(cleanShare(analysis)) + " of the time is clean.");
        }
        if (4L * bad > channels) {
            cautions.add(bad + " of " + Numbers.count(channels, "channel") + " could not be used.");
        }
        if (part.lostSamples() > 0) {
            cautions.add(Numbers.duration(part.lostSamples() / part.rateHz()) + " of signal is missing, in "
                    + Numbers.count(part.gaps().size(), "gap") + ".");
        }
        String warnings = String.join(" ", analysis.warnings());
        if (warnings.length() > LONGEST_WARNINGS) {
            cautions.add("See " + Numbers.count(analysis.warnings().size(), "warning") + " under Signal quality.");
        } else if (!warnings.isEmpty()) {
            cautions.add(warnings);
        }
        return cautions;
    }

    static String times(Span span, double rateHz) {
        return Numbers.clock(span.start() / rateHz) + " to " + Numbers.clock(span.end() / rateHz);
    }

    private static double cleanShare(Analysis analysis) {
        return Math.min(1, analysis.findings().quality().cleanSeconds() / analysis.seconds());
    }
}
