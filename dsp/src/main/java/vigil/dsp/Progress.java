package vigil.dsp;

/** Hears how far a long job has come. Any thread may call it, and often. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (done, total) -> {};

    void update(long done, long total);
}
