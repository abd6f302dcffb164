package vigil.cli.sync;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vigil.cli.kit.Console;
import vigil.cli.kit.TextTable;
import vigil.json.Json;
import vigil.store.exchange.Peer;
import vigil.store.exchange.Peers;

/** This machine and those that it is paired with, as a table or as JSON. */
final class PairedMachines {
    private final List<Machine> machines = new ArrayList<>();

    private record Machine(String role, Peer peer, String state) {}

    PairedMachines(Optional<Peer> self, Peers peers) {
        self.ifPresent(peer -> machines.add(new Machine(peers.isHub() ? "hub" : "unit", peer, "this machine")));
        peers.hub().ifPresent(peer -> machines.add(new Machine("hub", peer, "paired")));
        peers.units().forEach(peer -> machines.add(new Machine("unit", peer, "paired")));
        peers.revokedUnits().forEach(peer -> machines.add(new Machine("unit", peer, "revoked")));
    }

    void print(Console console) {
        if (machines.isEmpty()) {
            console.print("This machine is not paired; see 'vigil pair --help'.");
            return;
        }
        TextTable table = new TextTable("Role", "Name", "Fingerprint", "State");
        for (Machine machine : machines) {
            table.add(machine.role(), machine.peer().name(), machine.peer().readableFingerprint(), machine.state());
        }
        table.print(console);
    }

    List<Map<String, Object>> toJson() {
        return machines.stream().map(PairedMachines::toJson).toList();
    }

    private static Map<String, Object> toJson(Machine machine) {
        return Json.object()
                .with("role", machine.role())
                .with("name", machine.peer().name())
                .with("fingerprint", machine.peer().readableFingerprint())
                .with("state", machine.state());
    }
}
