package vigil.cli.kit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import vigil.dsp.Progress;

/** A command. It returns its exit status; expected errors are thrown and printed in one place. */
public abstract class BaseCommand implements Callable<Integer> {
    public static final int DONE = 0;
    public static final int FAILED = 1;
    public static final int UNUSABLE = 2;

    @Spec
    private CommandSpec spec;

    protected abstract int run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        return run();
    }

    protected final Console console() {
        return root().console();
    }

    /** Work that tells how far it has come. */
    protected interface Work<T, E extends Exception> {
        T run(Progress progress) throws E;
    }

    /** Does the work under a progress bar, which is gone before anything else is printed. */
    protected final <T, E extends Exception> T showing(String task, Work<T, E> work) throws E {
        try (ProgressLine progress = console().progress(task)) {
            return work.run(progress);
        }
    }

    /** The folder may not exist yet. */
    protected final Path dataFolder() {
        return root().dataFolder();
    }

    private RootCommand root() {
        return (RootCommand) spec.root().userObject();
    }
}
