package vigil.benchmarks.erp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import vigil.dsp.Progress;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.erp.EventNames;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;
import vigil.erp.ErpAnalysis;
import vigil.erp.Verdict;
import vigil.formats.RecordingFiles;

/** How often the whole P300 test detects a response where there is none. The argument is the runs for each row. */
public final class FalseDetections {
    private static final EventNames NAMES = new EventNames(List.of("2"), List.of("1"));
    private static final int RESTING_PEOPLE = 6;

    private FalseDetections() {}

    public static void main(String[] args) {
        int runs = args.length > 0 ? Integer.parseInt(args[0]) : 200;
        Recording oddball = read("p300-muse/data_2017-02-04-15_45_13.csv");
        List<Recording> rests = IntStream.range(0, RESTING_PEOPLE)
                .mapToObj(person -> read("eegmat/Subject0" + person + "_1.edf"))
                .toList();
        Function<Random, Recording> anyRest = random -> rests.get(random.nextInt(rests.size()));
        System.out.println("| No response is there | Runs | Detected |\n|---|---|---|");
        row("A P300 run with shuffled labels", runs, random -> shuffled(oddball, random));
        row(
                "Rest, invented events in random order",
                runs,
                random -> shuffled(inTurn(anyRest.apply(random), 5, random), random));
        row("Rest, invented events strictly in turn", runs, random -> inTurn(anyRest.apply(random), 2, random));
    }

    private static void row(String name, int runs, Function<Random, Recording> draw) {
        Random random = new Random(1);
        int tested = 0;
        int detected = 0;
        for (int seed = 1; seed <= runs; seed++) {
            CleaningSettings settings = CleaningSettings.of(CleaningSettings.Mode.STANDARD, seed);
            Verdict verdict = ErpAnalysis.of(List.of(draw.apply(random)), NAMES, settings, Progress.NONE)
                    .verdict();
            if (verdict instanceof Verdict.Tested result) {
                tested++;
                detected += result.outcome().detected() ? 1 : 0;
            }
        }
        System.out.printf(
                Locale.ROOT, "| %s | %d | %d (%.1f%%) |%n", name, tested, detected, 100.0 * detected / tested);
    }

    /** Flashes at a steady pace of 0.3 to 0.9 s, of which every n-th is a target. */
    private static Recording inTurn(Recording rest, int every, Random random) {
        double start = 1 + random.nextDouble();
        double pace = 0.3 + 0.6 * random.nextDouble();
        return withEvents(
                rest,
                IntStream.range(0, 180)
                        .mapToObj(i -> Event.at(start + i * pace, i % every == 0 ? "2" : "1"))
                        .toList());
    }

    private static Recording shuffled(Recording recording, Random random) {
        List<Event> events = recording.info().events();
        List<Event> donors = new ArrayList<>(events);
        Collections.shuffle(donors, random);
        return withEvents(
                recording,
                IntStream.range(0, events.size())
                        .mapToObj(i -> Event.at(
                                events.get(i).onsetSeconds(), donors.get(i).text()))
                        .toList());
    }

    private static Recording withEvents(Recording recording, List<Event> events) {
        return new Recording(recording.info().withEvents(events), recording.data());
    }

    private static Recording read(String relative) {
        try (RecordingSource source = RecordingFiles.open(Path.of(System.getProperty("vigil.data"), relative))) {
            return source.readAll();
        }
    }
}
