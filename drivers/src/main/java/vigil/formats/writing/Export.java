package vigil.formats.writing;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import vigil.formats.reading.Companions;

/**
 * Where and how a recording is to be written.
 *
 * @param out a file, or the folder of a format that writes one
 * @param format in any letter case; empty to go by the ending of {@code out}
 * @param replace whether an existing file may be replaced
 * @param originals the files or folders that the recording comes from, which are never replaced
 */
public record Export(Path out, String format, boolean replace, List<Path> originals, About about) {
    public Export {
        format = format.isEmpty() ? Companions.extension(out) : format.toLowerCase(Locale.ROOT);
        originals = List.copyOf(originals);
    }

    /**
     * What is noted beside the samples, where the format has a place for it.
     *
     * @param subject a study code
     * @param session empty for none
     * @param cleaned whether the signal went through Vigil's standard cleaning
     */
    public record About(@Nullable String subject, String session, String task, boolean cleaned) {
        public static final About NOTHING = new About(null, "", "rest", false);
    }
}
