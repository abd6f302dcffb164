package vigil.report.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import vigil.analysis.Analysis;
import vigil.analysis.Findings;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.markers.rhythm.BandShares;
import vigil.recorder.live.TrendPoint;

/** Named values over time, under the names of the live trend, whether they come from it or from analysed windows. */
final class Course {
    static final String PROBABILITY = ".probability";

    /** About one to a pixel; a day's trend has 17,000. */
    private static final int MOST_POINTS = 720;

    private final List<Double> seconds = new ArrayList<>();
    private final List<Map<String, Double>> points = new ArrayList<>();

    private Course() {}

    static Course ofTrend(Analysis analysis, List<TrendPoint> trend) {
        List<TrendPoint> within = trend.stream()
                .filter(point -> point.sample() > analysis.span().start()
                        && point.sample() <= analysis.span().end())
                .toList();
        Course course = new Course();
        int step = (within.size() + MOST_POINTS - 1) / MOST_POINTS;
        for (int first = 0; first < within.size(); first += step) {
            List<TrendPoint> group = within.subList(first, Math.min(within.size(), first + step));
            course.seconds.add(
                    group.get(group.size() / 2).sample() / analysis.info().rateHz());
            course.points.add(group.stream()
                    .flatMap(point -> point.values().entrySet().stream())
                    .collect(
                            Collectors.groupingBy(Map.Entry::getKey, Collectors.averagingDouble(Map.Entry::getValue))));
        }
        return course;
    }

    static Course ofWindows(Analysis analysis) {
        Course course = new Course();
        double rateHz = analysis.info().rateHz();
        for (Analysis.Window window : analysis.windows()) {
            Map<String, Double> values = values(window.findings());
            values.put(
                    "quality",
                    window.findings().quality().cleanSeconds()
                            * rateHz
                            / window.span().length());
            course.seconds.add((window.span().start() + window.span().end()) / 2.0 / rateHz);
            course.points.add(values);
        }
        return course;
    }

    /** Band shares are averaged over the channels. */
    private static Map<String, Double> values(Findings findings) {
        Map<String, List<Double>> found = new HashMap<>();
        findings.markers().forEach((name, value) -> {
            String last = name.substring(name.lastIndexOf('.') + 1);
            boolean share = name.startsWith("spectrum.") && BandShares.BANDS.contains(last);
            if (value instanceof MarkerValue.Numeric number && (share || name.endsWith(PROBABILITY))) {
                found.computeIfAbsent(share ? last : name, key -> new ArrayList<>())
                        .add(number.value());
            }
        });
        Map<String, Double> means = new HashMap<>();
        found.forEach((name, values) -> means.put(name, values.stream().collect(Collectors.averagingDouble(x -> x))));
        return means;
    }

    int size() {
        return points.size();
    }

    double[] seconds() {
        return seconds.stream().mapToDouble(time -> time).toArray();
    }

    List<String> names() {
        return points.stream()
                .flatMap(point -> point.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** NaN where there was no value. */
    double[] series(String name) {
        return points.stream()
                .mapToDouble(point -> point.getOrDefault(name, Double.NaN))
                .toArray();
    }
}
