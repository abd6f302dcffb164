package vigil.models.sinc;

/** The cutoffs of one learnt band-pass. */
public record Passband(double lowHz, double highHz) {
    public boolean contains(double hz) {
        return hz >= lowHz && hz <= highHz;
    }
}
