package vigil.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Every command, in the order that the help lists them. */
final class Commands {
    private static final List<Map.Entry<String, String>> ALL = List.of(
            Map.entry("demo", "recording.DemoCommand"),
            Map.entry("record", "recording.RecordCommand"),
            Map.entry("check", "device.CheckCommand"),
            Map.entry("devices", "device.DevicesCommand"),
            Map.entry("protocols", "recording.ProtocolsCommand"),
            Map.entry("serve", "service.ServeCommand"),
            Map.entry("info", "files.InfoCommand"),
            Map.entry("import", "files.ImportCommand"),
            Map.entry("export", "files.ExportCommand"),
            Map.entry("recordings", "store.RecordingsCommand"),
            Map.entry("verify", "store.VerifyCommand"),
            Map.entry("analyze", "analysis.AnalyzeCommand"),
            Map.entry("markers", "analysis.MarkersCommand"),
            Map.entry("erp", "erp.ErpCommand"),
            Map.entry("intervention", "intervention.InterventionCommand"),
            Map.entry("prognosis", "prognosis.PredictCommand"),
            Map.entry("patient", "clinical.PatientCommand"),
            Map.entry("crsr", "clinical.CrsrCommand"),
            Map.entry("cohort", "cohort.CohortCommand"),
            Map.entry("model", "model.ModelCommand"),
            Map.entry("pair", "sync.PairCommand"),
            Map.entry("sync", "sync.SyncCommand"),
            Map.entry("prune", "sync.PruneCommand"));

    private Commands() {}

    /** Reading a command's annotations takes start-up time, so only the one that is named gets loaded. */
    static List<Class<?>> neededFor(String... args) {
        String name = commandName(args);
        boolean known = ALL.stream().anyMatch(command -> command.getKey().equals(name));
        List<Class<?>> needed = new ArrayList<>();
        for (Map.Entry<String, String> command : ALL) {
            if (!known || command.getKey().equals(name)) {
                try {
                    needed.add(Class.forName("vigil.cli." + command.getValue()));
                } catch (ClassNotFoundException notBuiltYet) {
                    // Not part of this build.
                }
            }
        }
        return needed;
    }

    private static String commandName(String... args) {
        int i = 0;
        while (i < args.length && args[i].startsWith("-")) {
            i += args[i].equals("--data") ? 2 : 1;
        }
        return i < args.length ? args[i] : "";
    }
}
