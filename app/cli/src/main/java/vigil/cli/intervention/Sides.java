package vigil.cli.intervention;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vigil.analysis.Source;
import vigil.analysis.Sources;
import vigil.models.intervention.study.Input;

/** The open recordings of one run. */
final class Sides implements AutoCloseable {
    private final Sources sources;
    private final List<Source> opened = new ArrayList<>();

    Sides(Sources sources) {
        this.sources = sources;
    }

    /** A file goes by its name alone, unless another has the same. */
    List<Input> open(List<String> names, List<String> allNames) {
        List<Input> inputs = new ArrayList<>();
        for (String name : names) {
            Source source = sources.open(name);
            opened.add(source);
            boolean shared = allNames.stream()
                            .filter(other -> other.endsWith(source.name()))
                            .count()
                    > 1;
            inputs.add(new Input(shared ? name : source.name(), source.signal()));
        }
        return inputs;
    }

    /** Whose stored recordings these are. They must all be one patient's. */
    Optional<String> patient() {
        return Source.onePatient(opened, "Run it for one patient at a time, and then 'vigil cohort intervention'.");
    }

    boolean allStored() {
        return opened.stream().allMatch(source -> source.stored() != null);
    }

    @Override
    public void close() {
        opened.forEach(Source::close);
    }
}
