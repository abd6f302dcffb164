package vigil.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import vigil.dsp.FailureException;
import vigil.dsp.UnusableInputException;

class FailuresTest {
    static Stream<Arguments> errors() {
        return Stream.of(
                arguments(new UnusableInputException("Give a code."), true, "Give a code."),
                arguments(new UncheckedIOException(new NoSuchFileException("a.edf")), true, "There is no a.edf."),
                arguments(new InvalidPathException("a?", "Illegal char"), true, "'a?' cannot be a path here"),
                arguments(new FailureException("The board is gone."), false, "The board is gone."),
                arguments(new AccessDeniedException("vigil.db"), false, "This user may not use vigil.db."),
                arguments(new IOException("No space left"), false, "Reading or writing failed: No space left."),
                arguments(new OutOfMemoryError(), false, "Out of memory."),
                arguments(
                        new IllegalStateException("odd"),
                        false,
                        "Vigil hit a fault of its own (java.lang.IllegalStateException: odd). See the log."));
    }

    @ParameterizedTest
    @MethodSource("errors")
    void eachErrorHasItsWordsAndIsEitherUnusableInputOrAFailure(Throwable error, boolean unusable, String words) {
        assertThat(Failures.describe(error, "See the log.")).startsWith(words);
        assertThat(Failures.isUnusableInput(error)).isEqualTo(unusable);
    }
}
