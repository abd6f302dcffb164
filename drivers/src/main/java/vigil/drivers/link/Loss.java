package vigil.drivers.link;

/** Why frames are missing, and what helps. */
public enum Loss {
    MISSED("frames were not read in time", "Close other programs, or lower the profile's rate."),
    FAILED_TRANSFER("an SPI transfer failed", "Check that the board sits firmly on its header."),
    ALL_ZEROS("the converter answered only 00", "Check the board's battery, and that it sits firmly on its header."),
    ALL_ONES("the converter answered only FF", "Check the board's battery, and that it sits firmly on its header."),
    GARBLED("the converter's frames were garbled", "Check the board's battery, and shorten the SPI wires."),
    RADIO("radio packets were lost", "Bring the dongle closer, and give each Cyton in the room its own radio channel."),
    RADIO_SILENCE(
            "the radio was silent (length estimated from the clock)",
            "Bring the dongle closer, and give each Cyton in the room its own radio channel."),
    SERIAL_NOISE("the serial line was noisy", "Plug the dongle into another USB port, away from power supplies.");

    private final String reason;
    private final String advice;

    Loss(String reason, String advice) {
        this.reason = reason;
        this.advice = advice;
    }

    public String reason() {
        return reason;
    }

    public String advice() {
        return advice;
    }

    public LinkException lasting() {
        return new LinkException(reason, advice);
    }
}
