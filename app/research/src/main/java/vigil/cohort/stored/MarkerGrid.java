package vigil.cohort.stored;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.analysis.Screening;
import vigil.cohort.table.CohortTable;
import vigil.cohort.table.Column;
import vigil.dsp.markers.Departure;
import vigil.dsp.markers.MarkerValue;

/**
 * Marker columns, filled from stored analyses. A hub holds millions of values, so they stream from the JSON straight
 * into arrays. Any thread may add a row.
 */
final class MarkerGrid {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();
    private static final String CLEAN_SECONDS = "clean_seconds";

    private final int rows;
    private final List<String> families;
    private final Map<String, Cells> markers = new HashMap<>();
    private final double[] cleanSeconds;
    private final boolean[] filled;
    private final List<Screening> screenings;

    /** Where a marker first appears: the same whichever recording's analysis happens to end first. */
    private static final class Cells {
        long firstSeen = Long.MAX_VALUE;
        double @Nullable [] numbers;
        String @Nullable [] words;
    }

    MarkerGrid(int rows, List<String> families) {
        this.rows = rows;
        this.families = families;
        cleanSeconds = blankNumbers();
        filled = new boolean[rows];
        screenings = new ArrayList<>(Collections.nCopies(rows, Screening.UNKNOWN));
    }

    synchronized void read(int row, String analysisJson) {
        Map<String, MarkerValue> screened = new HashMap<>();
        double reviewShare = Double.NaN;
        try (JsonParser json = JSON.createParser(analysisJson)) {
            json.nextToken();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                if (json.nextToken().isNumeric() && key.equals(CohortTable.REVIEW_SHARE)) {
                    reviewShare = json.getDoubleValue();
                } else if (key.equals("markers")) {
                    readMarkers(row, json, screened);
                } else if (key.equals("quality")) {
                    readQuality(row, json);
                    break;
                } else {
                    json.skipChildren();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        screenings.set(row, Screening.of(screened, reviewShare));
    }

    synchronized List<Screening> screenings() {
        return List.copyOf(screenings);
    }

    synchronized boolean isBare(int row) {
        return !filled[row];
    }

    /** Family by family. */
    synchronized List<Column> columns() {
        Stream<Column> found = markers.entrySet().stream()
                .filter(marker -> family(marker.getKey()) >= 0)
                .sorted(Comparator.<Map.Entry<String, Cells>>comparingInt(marker -> family(marker.getKey()))
                        .thenComparingLong(marker -> marker.getValue().firstSeen))
                .map(marker -> column(marker.getKey(), marker.getValue()));
        return Stream.concat(Stream.of(Column.ofNumbers(CLEAN_SECONDS, cleanSeconds)), found)
                .toList();
    }

    private void readMarkers(int row, JsonParser json, Map<String, MarkerValue> screened) throws IOException {
        long place = (long) row << Integer.SIZE;
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            boolean word = json.nextToken() == JsonToken.VALUE_STRING;
            if (Departure.MARKERS.contains(name)) {
                screened.put(name, word ? MarkerValue.of(json.getText()) : MarkerValue.of(json.getDoubleValue()));
            }
            Cells cells = markers.get(name);
            if (cells == null) {
                cells = cells(name, word);
                markers.put(name, cells);
            }
            cells.firstSeen = Math.min(cells.firstSeen, place++);
            if (cells.words != null) {
                cells.words[row] = json.getText();
                filled[row] = true;
            } else if (cells.numbers != null && !word) {
                cells.numbers[row] = json.getDoubleValue();
                filled[row] = true;
            }
        }
    }

    private void readQuality(int row, JsonParser json) throws IOException {
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            if (json.nextToken().isNumeric() && key.equals(CLEAN_SECONDS)) {
                cleanSeconds[row] = json.getDoubleValue();
            }
            json.skipChildren();
        }
    }

    /** A marker that is not wanted gets no room. */
    private Cells cells(String name, boolean word) {
        Cells cells = new Cells();
        if (family(name) >= 0 && word) {
            cells.words = Collections.nCopies(rows, "").toArray(String[]::new);
        } else if (family(name) >= 0) {
            cells.numbers = blankNumbers();
        }
        return cells;
    }

    private static Column column(String name, Cells cells) {
        return cells.words != null
                ? Column.ofWords(name, Arrays.asList(cells.words))
                : Column.ofNumbers(name, Objects.requireNonNull(cells.numbers));
    }

    private int family(String marker) {
        return families.indexOf(marker.substring(0, Math.max(0, marker.indexOf('.'))));
    }

    private double[] blankNumbers() {
        double[] numbers = new double[rows];
        Arrays.fill(numbers, Double.NaN);
        return numbers;
    }
}
