package vigil.sync;

import java.io.IOException;
import java.util.List;
import vigil.dsp.UnusableInputException;
import vigil.models.card.ModelFile;
import vigil.models.library.ModelLibrary;
import vigil.store.Patients;
import vigil.store.Store;

/** The installed models. */
final class ModelShelf implements Shelf {
    private final ModelLibrary library;
    private final Patients patients;

    ModelShelf(Store store) {
        library = new ModelLibrary(store.folder());
        patients = store.patients();
    }

    @Override
    public String noun() {
        return "model";
    }

    @Override
    public String extension() {
        return ".zip";
    }

    @Override
    public List<String> names() {
        return library.installedNames();
    }

    @Override
    public byte[] read(String name) {
        return library.get(name).toBytes();
    }

    @Override
    public boolean install(String name, byte[] content) throws IOException {
        ModelFile model = ModelFile.fromBytes(content);
        if (!model.card().name().equals(name)) {
            throw new UnusableInputException("Its card has another name.");
        }
        String patient = model.card().patient();
        return (patient == null || !patients.isErased(patient)) && library.install(model);
    }

    @Override
    public void remove(String name) throws IOException {
        library.remove(name);
    }
}
