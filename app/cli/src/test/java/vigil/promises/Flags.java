package vigil.promises;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import vigil.cli.Main;
import vigil.cli.kit.Console;

/** The words that each command accepts. A flag that ends in {@code =} takes a value; {@code <0>} is the first argument. */
record Flags(SortedMap<String, SortedSet<String>> ofCommand) {
    /** Prints those of the Vigil on the class path, which may be an earlier release. */
    public static void main(String[] unused) {
        System.out.print(of(parser()).text());
    }

    static CommandLine parser(String... args) {
        PrintWriter unused = new PrintWriter(Writer.nullWriter());
        return Main.commandLine(new Console(unused, unused, Map.of(), false), args);
    }

    static Flags of(CommandLine root) {
        Flags flags = new Flags(new TreeMap<>());
        flags.add(root.getCommandName(), root.getCommandSpec());
        return flags;
    }

    static Flags parse(String text) {
        Flags flags = new Flags(new TreeMap<>());
        text.lines()
                .map(line -> line.split(": ", -1))
                .forEach(parts -> flags.ofCommand.put(parts[0], new TreeSet<>(List.of(parts[1].split(" ", -1)))));
        return flags;
    }

    String text() {
        return ofCommand.entrySet().stream()
                .map(command -> command.getKey() + ": " + String.join(" ", command.getValue()) + "\n")
                .collect(Collectors.joining());
    }

    List<String> lostIn(Flags today) {
        List<String> lost = new ArrayList<>();
        ofCommand.forEach((command, words) -> {
            SortedSet<String> kept = today.ofCommand.get(command);
            if (kept == null) {
                lost.add(command);
            } else {
                words.stream().filter(word -> !kept.contains(word)).forEach(word -> lost.add(command + " " + word));
            }
        });
        return lost;
    }

    private void add(String name, CommandSpec command) {
        SortedSet<String> words = new TreeSet<>();
        for (Map<String, OptionSpec> names : List.of(command.optionsMap(), command.negatedOptionsMap())) {
            names.forEach((flag, option) -> {
                if (option.arity().min() == 0) {
                    words.add(flag);
                }
                if (option.arity().max() > 0) {
                    words.add(flag + "=");
                }
            });
        }
        command.positionalParameters().forEach(argument -> {
            words.add("<" + argument.index().min() + ">");
            if (argument.isMultiValue()) {
                words.add("<more>");
            }
        });
        ofCommand.put(name, words);
        command.subcommands().forEach((word, child) -> add(name + " " + word, child.getCommandSpec()));
    }
}
