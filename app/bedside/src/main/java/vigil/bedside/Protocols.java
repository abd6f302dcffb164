package vigil.bedside;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.bedside.http.Routes;

/** Protocols that the Record screen offers beside rest, each run by a page of its own. */
public interface Protocols {
    /**
     * One choice on the Record screen.
     *
     * @param title a word or two, for a button
     * @param description a sentence or two, with how long it takes
     * @param page the path that Start leads to, with {@code protocol}, {@code patient}, {@code label} and perhaps
     *     {@code time} in its query. That page starts the recording, and returns to {@code /#record?ended=ID}.
     */
    record Offer(
            String name,
            String title,
            String description,
            @Nullable String page) {
        static final Offer REST =
                new Offer("rest", "Rest", "Resting EEG, with no stimuli. Five minutes suit the markers.", null);
    }

    /** Asked each time the screen opens. */
    List<Offer> offers();

    /** Called once, before the server starts. */
    void addTo(Routes routes);
}
