package vigil.protocol;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import vigil.drivers.toml.Section;
import vigil.dsp.Progress;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.signal.RecordingSource;
import vigil.report.Answer;

/** One kind of test at the bedside: what the patient is given, and what is made of the EEG. See {@link BedsideTests}. */
public interface BedsideTest {
    /** A protocol's {@code paradigm}, and the built-in protocol's name. Recordings hold it, so it never changes. */
    String name();

    /** The built-in protocol, for a site to copy. Unless it is given here, it is the resource {@code NAME.toml}. */
    default String builtInText() {
        return ProtocolLibrary.shelf().builtInText(name());
    }

    /** Those of a protocol's top level that {@link #read} takes. */
    List<String> keys();

    /** Refuses what cannot be played. Sound files are looked for in that folder. */
    Cues read(Section protocol, Path folder);

    /** The kind under which results are stored, and their key in a recording's JSON. */
    default String resultKind() {
        return name();
    }

    /** Of a whole recording that ran this test and holds EEG. Empty if the test has no analysis of its own. */
    Optional<Answer> analyze(RecordingSource recording, CleaningSettings settings, Progress progress);
}
