package vigil.cli.sync;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.ProgressLine;
import vigil.dsp.NumberText;
import vigil.dsp.UnusableInputException;
import vigil.json.Json;
import vigil.store.Store;
import vigil.store.StoredRecording;
import vigil.store.upkeep.Pruner;
import vigil.sync.SyncLock;

/** Frees a unit's space. */
@Command(
        name = "prune",
        description = "Free a unit's space by removing the recordings that the hub has acknowledged, and no others.",
        footer = {"", "Examples:", "  vigil prune --dry-run", "  vigil prune --keep 5"})
public final class PruneCommand extends BaseCommand {
    @Option(names = "--keep", paramLabel = "N", description = "Spare the newest N of them (default: 0).")
    private int keep;

    @Option(names = "--dry-run", description = "Only say what would go.")
    private boolean dryRun;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() throws IOException {
        if (keep < 0) {
            throw new UnusableInputException("--keep counts recordings, so it cannot be " + keep + ".");
        }
        try (Store store = Store.openIfPresent(dataFolder())) {
            Pruner pruner = new Pruner(store);
            List<StoredRecording> acknowledged = pruner.candidates();
            List<StoredRecording> chosen = acknowledged.subList(0, Math.max(0, acknowledged.size() - keep));
            long bytes = chosen.stream().mapToLong(pruner::signalBytes).sum();
            int remaining = store.recordings().list().size() - chosen.size();
            if (!dryRun && Store.exists(dataFolder())) {
                try (ProgressLine progress = console().progress("Pruning")) {
                    SyncLock.whileHeld(store, () -> {
                        pruner.prune(chosen, progress);
                        return chosen;
                    });
                }
            }
            show(chosen.stream().map(StoredRecording::id).toList(), bytes, remaining);
        }
        return DONE;
    }

    private void show(List<String> ids, long bytes, int remaining) {
        if (json.wanted()) {
            console().printJson(Json.object("bytes", bytes, "dry_run", dryRun, "pruned", ids, "remaining", remaining));
        } else if (ids.isEmpty()) {
            console()
                    .print(
                            "Nothing to prune. A recording can go once 'vigil sync' has brought back the hub's receipt.");
        } else {
            ids.forEach(id -> console().print((dryRun ? "Would remove " : "Removed ") + id));
            console()
                    .print(NumberText.format(
                            "That frees %.1f MB. Recordings that stay on this unit: %d.", bytes / 1e6, remaining));
        }
    }
}
