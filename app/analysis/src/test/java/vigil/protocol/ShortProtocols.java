package vigil.protocol;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Built-in protocols, copied and edited as a site would. */
public final class ShortProtocols {
    private ShortProtocols() {}

    /** Six stimuli a trial, in about six seconds. A busy machine may drop frames. */
    public static String text(String builtIn, int trials) {
        String text = ProtocolLibrary.builtInText(builtIn)
                .replaceFirst("(?<=\\[trials]\n)count = \\d+", "count = " + trials)
                .replaceFirst("(?<=\\[stimuli]\n)count = \\d+", "count = 6");
        return with(
                text,
                "instruction = \"Go\"",
                "digits = [2, 8]",
                "pause_s = 0.5",
                "instruction_s = 1.5",
                "dropped_frames = 10000",
                "targets = 2",
                "interval_ms = 600",
                "jitter_ms = 100");
    }

    /** Each line replaces those with its key. */
    public static String with(String text, String... lines) {
        String edited = text;
        for (String line : lines) {
            edited = edited.replaceAll("(?m)^" + line.substring(0, line.indexOf(' ')) + " = .*", line);
        }
        return edited;
    }

    /** Puts it among the data folder's own. */
    public static Protocol install(Path dataFolder, String name, String text) {
        ProtocolLibrary library = new ProtocolLibrary(dataFolder);
        try {
            Files.writeString(Files.createDirectories(library.folder()).resolve(name + ".toml"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return library.named(name);
    }
}
