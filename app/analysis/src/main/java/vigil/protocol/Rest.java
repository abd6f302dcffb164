package vigil.protocol;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vigil.drivers.toml.Section;
import vigil.dsp.Progress;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.signal.RecordingSource;
import vigil.report.Answer;

/** Resting EEG: no cues, and only the analysis that every recording gets. */
final class Rest implements BedsideTest {
    private static final double LONGEST_SECONDS = 30 * 86_400;

    static Cues lasting(double seconds) {
        return new Pause(seconds);
    }

    @Override
    public String name() {
        return "rest";
    }

    @Override
    public List<String> keys() {
        return List.of("seconds");
    }

    @Override
    public Cues read(Section protocol, Path folder) {
        return lasting(protocol.number("seconds", 1, LONGEST_SECONDS));
    }

    @Override
    public Optional<Answer> analyze(RecordingSource recording, CleaningSettings settings, Progress progress) {
        return Optional.empty();
    }

    private record Pause(double seconds) implements Cues {
        @Override
        public Schedule draw(long seed) {
            return new Schedule("", seconds, Map.of(), List.of());
        }
    }
}
