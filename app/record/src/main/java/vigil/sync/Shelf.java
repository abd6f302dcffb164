package vigil.sync;

import java.io.IOException;
import java.util.List;
import vigil.dsp.UnusableInputException;

/** The files of one kind that a hub supplies to its units. A damaged one is an {@link UnusableInputException}. */
interface Shelf {
    /** Such as {@code model}. */
    String noun();

    /** With the dot. */
    String extension();

    List<String> names() throws IOException;

    byte[] read(String name) throws IOException;

    /** Checks the content first. Returns false if it is not wanted here. */
    boolean install(String name, byte[] content) throws IOException;

    void remove(String name) throws IOException;
}
