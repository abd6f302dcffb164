package vigil.cli.clinical;

import picocli.CommandLine.Command;

/** The group of commands for the Coma Recovery Scale-Revised. */
@Command(
        name = "crsr",
        description = "Score the Coma Recovery Scale-Revised, and keep patients' scores.",
        subcommands = {
            ScoreCommand.class,
            AddScoreCommand.class,
            ListScoresCommand.class,
            CorrectScoreCommand.class,
            ImportScoresCommand.class
        },
        footer = {
            "",
            "A score is six numbers: auditory, visual, motor, oromotor, communication, arousal.",
            "",
            "Examples:",
            "  vigil crsr score 1-0-2-1-0-2",
            "  vigil crsr add P01 1-3-2-1-0-1 --date 2025-04-03",
            "  vigil crsr import scores.csv"
        })
public final class CrsrCommand {}
