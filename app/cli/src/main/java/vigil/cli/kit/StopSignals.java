package vigil.cli.kit;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Turns Ctrl-C, SIGTERM and a closed terminal into a request to stop, until it is closed. A shutdown hook would not do:
 * the command must go on to its report and choose its exit status. {@code sun.misc.Signal} is reached by reflection
 * because the compiler warns of any direct use, and that warning cannot be switched off.
 */
public final class StopSignals implements AutoCloseable {
    private static final List<String> NAMES = List.of("INT", "TERM", "HUP");

    private final Map<String, Object> earlierHandlers = new LinkedHashMap<>();
    private final AtomicBoolean received = new AtomicBoolean();

    public StopSignals() {
        try {
            var set = MethodHandles.publicLookup()
                    .findVirtual(AtomicBoolean.class, "set", MethodType.methodType(void.class, boolean.class));
            Object handler = MethodHandleProxies.asInterfaceInstance(
                    Class.forName("sun.misc.SignalHandler"),
                    MethodHandles.dropArguments(
                            MethodHandles.insertArguments(set, 0, received, true), 0, Object.class));
            NAMES.forEach(name -> swap(name, handler));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this Java lacks the module jdk.unsupported", e);
        }
    }

    public boolean received() {
        return received.get();
    }

    @Override
    public void close() {
        Map.copyOf(earlierHandlers).forEach(this::swap);
    }

    private void swap(String name, Object handler) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            earlierHandlers.put(
                    name,
                    signal.getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"))
                            .invoke(null, signal.getConstructor(String.class).newInstance(name), handler));
        } catch (ReflectiveOperationException unknownHere) {
            // Windows has no SIGHUP.
        }
    }
}
