package vigil.tflite;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeUnit;
import vigil.jvm.ChildJvm;

/** Tries a model in a child process, since a malformed one can crash the runtime and any recording with it. */
public final class Trial {
    private static final int PATIENCE_SECONDS = 120;
    private static final int REFUSED = 3;
    private static final String ANSWER = "trial: ";

    private Trial() {}

    /**
     * Loads and runs the model once, elsewhere.
     *
     * @throws TfLiteException if it is refused, crashes or hangs
     */
    public static Signature run(byte[] flatbuffer) {
        try {
            Process child = command().start();
            try {
                return converse(child, flatbuffer);
            } finally {
                child.destroyForcibly();
            }
        } catch (IOException e) {
            throw new TfLiteException("The model's trial run could not start: " + e.getMessage() + ".", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TfLiteException("The model's trial run was interrupted.", e);
        }
    }

    /** The child's side: reads the model from standard input and answers in one line. */
    public static void main(String[] args) throws IOException {
        try (Interpreter interpreter = Interpreter.open(System.in.readAllBytes())) {
            Signature signature = interpreter.signature();
            float[] ramp = new float[signature.inputs()];
            for (int i = 0; i < ramp.length; i++) {
                ramp[i] = i % 7 - 3;
            }
            interpreter.run(ramp);
            System.out.println(ANSWER + signature.inputs() + " " + signature.outputs() + " " + signature.int8());
        } catch (TfLiteException e) {
            System.out.println(ANSWER + e.getMessage());
            System.exit(REFUSED);
        }
    }

    private static Signature converse(Process child, byte[] flatbuffer) throws IOException, InterruptedException {
        try (OutputStream toChild = child.getOutputStream()) {
            toChild.write(flatbuffer);
        }
        if (!child.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            throw new TfLiteException("The model did not finish a trial run in " + PATIENCE_SECONDS + " s.");
        }
        String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        int start = output.lastIndexOf(ANSWER);
        if (start < 0 || (child.exitValue() != 0 && child.exitValue() != REFUSED)) {
            throw new TfLiteException("The model crashed TensorFlow Lite in a trial run.");
        }
        String answer = output.substring(start + ANSWER.length()).strip();
        if (child.exitValue() == REFUSED) {
            throw new TfLiteException(answer);
        }
        String[] words = answer.split(" ", 3);
        return new Signature(Integer.parseInt(words[0]), Integer.parseInt(words[1]), Boolean.parseBoolean(words[2]));
    }

    private static ProcessBuilder command() {
        List<String> command = ChildJvm.command(
                Trial.class.getName(),
                "-Xmx96m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
                "-D" + NativeLibrary.FOLDER_PROPERTY + "=" + System.getProperty(NativeLibrary.FOLDER_PROPERTY, ""));
        return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    }
}
