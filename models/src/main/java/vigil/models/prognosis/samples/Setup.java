package vigil.models.prognosis.samples;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import vigil.dsp.erp.ProtocolEvents;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.RecordingSource;

/**
 * How recordings were made, as far as a model must find it again.
 *
 * @param references the reference electrodes that are known
 * @param protocols the names of the task protocols that are known
 */
public record Setup(boolean simulated, List<String> references, List<String> protocols) {
    public Setup {
        references = references.stream().distinct().sorted().toList();
        protocols = protocols.stream().distinct().sorted().toList();
    }

    static Setup of(List<? extends RecordingSource> tasks, List<? extends RecordingSource> rests) {
        List<Origin> origins = Stream.concat(tasks.stream(), rests.stream())
                .map(source -> source.info().origin())
                .toList();
        return new Setup(
                origins.stream().anyMatch(Origin::simulated),
                origins.stream().map(Origin::reference).filter(Objects::nonNull).toList(),
                tasks.stream()
                        .flatMap(task -> ProtocolEvents.protocolOf(task.info().events()).stream())
                        .toList());
    }

    static Setup union(List<Setup> all) {
        return new Setup(
                all.stream().anyMatch(Setup::simulated),
                all.stream().flatMap(one -> one.references.stream()).toList(),
                all.stream().flatMap(one -> one.protocols.stream()).toList());
    }
}
