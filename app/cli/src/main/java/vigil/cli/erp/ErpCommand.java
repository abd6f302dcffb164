package vigil.cli.erp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vigil.analysis.Source;
import vigil.analysis.Sources;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.ReportFile;
import vigil.cli.kit.SeedOption;
import vigil.cli.options.CleaningOptions;
import vigil.cli.options.FileOptions;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.erp.EventNames;
import vigil.dsp.signal.RecordingSource;
import vigil.erp.ErpAnalysis;
import vigil.protocol.BedsideTest;
import vigil.protocol.BedsideTests;
import vigil.report.Answer;
import vigil.report.erp.ErpAnswer;
import vigil.report.recording.TestResult;
import vigil.store.Results;
import vigil.store.StoredRecording;

/** Tests one patient's recordings for a response to target stimuli. */
@Command(
        name = "erp",
        description = "Test for a P300: whether the EEG tells target stimuli from the others.",
        footer = {
            "",
            "Several sources are pooled. Recordings of Vigil's own protocols need no event names.",
            "",
            "Examples:",
            "  vigil erp 3fa9 --report p300.html",
            "  vigil erp oddball.bdf --target 2 --nontarget 1",
            "  vigil erp run1.csv run2.csv --target 2 --nontarget 1 --json"
        })
public final class ErpCommand extends BaseCommand {
    @Parameters(paramLabel = "SOURCE", arity = "1..*", description = "Files, or ids of stored recordings.")
    private List<String> names;

    @Option(names = "--target", paramLabel = "EVENT", description = "The event of a target; may be repeated.")
    private List<String> targets = new ArrayList<>();

    @Option(names = "--nontarget", paramLabel = "EVENT", description = "The event of a non-target; may be repeated.")
    private List<String> nontargets = new ArrayList<>();

    @Option(names = "--report", paramLabel = "FILE", description = "Write an HTML report with the waveforms.")
    private @Nullable Path report;

    @Mixin
    private CleaningOptions cleaning;

    @Mixin
    private FileOptions readOptions;

    @Mixin
    private SeedOption seed;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() throws IOException {
        EventNames events = EventNames.PROTOCOL.replacedBy(targets, nontargets);
        CleaningSettings settings = cleaning.settings(seed.value());
        Path file = report == null ? null : ReportFile.checked(report);
        List<Source> opened = new ArrayList<>();
        try (Sources sources = new Sources(dataFolder(), readOptions.value())) {
            try {
                names.forEach(name -> opened.add(sources.open(name)));
                Answer answer = test(opened, events, settings);
                if (opened.size() == 1 && events.equals(EventNames.PROTOCOL)) {
                    keep(sources, opened.get(0), settings, answer);
                }
                if (file != null) {
                    answer.report().write(file);
                }
                json.print(answer, file, console());
            } finally {
                opened.forEach(Source::close);
            }
        }
        return DONE;
    }

    private Answer test(List<Source> sources, EventNames events, CleaningSettings settings) {
        String subtitle = patient(sources) + sources.stream().map(Source::name).collect(Collectors.joining(", "));
        List<RecordingSource> signals = sources.stream().map(Source::signal).toList();
        ErpAnalysis analysis = showing("Testing", progress -> ErpAnalysis.of(signals, events, settings, progress));
        Answer answer = new ErpAnswer(analysis, subtitle);
        answer.warnings().forEach(console()::warn);
        return answer;
    }

    /** Only where it is the very result of the test that the recording ran. */
    private void keep(Sources sources, Source source, CleaningSettings settings, Answer answer) {
        StoredRecording stored = source.stored();
        Optional<String> kind =
                BedsideTests.ranIn(source.signal().info().events()).map(BedsideTest::resultKind);
        if (stored != null && kind.equals(Optional.of(ErpAnswer.KIND))) {
            TestResult result = new TestResult(stored, ErpAnswer.KIND, settings, answer);
            Results.saveOrWarn(() -> result.save(sources.store()), console()::warn);
        }
    }

    private static String patient(List<Source> sources) {
        return Source.onePatient(sources, "Test each patient on their own.")
                .map(code -> "Patient " + code + " · ")
                .orElse("");
    }
}
