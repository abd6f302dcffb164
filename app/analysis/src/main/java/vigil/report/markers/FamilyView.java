package vigil.report.markers;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.analysis.Analysis;
import vigil.dsp.markers.FamilyResult;
import vigil.report.Section;
import vigil.report.chart.Axis;

/**
 * What a marker family adds to a report besides its tables and scalp maps: figures, and a sentence for the summary. A
 * new one gets a line in {@link MarkerSections}.
 */
abstract class FamilyView {
    static final Axis FREQUENCY = Axis.of("Frequency (Hz)");
    static final Axis DENSITY = Axis.log("Power (µV²/Hz)");

    final String family;
    /** What heads its sentence, or null if it never has one. */
    final @Nullable String topic;

    FamilyView(String family, @Nullable String topic) {
        this.family = family;
        this.topic = topic;
    }

    /** It describes the EEG; what that means for the person is for the reader to judge. */
    Optional<String> sentence(Markers markers) {
        return Optional.empty();
    }

    /** The result is that of the window which the report shows. One without a detail is not drawn. */
    void draw(Section section, FamilyResult shown, Analysis analysis) {}

    /** How the tables give a marker whose value is that word. */
    String word(String marker, String word, Markers markers) {
        return word;
    }

    static Optional<String> joined(Stream<Optional<String>> parts, String separator) {
        return parts.flatMap(Optional::stream).reduce((first, second) -> first + separator + second);
    }

    static String regionTitle(String region, List<String> channels) {
        return ScalpMaps.capitalised(region) + " (" + String.join(", ", channels) + ")";
    }
}
