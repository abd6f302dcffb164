package vigil.drivers.emulator;

/** A driver did what the hardware's documents forbid. That is a bug in the driver, so nothing catches it. */
final class ForbiddenUse extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    ForbiddenUse(String what) {
        super("The emulated board refuses " + what + ".");
    }
}
