package vigil.tflite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class InterpreterTest {
    private static final byte[] HOLLOW =
            "\u00ff\u00ff\u00ff\177TFL3 and nothing more".getBytes(StandardCharsets.ISO_8859_1);

    @Test
    void theRuntimeLoadsHere() {
        assertThat(NativeLibrary.problem()).isEmpty();
    }

    @Test
    void aBadModelIsAnErrorAndNotACrash() {
        assertThatThrownBy(() -> Interpreter.open(new byte[0])).hasMessageContaining("not a TensorFlow Lite model");
        assertThatThrownBy(() -> Interpreter.open(HOLLOW)).hasMessageContaining("could not read");
        assertThatThrownBy(() -> Trial.run(HOLLOW))
                .isInstanceOf(TfLiteException.class)
                .hasMessageContaining("could not read");
    }

    @Test
    void otherPlatformsAreToldWhatWorks() {
        assertThat(NativeLibrary.platform("Linux", "aarch64")).isEqualTo("linux-arm64");
        assertThatThrownBy(() -> NativeLibrary.platform("Linux", "arm"))
                .hasMessageContaining("not available on this platform");
        assertThatThrownBy(() -> NativeLibrary.platform("Mac OS X", "aarch64")).hasMessageContaining("64-bit Linux");
    }
}
