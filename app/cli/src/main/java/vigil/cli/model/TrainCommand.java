package vigil.cli.model;

import picocli.CommandLine.Command;

/** The group of commands that train a model, one for each kind. */
@Command(
        name = "train",
        description = "Train a model and write it as an int8 .tflite file with its card.",
        subcommands = {TrainCohortCommand.class, TrainWakefulnessCommand.class, TrainPatternsCommand.class},
        footer = {
            "",
            "Examples:",
            "  vigil model train cohort --target outcome --out outcome.tflite",
            "  vigil model train wakefulness --from recordings --out wakefulness.tflite",
            "  vigil model train patterns --from recordings --out patterns.tflite",
            "",
            "A patient's own model comes from 'vigil intervention --save-model'."
        })
final class TrainCommand {}
