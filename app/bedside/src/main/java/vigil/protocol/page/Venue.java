package vigil.protocol.page;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vigil.bedside.http.Request;
import vigil.recorder.Plan;
import vigil.recorder.Recorder;

/** What the stimulus page runs under: the service, or one {@code record} command. */
interface Venue {
    /** What the page's address asks for. */
    Booking book(Request request);

    /** Has the recording started, and returns once {@code onBegin} has run, which is before the first frame. */
    void start(Plan plan, Consumer<Recorder> onBegin);

    /** The page to go back to, if there is one. */
    @Nullable
    String home();
}
