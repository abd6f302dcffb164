package vigil.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import vigil.drivers.profile.Profiles;
import vigil.dsp.UnusableInputException;
import vigil.formats.io.AtomicFile;

/** The board profiles in the data folder. */
final class ProfileShelf implements Shelf {
    private static final int MAX_BYTES = 1 << 20;

    private final Path folder;

    ProfileShelf(Path dataFolder) {
        folder = Profiles.folder(dataFolder);
    }

    @Override
    public String noun() {
        return "profile";
    }

    @Override
    public String extension() {
        return ".toml";
    }

    @Override
    public List<String> names() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(extension()))
                    .map(name -> name.substring(0, name.length() - extension().length()))
                    .sorted()
                    .toList();
        }
    }

    @Override
    public byte[] read(String name) throws IOException {
        if (Files.size(path(name)) > MAX_BYTES) {
            throw new UnusableInputException("It is too large for a profile.");
        }
        return checked(name, Files.readAllBytes(path(name)));
    }

    @Override
    public boolean install(String name, byte[] content) throws IOException {
        byte[] valid = checked(name, content);
        AtomicFile.write(path(name), out -> out.write(valid));
        return true;
    }

    @Override
    public void remove(String name) throws IOException {
        Files.delete(path(name));
    }

    private static byte[] checked(String name, byte[] content) {
        Profiles.parse(name, new String(content, UTF_8));
        return content;
    }

    private Path path(String name) {
        return folder.resolve(name + extension());
    }
}
