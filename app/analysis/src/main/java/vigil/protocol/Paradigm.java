package vigil.protocol;

/** The first four tests: rest, and the kinds of counting {@link Task}. A new {@link BedsideTest} needs no entry. */
public enum Paradigm {
    REST,
    /** Two digits flicker, and their frames flash. */
    NUMBER,
    /** Two digits flash, and each is spoken as it does. */
    AUDIOVISUAL,
    /** A rare sound among frequent ones, with nothing to look at. */
    ODDBALL;

    public boolean visual() {
        return this == NUMBER || this == AUDIOVISUAL;
    }
}
