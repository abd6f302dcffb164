package vigil.promises;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The signatures of many types, by name, and the text in which they are checked in. */
record Signatures(SortedMap<String, Signature> types) {
    /** Prints all that was public in any of the given releases' {@code vigil.jar}, the oldest first. */
    public static void main(String[] jars) throws IOException {
        SortedMap<String, Signature> all = new TreeMap<>();
        for (String jar : jars) {
            URL[] path = {Path.of(jar).toUri().toURL()};
            try (ZipFile zip = new ZipFile(jar);
                    URLClassLoader release = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
                Stream<String> names = zip.stream()
                        .map(ZipEntry::getName)
                        .filter(entry -> entry.startsWith("vigil/") && entry.endsWith(".class"))
                        .map(entry -> entry.replace(".class", "").replace('/', '.'));
                new Signatures(all).breaksIn(release).forEach(System.err::println);
                of(names, release).types.forEach((name, later) -> all.merge(name, later, Signatures::both));
            }
        }
        System.out.print(new Signatures(all).text());
    }

    /** Those of the named types, and of the types within them, that other programs can see. */
    static Signatures of(Stream<String> names, ClassLoader loader) {
        SortedMap<String, Signature> types = new TreeMap<>();
        for (String name : names.toList()) {
            try {
                add(Class.forName(name, false, loader), types);
            } catch (ClassNotFoundException e) {
                throw new AssertionError(name + " is not compiled", e);
            }
        }
        return new Signatures(types);
    }

    static Signatures parse(String text) {
        SortedMap<String, Signature> types = new TreeMap<>();
        String name = "";
        for (String line : text.lines().filter(line -> !line.startsWith("#")).toList()) {
            if (line.startsWith(" ")) {
                types.get(name).lines().add(line.strip());
            } else {
                int space = line.lastIndexOf(' ');
                name = line.substring(space + 1);
                types.put(name, new Signature(line.substring(0, space), new TreeSet<>()));
            }
        }
        return new Signatures(types);
    }

    String text() {
        StringBuilder text = new StringBuilder();
        types.forEach((name, type) -> {
            text.append(type.head()).append(' ').append(name).append('\n');
            type.lines().forEach(line -> text.append(' ').append(line).append('\n'));
        });
        return text.toString();
    }

    List<String> breaksIn(ClassLoader today) {
        List<String> breaks = new ArrayList<>();
        types.forEach((name, type) -> {
            try {
                type.breaksIn(Class.forName(name, false, today)).forEach(what -> breaks.add(name + " " + what));
            } catch (ClassNotFoundException gone) {
                breaks.add(name + " is gone");
            }
        });
        return breaks;
    }

    private static void add(Class<?> type, SortedMap<String, Signature> types) {
        if (Signature.isVisible(type)) {
            types.put(type.getName(), Signature.of(type));
            Stream.of(type.getDeclaredClasses()).forEach(inner -> add(inner, types));
        }
    }

    private static Signature both(Signature earlier, Signature later) {
        later.lines().addAll(earlier.lines());
        return later;
    }
}
