package vigil.bedside.http;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import vigil.json.Json;

/** The open connection to one viewer. Only the thread that runs its feed uses it. */
public final class EventStream {
    private final OutputStream connection;
    private final StallWatch watch;

    EventStream(OutputStream connection, StallWatch watch) {
        this.connection = connection;
        this.watch = watch;
    }

    /** Sends a named event whose data is the value as JSON. */
    public void send(String name, Object value) throws IOException {
        watch.write(
                connection,
                ("event: " + name + "\ndata: " + Json.write(value) + "\n\n").getBytes(StandardCharsets.UTF_8));
    }
}
