package vigil.cli.sync;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.dsp.UnusableInputException;
import vigil.store.Store;
import vigil.store.exchange.Peers;
import vigil.sync.Pairing;
import vigil.sync.bundle.Identity;
import vigil.sync.stick.Stick;

/** Pairs a hub and its units, lists them and revokes one. */
@Command(
        name = "pair",
        description = {
            "Introduce a hub and its units to each other, by stick.",
            "Run it with --hub on the hub, without on each unit, and with --hub again. Compare the fingerprints that both"
                    + " sides show."
        },
        footer = {
            "",
            "Examples:",
            "  vigil pair --hub /media/stick",
            "  vigil pair /media/stick --name ward-3",
            "  vigil pair --list",
            "  vigil pair --revoke ward-3"
        })
public final class PairCommand extends BaseCommand {
    @Parameters(paramLabel = "STICK", arity = "0..1", description = "The folder where the stick is mounted.")
    private @Nullable Path stick;

    @Option(names = "--hub", description = "This machine is the hub. Accepts the units that have asked on this stick.")
    private boolean hub;

    @Option(
            names = "--name",
            paramLabel = "TEXT",
            description = "What the other side calls this machine (default: its host name).")
    private @Nullable String name;

    @Option(names = "--change-hub", description = "On a unit: leave the present hub for the one on the stick.")
    private boolean changeHub;

    @Option(names = "--list", description = "Show who is paired. Needs no stick.")
    private boolean list;

    @Option(
            names = "--revoke",
            paramLabel = "UNIT",
            description = "On a hub: refuse that unit from now on. Give its name or the start of its fingerprint.")
    private @Nullable String revoke;

    @Option(names = "--readmit", paramLabel = "UNIT", description = "On a hub: undo --revoke.")
    private @Nullable String readmit;

    @Mixin
    private JsonOption json;

    private final List<String> lines = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    @Override
    protected int run() throws IOException {
        if (stick == null && !list && revoke == null && readmit == null) {
            throw new UnusableInputException(
                    "Name the stick's folder, as in 'vigil pair /media/stick', or use --list.");
        }
        if (hub && changeHub) {
            throw new UnusableInputException("--change-hub is for a unit. Leave out either it or --hub.");
        }
        Stick mounted = stick == null ? null : new Stick(stick);
        try (Store store = mounted == null ? Store.openIfPresent(dataFolder()) : Store.open(dataFolder())) {
            Pairing pairing = new Pairing(store);
            if (revoke != null) {
                lines.add("Revoked " + pairing.revoke(revoke).title() + ". What it delivered stays.");
            }
            if (readmit != null) {
                lines.add("Readmitted " + pairing.readmit(readmit).title() + ".");
            }
            if (mounted != null) {
                pair(pairing, mounted);
            }
            show(new PairedMachines(pairing.self(), new Peers(store)));
        }
        return problems.isEmpty() ? DONE : FAILED;
    }

    private void pair(Pairing pairing, Stick mounted) throws IOException {
        if (!hub) {
            pairing.asUnit(mounted, name, changeHub);
            lines.add(
                    "Check that the hub showed the same fingerprint. Then run 'vigil pair --hub STICK' there, to accept this unit.");
            return;
        }
        Pairing.Offer offer = pairing.asHub(mounted, name);
        problems.addAll(offer.problems());
        offer.accepted()
                .forEach(
                        unit -> lines.add("Accepted " + unit.title() + ". Check that it showed the same fingerprint."));
        if (offer.accepted().isEmpty()) {
            lines.add("No new unit has asked. Run 'vigil pair STICK' on each unit, then this command again.");
        }
        lines.add("Keep a copy of " + Identity.folder(dataFolder()) + " in a safe place: only it opens the bundles.");
    }

    private void show(PairedMachines machines) {
        problems.forEach(problem -> console().note("vigil: " + problem));
        if (json.wanted()) {
            console().printJson(machines.toJson());
        } else {
            machines.print(console());
            lines.forEach(console()::print);
        }
    }
}
