package vigil.build;

import java.util.Objects;

/** The version that is stored with every result. */
public final class Version {
    private Version() {}

    /** From the jar's manifest; loose class files have none. */
    public static String current() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
