package vigil.cohort.simulated;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import vigil.clinical.Assessment;
import vigil.clinical.PatientRecords;
import vigil.clinical.fields.When;
import vigil.clinical.scale.Crsr;
import vigil.drivers.scalp.Brain;
import vigil.drivers.scalp.SimulatedScalp;
import vigil.drivers.scalp.Stimulus;
import vigil.dsp.NumberText;
import vigil.dsp.Progress;
import vigil.dsp.erp.ProtocolEvents;
import vigil.dsp.erp.ProtocolEvents.Side;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;
import vigil.stats.Permutations;
import vigil.store.Store;

/**
 * An invented patient with a P300 task, a resting recording, and CRS-R scores three months apart. Patients differ widely
 * in everything, so that each is easy to recognise. The ties to the outcome say nothing about real patients.
 */
public record PrognosisPatient(String code, Brain brain, boolean improves, long seed) {
    private static final List<String> CHANNELS =
            List.of("Fp1", "Fp2", "Fz", "Cz", "P7", "P3", "Pz", "P4", "P8", "O1", "Oz", "O2");
    private static final double RATE_HZ = 250;
    private static final int FOLLOW_UP_DAYS = 90;
    private static final double INSTRUCTION_SECONDS = 2;
    private static final int FLASHES_EACH = 5;
    private static final double FLASH_SECONDS = 0.8;
    private static final double TRIAL_SECONDS = INSTRUCTION_SECONDS + 2 * FLASHES_EACH * FLASH_SECONDS;

    /** How the outcome shows in the EEG. */
    public enum Effect {
        /** In a larger P300 and in less delta at rest. Either trait alone decides three patients in four; both, all. */
        SPLIT,
        NONE
    }

    /** The same seed and number give the same patient. Even numbers improve. */
    public static PrognosisPatient of(long seed, int number, Effect effect) {
        RandomGenerator random = Permutations.random(seed, number);
        boolean improves = number % 2 == 0;
        boolean looksGood = effect == Effect.SPLIT ? improves : random.nextBoolean();
        double level = looksGood ? 1 : -1;
        double towardsTask = random.nextDouble(-2, 2);
        Brain brain = Brain.AWAKE
                .withAlpha(random.nextDouble(6, 10), random.nextDouble(5, 12))
                .withBackground(random.nextDouble(7, 10), 8 * StrictMath.exp(-0.35 * (level - towardsTask)))
                .withArtefacts(random.nextDouble(2, 10), random.nextDouble(2, 8))
                .withResponses(12 + 4 * (level + towardsTask), 0);
        return new PrognosisPatient(
                NumberText.format("SIM%s%d-%02d", effect == Effect.SPLIT ? "P" : "N", seed, number),
                brain,
                improves,
                random.nextLong());
    }

    /** Stores the recordings and the clinical record. Returns false if the store has them already. */
    public boolean enrol(Store store, double restSeconds, int trials) {
        if (store.recordings().ofPatient(code).size() >= 2) {
            return false;
        }
        LocalDate followUp = LocalDate.now(ZoneId.systemDefault());
        LocalDate first = followUp.minusDays(FOLLOW_UP_DAYS);
        PatientRecords records = new PatientRecords(store);
        store.atomically(() -> {
            records.setField(code, "outcome", improves ? "improved" : "unchanged", "");
            records.setField(code, "note", "simulated", "");
            records.putScore(code, score(first, "baseline", "1-0-2-1-0-2"), "");
            records.putScore(code, score(followUp, "follow-up", improves ? "3-3-3-1-0-2" : "1-0-2-1-0-2"), "");
        });
        store.recordings().importFrom(dated(task(trials), first), code, "task", "simulation", Progress.NONE);
        store.recordings().importFrom(dated(rest(restSeconds), first), code, "rest", "simulation", Progress.NONE);
        return true;
    }

    public Recording rest(double seconds) {
        return record(seconds, List.of(Event.at(0, ProtocolEvents.protocol("rest"))), List.of(), seed);
    }

    /** The two sides flash in turn, as in the audiovisual protocol. */
    public Recording task(int trials) {
        RandomGenerator random = new SplittableRandom(seed);
        List<Event> events = new ArrayList<>(List.of(Event.at(0, ProtocolEvents.protocol("audiovisual"))));
        List<Stimulus> stimuli = new ArrayList<>();
        for (int trial = 0; trial < trials; trial++) {
            boolean left = random.nextBoolean();
            events.add(Event.at(trial * TRIAL_SECONDS, ProtocolEvents.trial(left ? Side.LEFT : Side.RIGHT)));
            for (int flash = 0; flash < 2 * FLASHES_EACH; flash++) {
                double onset = trial * TRIAL_SECONDS + INSTRUCTION_SECONDS + flash * FLASH_SECONDS;
                long sample = Math.round(onset * RATE_HZ);
                boolean target = left == (flash % 2 == 0);
                events.add(Event.at(onset, target ? ProtocolEvents.TARGET : ProtocolEvents.NONTARGET));
                stimuli.add(target ? Stimulus.target(sample) : Stimulus.nontarget(sample));
            }
        }
        return record(trials * TRIAL_SECONDS, events, stimuli, random.nextLong());
    }

    private Recording record(double seconds, List<Event> events, List<Stimulus> stimuli, long noise) {
        Recording signal = SimulatedScalp.record(brain, CHANNELS, RATE_HZ, seconds, stimuli, noise);
        return new Recording(signal.info().withEvents(events), signal.data());
    }

    private static Recording dated(Recording recording, LocalDate day) {
        Origin origin = new Origin(true, recording.info().origin().mainsHz(), null, day.atTime(10, 0));
        RecordingInfo info =
                Recording.ofEeg(CHANNELS, RATE_HZ, recording.data(), origin).info();
        return new Recording(info.withEvents(recording.info().events()), recording.data());
    }

    private static Assessment score(LocalDate day, String label, String subscores) {
        return Assessment.of(new When(day, null), label, Crsr.parse(subscores));
    }
}
