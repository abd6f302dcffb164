package vigil.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.formats.reading.ReadOptions;

/** What the readers' tests share. */
public final class Samples {
    private Samples() {}

    public static Recording read(Path file) {
        return read(file, ReadOptions.NONE);
    }

    public static Recording read(Path file, ReadOptions options) {
        try (RecordingSource source = RecordingFiles.open(file, options)) {
            return source.readAll();
        }
    }

    public static ReadOptions rate(double rateHz) {
        return new ReadOptions(rateHz, null, List.of());
    }

    public static ReadOptions unit(String unit) {
        return new ReadOptions(null, unit, List.of());
    }

    public static ReadOptions montage(String... names) {
        return new ReadOptions(null, null, List.of(names));
    }

    public static String warnings(Recording recording) {
        return String.join("\n", recording.info().warnings());
    }

    public static List<Span> gaps(Recording recording) {
        return recording.info().gaps().stream().map(Gap::span).toList();
    }

    public static void assertRefused(Path file, String... causes) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageContainingAll(causes);
    }

    public static void assertSameSignal(Recording actual, Recording expected) {
        assertThat(actual.labels()).isEqualTo(expected.labels());
        assertThat(actual.rateHz()).isEqualTo(expected.rateHz());
        assertThat(actual.info().events()).isEqualTo(expected.info().events());
        assertThat(actual.data()).isDeepEqualTo(expected.data());
    }
}
