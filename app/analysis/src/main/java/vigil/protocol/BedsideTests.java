package vigil.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vigil.drivers.toml.Section;
import vigil.dsp.erp.ProtocolEvents;
import vigil.dsp.signal.Event;

/** The one list of bedside tests, and how a recording tells which of them it ran. */
public final class BedsideTests {
    /** In the order in which they are offered. Only a unit test changes it while the program runs. */
    static final List<BedsideTest> ALL = new ArrayList<>(List.of(
            new Rest(),
            new Counting(Paradigm.NUMBER),
            new Counting(Paradigm.AUDIOVISUAL),
            new Counting(Paradigm.ODDBALL)));

    private static final String EVENT = "test/";

    private BedsideTests() {}

    /** Empty if it ran none, or one that only a later Vigil knows. */
    public static Optional<BedsideTest> ranIn(List<Event> events) {
        if (ProtocolEvents.protocolOf(events).isEmpty()) {
            return Optional.empty();
        }
        for (Event event : events) {
            if (event.onsetSeconds() == 0 && event.text().startsWith(EVENT)) {
                return named(event.text().substring(EVENT.length()));
            }
        }
        // The counting tests share one analysis, so any of them stands for the others.
        return Counting.ranIn(events) ? named("oddball") : Optional.empty();
    }

    /** What a recording opens with. The first four tests were released with no event that names them, and log none. */
    public static List<Event> openingEvents(Protocol protocol) {
        Event own = Event.at(0, ProtocolEvents.protocol(protocol.name()));
        return Stream.of(Paradigm.values()).map(Section::wordFor).anyMatch(protocol.test()::equals)
                ? List.of(own)
                : List.of(own, Event.at(0, EVENT + protocol.test()));
    }

    static List<String> names() {
        return ALL.stream().map(BedsideTest::name).toList();
    }

    static Optional<BedsideTest> named(String name) {
        return ALL.stream().filter(test -> test.name().equals(name)).findFirst();
    }
}
