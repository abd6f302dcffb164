package vigil.cohort.simulated;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import vigil.clinical.Assessment;
import vigil.clinical.PatientRecords;
import vigil.clinical.fields.When;
import vigil.clinical.scale.Crsr;
import vigil.drivers.Device;
import vigil.drivers.open.Devices;
import vigil.drivers.open.OpenOptions;
import vigil.drivers.profile.Profiles;
import vigil.drivers.scalp.Brain;
import vigil.dsp.FailureException;
import vigil.dsp.NumberText;
import vigil.recorder.Plan;
import vigil.recorder.Recorder;
import vigil.stats.Permutations;
import vigil.store.Store;

/**
 * An invented patient, whose EEG, CRS-R and outcome all follow one hidden level, with noise. The ties between them are
 * made up, and say nothing about real patients.
 */
public record SimulatedPatient(String code, Brain brain, Crsr score, Map<String, String> fields, long seed) {
    private static final String LABEL = "rest";

    /** The same seed and number give the same patient. Odd numbers are unresponsive, even ones minimally conscious. */
    public static SimulatedPatient of(long seed, int number) {
        RandomGenerator random = Permutations.random(seed, number);
        boolean conscious = number % 2 == 0;
        double level = (conscious ? 0.6 : 0) + random.nextDouble(0.4);
        double inEeg = Math.max(0, Math.min(1, level + random.nextGaussian(0, 0.08)));
        Brain brain = Brain.AWAKE
                .withAlpha(5 + 4 * inEeg + random.nextDouble(), 6 + 8 * inEeg)
                .withBackground(random.nextDouble(9, 13), 22 - 18 * inEeg);
        Crsr score = new Crsr(List.of(
                (int) (3.9 * level),
                conscious ? 2 + random.nextInt(2) : random.nextInt(2),
                1 + (int) (3.9 * level),
                random.nextInt(3),
                0,
                1 + random.nextInt(2)));
        Map<String, String> fields = new TreeMap<>(Map.of(
                "age",
                Integer.toString(random.nextInt(18, 80)),
                "sex",
                random.nextBoolean() ? "female" : "male",
                "outcome",
                level + random.nextGaussian(0, 0.25) > 0.5 ? "improved" : "unchanged",
                "note",
                "simulated"));
        return new SimulatedPatient(
                NumberText.format("SIM%d-%02d", seed, number), brain, score, fields, random.nextLong());
    }

    /** Records the patient on the emulator and enters the clinical record. Returns false if the store has them already. */
    public boolean enrol(Store store, double seconds) {
        if (!store.recordings().ofPatient(code).isEmpty()) {
            return false;
        }
        LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault());
        Plan plan = new Plan(code, LABEL, seconds, now);
        PatientRecords records = new PatientRecords(store);
        store.atomically(() -> {
            fields.forEach((name, value) -> records.setField(code, name, value, ""));
            records.putScore(code, Assessment.of(new When(now.toLocalDate(), null), LABEL, score), "");
        });
        OpenOptions options = OpenOptions.realTime(seed).atSpeed(OpenOptions.MAX_SPEED);
        try (Device device = Devices.open(Profiles.load("emulator").withBrain(brain), options);
                Recorder recorder = Recorder.begin(store, device, plan)) {
            String failure = recorder.run(() -> false).failure();
            if (failure != null) {
                throw new FailureException(failure);
            }
        }
        return true;
    }
}
