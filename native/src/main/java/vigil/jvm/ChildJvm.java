package vigil.jvm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Another process of this same Java and class path. */
public final class ChildJvm {
    private ChildJvm() {}

    /** The command that runs that class. The caller may add the program's arguments to it. */
    public static List<String> command(String mainClass, String... javaOptions) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(javaOptions));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass));
        return command;
    }
}
