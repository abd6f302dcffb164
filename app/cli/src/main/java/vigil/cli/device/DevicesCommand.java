package vigil.cli.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.TextTable;
import vigil.drivers.host.Port;
import vigil.drivers.profile.DeviceProfile;
import vigil.drivers.profile.Profiles;
import vigil.dsp.FailureException;
import vigil.dsp.UnusableInputException;
import vigil.json.Json;
import vigil.json.JsonObject;

/** Lists the profiles and serial ports, or prints one profile. */
@Command(
        name = "devices",
        description = "List the board profiles and serial ports.",
        footer = {"", "Examples:", "  vigil devices", "  vigil devices --show pieeg > my-board.toml"})
public final class DevicesCommand extends BaseCommand {
    @Option(
            names = "--show",
            paramLabel = "NAME",
            description = "Print a built-in profile with its comments, to copy and edit.")
    private @Nullable String show;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        if (show != null) {
            String text = Profiles.builtInText(show);
            json.print(Map.of("toml", text), text.stripTrailing(), console());
            return DONE;
        }
        List<DeviceProfile> profiles = profiles();
        List<Port> ports = ports();
        if (json.wanted()) {
            JsonObject result = Json.object().withEach("profiles", profiles, DevicesCommand::toJson);
            console().printJson(result.withEach("ports", ports, DevicesCommand::toJson));
        } else {
            print(profiles, ports);
        }
        return DONE;
    }

    /** One faulty file does not hide the others. */
    private List<DeviceProfile> profiles() {
        List<DeviceProfile> profiles =
                new ArrayList<>(Profiles.BUILT_IN.stream().map(Profiles::load).toList());
        Profiles.siteFiles(dataFolder()).forEach((name, file) -> {
            try {
                if (Profiles.BUILT_IN.contains(name)) {
                    console().warn(file + " has a built-in profile's name. Rename it, or give its path to --device.");
                } else {
                    profiles.add(Profiles.load(file.toString()));
                }
            } catch (UnusableInputException e) {
                console().warn(String.valueOf(e.getMessage()));
            }
        });
        return profiles;
    }

    private List<Port> ports() {
        try {
            return Port.list();
        } catch (FailureException e) {
            console().warn(String.valueOf(e.getMessage()));
            return List.of();
        }
    }

    private void print(List<DeviceProfile> profiles, List<Port> ports) {
        TextTable table = new TextTable("Profile", "Channels", "Rate", "Description");
        for (DeviceProfile profile : profiles) {
            table.add(
                    profile.name(),
                    String.valueOf(profile.signal().inputs().size()),
                    profile.signal().rateHz() + " Hz",
                    profile.description() + (profile.emulated() ? " (simulated)" : ""));
        }
        table.print(console());
        console().print("\nProfiles in " + Profiles.folder(dataFolder()) + " are listed too.\n");
        if (ports.isEmpty()) {
            console().print("No serial ports were found.");
            return;
        }
        TextTable portTable = new TextTable("Serial port", "Description");
        ports.forEach(port ->
                portTable.add(port.path(), port.description() + (port.dongle() ? " (may be a Cyton dongle)" : "")));
        portTable.print(console());
    }

    private static Map<String, Object> toJson(DeviceProfile profile) {
        return Json.object()
                .with("name", profile.name())
                .with("description", profile.description())
                .with("board", profile.board().name())
                .with("channels", profile.signal().labels())
                .with("rate_hz", profile.signal().rateHz())
                .with("emulated", profile.emulated())
                .with("built_in", Profiles.BUILT_IN.contains(profile.name()));
    }

    private static Map<String, Object> toJson(Port port) {
        return Json.object("path", port.path(), "description", port.description(), "dongle", port.dongle());
    }
}
