package vigil.cli.model;

import picocli.CommandLine.Command;

/** The group of commands for models. */
@Command(
        name = "model",
        description = "List, train and install the int8 models, and read their cards.",
        subcommands = {
            ListCommand.class,
            ShowCommand.class,
            TrainCommand.class,
            InstallCommand.class,
            RemoveCommand.class
        },
        footer = {
            "",
            "Examples:",
            "  vigil model list",
            "  vigil model show wakefulness",
            "  vigil model install outcome.tflite"
        })
public final class ModelCommand {}
