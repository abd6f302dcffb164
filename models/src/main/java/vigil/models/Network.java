package vigil.models;

import org.jspecify.annotations.Nullable;
import vigil.dsp.UnusableInputException;
import vigil.models.card.ModelFile;
import vigil.tflite.Interpreter;
import vigil.tflite.Signature;
import vigil.tflite.Trial;

/** A model's int8 network. The runtime is loaded at the first run, so a model that abstains early costs nothing. */
public final class Network implements AutoCloseable {
    private final ModelFile file;
    private final Signature expected;
    private @Nullable Interpreter interpreter;

    /** The sizes are those that the model's card implies. */
    public Network(ModelFile file, int inputs, int outputs) {
        this.file = file;
        expected = new Signature(inputs, outputs, true);
    }

    public ModelFile file() {
        return file;
    }

    /**
     * Runs one input.
     *
     * @throws TfLiteException if the runtime is missing here
     */
    public synchronized float[] run(float[] input) {
        if (interpreter == null) {
            interpreter = Interpreter.open(file.tflite());
        }
        require(interpreter.signature());
        return interpreter.run(input);
    }

    /** Runs it in a child process, where a crash harms nothing. */
    public void trial() {
        require(Trial.run(file.tflite()));
    }

    @Override
    public synchronized void close() {
        if (interpreter != null) {
            interpreter.close();
            interpreter = null;
        }
    }

    private void require(Signature found) {
        if (!found.equals(expected)) {
            throw new UnusableInputException("Model " + file.card().name() + " does not fit its card, which calls for "
                    + expected.inputs() + " int8 inputs and " + expected.outputs() + " outputs. Train it again.");
        }
    }
}
