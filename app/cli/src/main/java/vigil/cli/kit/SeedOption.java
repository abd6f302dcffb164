package vigil.cli.kit;

import picocli.CommandLine.Option;

/** The {@code --seed} option, as a mixin. */
public final class SeedOption {
    @Option(
            names = "--seed",
            paramLabel = "N",
            defaultValue = "1",
            description = "Seed of all randomness (default: 1).")
    private long seed;

    public long value() {
        return seed;
    }
}
