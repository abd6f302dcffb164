package vigil.cli.clinical;

import picocli.CommandLine.Command;

/** The group of commands for patients. */
@Command(
        name = "patient",
        description = "Keep patients' clinical data, report on their course, or erase them.",
        subcommands = {
            AddPatientCommand.class,
            ListPatientsCommand.class,
            ShowPatientCommand.class,
            CorrectPatientCommand.class,
            ImportPatientsCommand.class,
            ReportCommand.class,
            EraseCommand.class
        },
        footer = {
            "",
            "Examples:",
            "  vigil patient add P01 --age 54 --sex F --aetiology anoxic",
            "  vigil patient import patients.csv",
            "  vigil patient report P01"
        })
public final class PatientCommand {}
