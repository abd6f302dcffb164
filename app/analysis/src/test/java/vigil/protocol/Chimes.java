package vigil.protocol;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import vigil.drivers.toml.Section;
import vigil.dsp.Progress;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.erp.ProtocolEvents.Side;
import vigil.dsp.signal.RecordingSource;
import vigil.json.Json;
import vigil.protocol.Schedule.Round;
import vigil.report.Answer;
import vigil.report.Report;

/** A whole bedside test that the product does not know: a chime at a random time, a prompt, and a silent mark. */
public final class Chimes implements BedsideTest {
    /** Lists the test until the result is closed. */
    public static AutoCloseable register() {
        BedsideTests.ALL.add(new Chimes());
        return () -> BedsideTests.ALL.removeIf(Chimes.class::isInstance);
    }

    @Override
    public String name() {
        return "chimes";
    }

    @Override
    public String builtInText() {
        return "paradigm = 'chimes'\ntitle = 'Chimes'\nrounds = 6\n";
    }

    @Override
    public List<String> keys() {
        return List.of("rounds");
    }

    @Override
    public Cues read(Section protocol, Path folder) {
        int rounds = protocol.whole("rounds", 1, 10);
        Map<String, SoundSource> sounds = Map.of("chime", new SoundSource.Tone(880, 0.1));
        return seed -> {
            Random random = new Random(seed);
            return new Schedule(
                    "Keep the screen to yourself.",
                    0.5,
                    10_000,
                    Map.of(),
                    sounds,
                    List.of(),
                    Stream.generate(() -> round(random)).limit(rounds).toList());
        };
    }

    private static Round round(Random random) {
        List<Cue> cues = List.of(
                Cue.at(random.nextDouble() / 2, Side.RIGHT).playing("chime").logging("chime", null),
                Cue.at(1, Side.CENTRE)
                        .showing("<b>Clap</b> now", Map.of("color", "rgb(255, 200, 0)"), 1)
                        .logging("clap", null),
                Cue.at(2.5, Side.CENTRE).logging("quiet", null));
        return new Round(Side.RIGHT, List.of(), 0.5, 3, cues);
    }

    @Override
    public Optional<Answer> analyze(RecordingSource recording, CleaningSettings settings, Progress progress) {
        return Optional.of(new Heard(recording.info().events().stream()
                .filter(event -> event.text().equals("chime"))
                .count()));
    }

    private record Heard(long chimes) implements Answer {
        @Override
        public Map<String, Object> json() {
            return Json.object("heard", chimes);
        }

        @Override
        public List<String> text() {
            return List.of(chimes + " chimes rang.");
        }

        @Override
        public Report report() {
            return new Report("Chime test").add(new vigil.report.Section("Summary").aside(text().get(0)));
        }

        @Override
        public List<String> warnings() {
            return List.of("Chimes prove nothing.");
        }
    }
}
