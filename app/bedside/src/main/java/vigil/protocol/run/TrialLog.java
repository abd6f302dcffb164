package vigil.protocol.run;

import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vigil.drivers.DeviceInfo;
import vigil.drivers.StimulusTiming;
import vigil.drivers.scalp.Stimulus;
import vigil.dsp.erp.ProtocolEvents;
import vigil.dsp.erp.ProtocolEvents.Side;
import vigil.dsp.signal.Event;
import vigil.protocol.Cue;
import vigil.protocol.Schedule;
import vigil.protocol.Schedule.Round;
import vigil.recorder.Recorder;

/**
 * Writes a schedule's trials into a recording. It is given the samples at which things were drawn or started, and logs
 * those at which they reached the patient.
 */
final class TrialLog {
    private final Schedule schedule;
    private final Recorder recorder;
    private final Consumer<Stimulus> emulatedPatient;
    private final double rateHz;
    private final StimulusTiming timing;
    private final @Nullable Photodiode photodiode;
    private final Set<Long> invalidStarts = ConcurrentHashMap.newKeySet();

    /** A trial with its first sample. */
    record Begun(Round round, long sample) {}

    /** Before the recorder's first frame. */
    TrialLog(Schedule schedule, Recorder recorder, Consumer<Stimulus> emulatedPatient) {
        this.schedule = schedule;
        this.recorder = recorder;
        this.emulatedPatient = emulatedPatient;
        rateHz = recorder.device().info().rateHz();
        timing = recorder.device().stimulusTiming();
        boolean visual = schedule.rounds().stream()
                .flatMap(round -> round.logged().stream())
                .anyMatch(cue -> cue.picture() != null);
        photodiode = visual && timing.photodiode() != null ? watch(recorder, timing.photodiode()) : null;
    }

    Begun begin(Round round, long sample) {
        add(sample, 0, ProtocolEvents.trial(round.side()));
        round.notes().forEach(note -> add(sample, 0, note));
        return new Begun(round, sample);
    }

    /** Logged as it starts, so that the record holds a flicker that had to be stopped. */
    void flicker(Begun begun, long drawnSample) {
        long sample = drawnSample + samples(timing.displayDelayMillis());
        double seconds = begun.round().seconds();
        for (Side side : Side.values()) {
            Double hz = schedule.flickerHz().get(side);
            if (hz != null) {
                add(sample, seconds, ProtocolEvents.flicker(side, hz));
                if (side == begun.round().side()) {
                    emulatedPatient.accept(Stimulus.flicker(sample, hz, seconds));
                }
            }
        }
    }

    void cue(Begun begun, Cue cue, long startedSample) {
        boolean visual = cue.picture() != null;
        double soundDelayMillis = cue.sound() == null ? 0 : timing.soundDelayMillis();
        long expected = startedSample + samples(visual ? timing.displayDelayMillis() : soundDelayMillis);
        String text = Objects.requireNonNull(cue.event());
        if (cue.meaning() != null) {
            emulatedPatient.accept(new Stimulus(cue.meaning(), expected, 0, 0));
        }
        if (photodiode == null || !visual) {
            add(expected, 0, text);
            return;
        }
        photodiode.find(expected, seen -> {
            add(seen.orElse(expected), 0, text);
            if (seen.isEmpty()) {
                invalidate(begun, "the photodiode saw no flash");
            }
        });
    }

    /** Only a trial's first reason is kept. */
    void invalidate(Begun begun, String reason) {
        if (invalidStarts.add(begun.sample())) {
            recorder.mark(Event.at(begun.sample() / rateHz, ProtocolEvents.invalid(reason)));
        }
    }

    int invalidTrials() {
        return invalidStarts.size();
    }

    private long samples(double millis) {
        return Math.round(millis * rateHz / 1000);
    }

    private void add(long sample, double seconds, String text) {
        recorder.add(new Event(sample / rateHz, seconds, text));
    }

    private static Photodiode watch(Recorder recorder, String label) {
        DeviceInfo info = recorder.device().info();
        int channel = info.labels().indexOf(label);
        int channels = info.channels().size();
        double microvoltsPerCount = Objects.requireNonNull(
                        info.channels().get(channel).calibration())
                .unitsPerCount();
        Photodiode photodiode = new Photodiode(info.rateHz());
        recorder.watch(block -> {
            for (int frame = 0; frame < block.frames(); frame++) {
                photodiode.add(
                        block.firstSample() + frame, block.counts()[frame * channels + channel] * microvoltsPerCount);
            }
        });
        return photodiode;
    }
}
