package vigil.api;

/** Something that happened during a recording, such as a stimulus or a note by staff. */
public final class Event {
    private final vigil.dsp.signal.Event event;

    Event(vigil.dsp.signal.Event event) {
        this.event = event;
    }

    /** When it began. */
    public double onsetSeconds() {
        return event.onsetSeconds();
    }

    /** Zero for a moment. */
    public double durationSeconds() {
        return event.durationSeconds();
    }

    /** As the file or the person gave it. */
    public String text() {
        return event.text();
    }

    @Override
    public String toString() {
        return text() + " at " + onsetSeconds() + " s";
    }
}
