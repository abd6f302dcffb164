package vigil.protocol.run;

/** What can spoil a trial on a page. */
public enum Mishap {
    DROPPED_FRAMES("the screen dropped frames"),
    HIDDEN("the page was hidden"),
    CONNECTION_LOST("the connection to the page was lost"),
    CLOCK_UNSURE("the page's clock could not be matched"),
    SOUND("the sound did not play on time"),
    STOPPED("the operator stopped it");

    private final String reason;

    Mishap(String reason) {
        this.reason = reason;
    }

    String reason() {
        return reason;
    }
}
