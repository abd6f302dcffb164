package vigil.bedside.live;

import static vigil.json.Json.object;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vigil.bedside.wire.Wire;
import vigil.build.Version;
import vigil.drivers.DeviceInfo;
import vigil.dsp.markers.CleanParts;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.Event;
import vigil.json.JsonObject;
import vigil.recorder.Recorder;
import vigil.service.Unit;
import vigil.service.UnitStatus;
import vigil.store.Space;

/** All that a page needs to show a unit, in one object, so that a page which opens late misses nothing. */
final class StatusJson {
    /** A check takes about a second, so an older reading belongs to a board that has stopped answering. */
    private static final double FRESH_READING_SECONDS = 3;
    /** Twice the longest page of traces. */
    private static final double RECENT_EVENT_SECONDS = 60;
    /** The directed network draws a hundred clean epochs of one second. */
    private static final int NETWORK_SECONDS = 100;

    private static final List<Object> CLEAN_GOALS = List.of(
            object("name", "markers", "seconds", CleanParts.LEAST_SECONDS),
            object("name", "networks", "seconds", NETWORK_SECONDS));

    private StatusJson() {}

    static JsonObject of(Unit unit) {
        UnitStatus status = unit.status();
        Recorder recorder = status.recorder();
        Running running = recorder == null ? null : Running.of(recorder);
        Path folder = unit.store().folder();
        DeviceInfo board = status.board();
        Double room = board == null
                ? null
                : 3600 * Space.hoursThatFit(folder, board.channels().size(), board.rateHz());
        JsonObject json = object("version", Version.current());
        json.put("clock_ms", System.currentTimeMillis());
        json.put("phase", status.phase().name().toLowerCase(Locale.ROOT));
        json.put("board", unit.hasBoard() ? board(board, status.problem()) : null);
        json.put("recording", recorder == null || running == null ? null : recording(recorder, running));
        json.put("electrodes", running == null ? electrodes(status) : contacts(running));
        json.put("storage", object("free_bytes", Space.freeBytes(folder), "seconds_left", room));
        json.put(
                "alerts",
                Alerts.of(status, running, room).stream()
                        .map(alert -> object("level", alert.fault() ? "fault" : "warning", "text", alert.text()))
                        .toList());
        UnitStatus.Finished last = status.last();
        json.put("last", last == null ? null : object("recording", last.id(), "problem", last.failure()));
        return json;
    }

    static List<JsonObject> electrodes(UnitStatus status) {
        return status.electrodes().stream()
                .filter(reading -> status.electrodesAgeSeconds() < FRESH_READING_SECONDS)
                .map(reading -> object(
                        "label", reading.label(),
                        "contact", reading.contact().word(),
                        "kiloohms", reading.kiloohms(),
                        "advice", reading.advice()))
                .toList();
    }

    /** While recording there is no measuring current, so contact is judged from the signal. */
    private static List<JsonObject> contacts(Running running) {
        List<Channel> channels = running.board().channels();
        return IntStream.range(0, channels.size())
                .filter(channel -> running.live() && channels.get(channel).isEeg())
                .mapToObj(channel -> object(
                        "label", channels.get(channel).label(),
                        "contact", running.state(channel),
                        "advice", running.faulty(channel) ? "Press it down, add gel and check its lead." : ""))
                .toList();
    }

    private static JsonObject board(@Nullable DeviceInfo info, @Nullable String problem) {
        JsonObject json = object("problem", problem, "channels", List.of());
        if (info != null) {
            json.put("description", info.description());
            json.put("simulated", info.origin().simulated());
            json.put("replay", info.replay() == null ? null : info.replay().name());
            json.put("channels", info.channels().stream().map(Wire::channel).toList());
        }
        return json;
    }

    private static JsonObject recording(Recorder recorder, Running running) {
        List<Channel> channels = running.board().channels();
        List<JsonObject> states = IntStream.range(0, channels.size())
                .mapToObj(channel -> object(
                        "label", channels.get(channel).label(),
                        "eeg", channels.get(channel).isEeg(),
                        "state", running.state(channel),
                        "faulty", running.faulty(channel)))
                .toList();
        List<Event> recent = recorder.observations().marks().stream()
                .filter(mark -> mark.onsetSeconds() > running.seconds() - RECENT_EVENT_SECONDS)
                .toList();
        return object("recording", recorder.id())
                .with("patient", recorder.plan().patient())
                .with("label", recorder.plan().label())
                .with("seconds", running.seconds())
                .with("planned_seconds", recorder.plan().seconds())
                .with("lost_samples", running.counters().lostSamples())
                .with("live", running.live())
                .with("clean_seconds", running.quality().cleanSeconds())
                .with("clean_goals", CLEAN_GOALS)
                .with("channels", states)
                .withEach("events", recent, Wire::event);
    }
}
