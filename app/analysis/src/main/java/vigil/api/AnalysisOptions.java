package vigil.api;

import java.util.List;
import java.util.function.DoubleConsumer;
import vigil.analysis.AnalysisSettings;
import vigil.analysis.Stretch;
import vigil.dsp.Progress;

/** What to compute, and on which part of a recording. */
public final class AnalysisOptions {
    private final AnalysisSettings settings;
    private final Stretch stretch;
    private final Progress progress;

    private AnalysisOptions(AnalysisSettings settings, Stretch stretch, Progress progress) {
        this.settings = settings;
        this.stretch = stretch;
        this.progress = progress;
    }

    /** Standard cleaning, then every marker family and model, on the whole recording. */
    public static AnalysisOptions standard() {
        return new AnalysisOptions(AnalysisSettings.STANDARD, Stretch.WHOLE, Progress.NONE);
    }

    /** In place of standard cleaning. */
    public AnalysisOptions withCleaning(Cleaning cleaning) {
        return new AnalysisOptions(new AnalysisSettings(cleaning.settings(), settings.only()), stretch, progress);
    }

    /** Computes only these families or models, such as {@code spectrum}. The command {@code vigil markers} names them. */
    public AnalysisOptions withOnly(String... familiesOrModels) {
        return new AnalysisOptions(
                AnalysisSettings.asTyped(settings.cleaning(), List.of(familiesOrModels)), stretch, progress);
    }

    /** Analyses only this stretch. An end beyond the recording is cut to it. */
    public AnalysisOptions withSpan(TimeSpan span) {
        return new AnalysisOptions(settings, span.stretch(), progress);
    }

    /** Tells the listener the share that is done, from 0 to 1. Any thread may call it, and often. */
    public AnalysisOptions withProgress(DoubleConsumer listener) {
        return new AnalysisOptions(
                settings, stretch, (done, total) -> listener.accept(done / (double) Math.max(1, total)));
    }

    AnalysisSettings settings() {
        return settings;
    }

    Stretch stretch() {
        return stretch;
    }

    Progress progress() {
        return progress;
    }
}
