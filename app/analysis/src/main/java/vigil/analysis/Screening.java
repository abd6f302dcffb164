package vigil.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import vigil.dsp.Progress;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.Departure;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.markers.catalog.Families;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.RecordingSource;
import vigil.json.Json;
import vigil.models.library.ModelLibrary;

/**
 * What the look before cleaning found in a recording, or in several together. Internal.
 *
 * @param listed whether any stretch is listed for review
 * @param complete whether the screen for patterns ran, without which nothing found says nothing
 * @param reviewShare of the time; NaN if it is not known
 */
public record Screening(Set<Departure> departures, boolean listed, boolean complete, double reviewShare) {
    /** The {@link #flag} when the screen ran and found nothing. */
    public static final String NO = "no";

    public static final String UNSCREENED = "unscreened";
    public static final Screening UNKNOWN = new Screening(Set.of(), false, false, Double.NaN);

    /** The families that a screening reads. */
    public static final List<String> FAMILIES = Families.names().stream()
            .filter(family -> Departure.MARKERS.stream().anyMatch(marker -> marker.startsWith(family + ".")))
            .toList();

    private static final String LISTED = "listed";

    public Screening {
        departures = Set.copyOf(departures);
    }

    public static Screening of(Map<String, MarkerValue> markers, double reviewShare) {
        boolean complete = markers.containsKey(Departure.PATTERN_SHARE);
        boolean listed = reviewShare > 0;
        return new Screening(Departure.of(markers), listed, complete, complete || listed ? reviewShare : Double.NaN);
    }

    /** Reads the signal without cleaning it. Of the settings only the channels marked as bad and the mains count. */
    public static Screening of(RecordingSource source, CleaningSettings settings, Path dataFolder) {
        if (source.info().channels().stream().noneMatch(Channel::isEeg)) {
            return UNKNOWN;
        }
        CleaningSettings none = new CleaningSettings(
                CleaningSettings.Mode.NONE, settings.seed(), null, settings.bad(), List.of(), settings.mainsHz());
        Analysis analysis = new Analyzer(new ModelLibrary(dataFolder), new AnalysisSettings(none, FAMILIES))
                .analyze(source, Stretch.WHOLE, null, Progress.NONE);
        return of(analysis.findings().markers(), analysis.reviewShare());
    }

    /**
     * From a table's row, which may hold any of these.
     *
     * @param flag a {@link #flag}, or empty
     * @param reviewShare 0 only if the screen ran
     */
    public static Screening ofRow(String flag, double reviewShare, Map<String, MarkerValue> markers) {
        List<String> words = List.of(flag.split("\\+", -1));
        Set<Departure> departures = EnumSet.allOf(Departure.class);
        departures.removeIf(departure -> !words.contains(departure.label()));
        departures.addAll(Departure.of(markers));
        // Any other word is somebody's own objection to the row.
        boolean listed = reviewShare > 0
                || (departures.isEmpty() && !List.of("", NO, UNSCREENED).contains(flag));
        boolean complete = flag.equals(NO) || reviewShare == 0 || markers.containsKey(Departure.PATTERN_SHARE);
        return new Screening(departures, listed, complete, reviewShare);
    }

    /** As the commands print it and the store keeps it. */
    public Map<String, Object> json() {
        return Json.object("review_flag", flag(), "review_share", reviewShare);
    }

    /** Whatever any of them shows, with the largest share. */
    public static Screening union(Collection<Screening> all) {
        boolean listed = all.stream().anyMatch(Screening::listed);
        boolean complete = all.stream().allMatch(Screening::complete);
        return new Screening(
                all.stream().flatMap(one -> one.departures.stream()).collect(Collectors.toSet()),
                listed,
                complete,
                all.stream()
                        .mapToDouble(Screening::reviewShare)
                        .filter(share -> share > 0 || (complete && share == 0))
                        .max()
                        .orElse(Double.NaN));
    }

    public boolean isFlagged() {
        return listed || !departures.isEmpty();
    }

    /** One word for a table: the departures joined by {@code +}, else {@code listed}, {@link #NO} or {@link #UNSCREENED}. */
    public String flag() {
        if (!departures.isEmpty()) {
            return departures.stream().sorted().map(Departure::label).collect(Collectors.joining("+"));
        }
        return listed ? LISTED : complete ? NO : UNSCREENED;
    }

    /** Why it is flagged, as clauses; none if it is not. */
    public List<String> reasons() {
        List<String> reasons = new ArrayList<>(
                departures.stream().sorted().map(Departure::clause).toList());
        if (listed && reasons.isEmpty()) {
            reasons.add("a stretch is listed for review");
        }
        return reasons;
    }
}
