package vigil.protocol.page;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import vigil.bedside.Protocols;
import vigil.bedside.http.Refusal;
import vigil.bedside.http.Request;
import vigil.bedside.http.Routes;
import vigil.bedside.live.Starts;
import vigil.protocol.Protocol;
import vigil.protocol.ProtocolLibrary;
import vigil.recorder.Plan;
import vigil.recorder.Recorder;
import vigil.report.Numbers;
import vigil.service.Unit;

/** Offers the protocols with trials on a unit's Record screen, which has a rest of its own. */
public final class UnitProtocols implements Protocols {
    private final Unit unit;
    private final ProtocolLibrary library;
    private final Consumer<String> log;

    /** Moves on with each recording, so that a patient who is tested twice meets another order. */
    private final AtomicLong seed;

    /** A faulty protocol file is told to the log. */
    public UnitProtocols(Unit unit, long seed, Consumer<String> log) {
        this.unit = unit;
        this.seed = new AtomicLong(seed);
        this.log = log;
        library = new ProtocolLibrary(unit.store().folder());
    }

    @Override
    public List<Offer> offers() {
        return library.all(log).stream()
                .filter(Protocol::hasTrials)
                .map(protocol -> new Offer(
                        protocol.name(),
                        protocol.title(),
                        (protocol.description() + " It takes " + Numbers.duration(protocol.seconds()) + ".").strip(),
                        StimulusRoutes.PAGE))
                .toList();
    }

    @Override
    public void addTo(Routes routes) {
        new StimulusRoutes(new Service()).addTo(routes, StimulusRoutes.PAGE);
    }

    private final class Service implements Venue {
        @Override
        public Booking book(Request request) {
            Protocol protocol = library.named(request.text("protocol"));
            if (!protocol.hasTrials()) {
                throw new Refusal(400, "That protocol has no stimuli. Choose Rest on the Record screen.");
            }
            Plan asked = Starts.plan(request);
            String label = asked.label().isEmpty() ? protocol.name() : asked.label();
            return new Booking(protocol, new Plan(asked.patient(), label, null, asked.start()), seed.get());
        }

        @Override
        public void start(Plan plan, Consumer<Recorder> onBegin) {
            Starts.begin(unit, plan, onBegin);
            seed.incrementAndGet();
        }

        @Override
        public String home() {
            return "/#record";
        }
    }
}
