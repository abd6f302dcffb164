package vigil.cli.sync;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.ProgressLine;
import vigil.dsp.NumberText;
import vigil.dsp.UnusableInputException;
import vigil.store.Store;
import vigil.sync.LastSync;
import vigil.sync.Sync;
import vigil.sync.SyncReport;
import vigil.sync.SyncStatus;
import vigil.sync.stick.Stick;

/** Syncs with a stick. */
@Command(
        name = "sync",
        description = {
            "Do whatever is due between this machine and a stick.",
            "A unit takes in the hub's receipt and writes what the hub has not acknowledged. A hub imports, and leaves"
                    + " receipts, patients, models and profiles. Repeating it does no harm."
        },
        footer = {"", "Examples:", "  vigil sync /media/stick", "  vigil sync --status"})
public final class SyncCommand extends BaseCommand {
    @Parameters(paramLabel = "STICK", arity = "0..1", description = "The folder where the stick is mounted.")
    private @Nullable Path stick;

    @Option(names = "--status", description = "Show what waits and how the last sync ended. Needs no stick.")
    private boolean status;

    @Option(
            names = "--resend",
            description = "On a unit: send all that it still holds, as after the hub was restored from a backup.")
    private boolean resend;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() throws IOException {
        if (status ? stick != null || resend : stick == null) {
            throw new UnusableInputException(
                    "Name the stick's folder, as in 'vigil sync /media/stick', or use --status alone.");
        }
        try (Store store = Store.openIfPresent(dataFolder())) {
            return stick == null ? show(SyncStatus.read(store)) : show(sync(store, new Stick(stick)));
        }
    }

    private SyncReport sync(Store store, Stick mounted) throws IOException {
        Sync sync = new Sync(store);
        if (resend) {
            sync.forgetReceipts();
        }
        try (ProgressLine progress = console().progress("Syncing")) {
            return sync.run(mounted, progress);
        }
    }

    private int show(SyncReport report) {
        report.warnings().forEach(console()::warn);
        report.problems().forEach(problem -> console().note("vigil: " + problem));
        if (json.wanted()) {
            console().printJson(report.toJson());
        } else {
            report.summary().forEach(console()::print);
            if (report.safeToRemove()) {
                console().print("Safe to remove the stick.");
            }
        }
        return report.problems().isEmpty() ? DONE : FAILED;
    }

    private int show(SyncStatus now) {
        if (json.wanted()) {
            console().printJson(now.toJson());
            return DONE;
        }
        console()
                .print(
                        switch (now.role()) {
                            case UNPAIRED -> "This machine is not paired; see 'vigil pair --help'.";
                            case HUB -> "This machine is a hub.";
                            case UNIT -> "This machine is a unit.";
                        });
        if (now.role() != SyncStatus.Role.HUB) {
            console()
                    .print(NumberText.format(
                            "Waiting for the hub: recordings %d (%.1f MB), other changes %d.",
                            now.waitingRecordings(), now.waitingBytes() / 1e6, now.waitingChanges()));
        }
        LastSync last = now.last();
        if (now.running()) {
            console().print("A sync is running. Leave the stick in.");
        } else if (last != null) {
            console().print("Last sync, " + last.when() + ":");
            Stream.concat(last.summary().stream(), last.problems().stream())
                    .forEach(line -> console().print("  " + line));
        }
        return DONE;
    }
}
