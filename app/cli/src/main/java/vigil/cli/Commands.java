package vigil.cli;

import java.util.List;
import vigil.cli.analysis.AnalyzeCommand;
import vigil.cli.analysis.MarkersCommand;
import vigil.cli.clinical.CrsrCommand;
import vigil.cli.clinical.PatientCommand;
import vigil.cli.cohort.CohortCommand;
import vigil.cli.device.CheckCommand;
import vigil.cli.device.DevicesCommand;
import vigil.cli.erp.ErpCommand;
import vigil.cli.files.ExportCommand;
import vigil.cli.files.ImportCommand;
import vigil.cli.files.InfoCommand;
import vigil.cli.intervention.InterventionCommand;
import vigil.cli.model.ModelCommand;
import vigil.cli.prognosis.PredictCommand;
import vigil.cli.recording.DemoCommand;
import vigil.cli.recording.ProtocolsCommand;
import vigil.cli.recording.RecordCommand;
import vigil.cli.service.ServeCommand;
import vigil.cli.store.RecordingsCommand;
import vigil.cli.store.VerifyCommand;
import vigil.cli.sync.PairCommand;
import vigil.cli.sync.PruneCommand;
import vigil.cli.sync.SyncCommand;

/** Every command, in the order that the help lists them. */
final class Commands {
    private record Entry(String name, Class<?> type) {}

    private static final List<Entry> ALL = List.of(
            new Entry("demo", DemoCommand.class),
            new Entry("record", RecordCommand.class),
            new Entry("check", CheckCommand.class),
            new Entry("devices", DevicesCommand.class),
            new Entry("protocols", ProtocolsCommand.class),
            new Entry("serve", ServeCommand.class),
            new Entry("info", InfoCommand.class),
            new Entry("import", ImportCommand.class),
            new Entry("export", ExportCommand.class),
            new Entry("recordings", RecordingsCommand.class),
            new Entry("verify", VerifyCommand.class),
            new Entry("analyze", AnalyzeCommand.class),
            new Entry("markers", MarkersCommand.class),
            new Entry("erp", ErpCommand.class),
            new Entry("intervention", InterventionCommand.class),
            new Entry("prognosis", PredictCommand.class),
            new Entry("patient", PatientCommand.class),
            new Entry("crsr", CrsrCommand.class),
            new Entry("cohort", CohortCommand.class),
            new Entry("model", ModelCommand.class),
            new Entry("pair", PairCommand.class),
            new Entry("sync", SyncCommand.class),
            new Entry("prune", PruneCommand.class));

    private Commands() {}

    /** Reading a command's annotations takes start-up time, so a known name gets its command alone. */
    static List<Class<?>> neededFor(String... args) {
        String name = commandName(args);
        for (Entry command : ALL) {
            if (command.name().equals(name)) {
                return List.of(command.type());
            }
        }
        return ALL.stream().<Class<?>>map(Entry::type).toList();
    }

    private static String commandName(String... args) {
        int i = 0;
        while (i < args.length && args[i].startsWith("-")) {
            i += args[i].equals("--data") ? 2 : 1;
        }
        return i < args.length ? args[i] : "";
    }
}
