package vigil.formats.bids;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.writing.Export;
import vigil.formats.writing.WritableFormat;

/** Writes into a BIDS data set. */
public final class BidsFormat implements WritableFormat {
    private static final String CLEANED =
            "Vigil's standard cleaning: high-pass, mains notch, removal of artefact components, and interpolation of bad channels.";

    @Override
    public List<String> names() {
        return List.of("BIDS");
    }

    @Override
    public Path dataFile(Export export) throws IOException {
        BidsWriter writer = writer(export);
        if (!writer.hasRoom()) {
            throw new UnusableInputException(
                    export.out() + " is neither a BIDS data set nor an empty folder. Name a new one.");
        }
        return writer.dataFile();
    }

    @Override
    public List<String> write(RecordingSource source, Export export, Progress progress) throws IOException {
        return writer(export).write(source, export.about().cleaned() ? CLEANED : "", progress);
    }

    private static BidsWriter writer(Export export) {
        Export.About about = export.about();
        String subject = Objects.requireNonNullElse(about.subject(), "01");
        return new BidsWriter(export.out(), new BidsName(subject, about.session(), about.task()));
    }
}
