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
import vigil.protocol.Task;
import vigil.protocol.Trial;
import vigil.recorder.Recorder;

/**
 * Writes a task's trials into a recording. It is given the samples at which things were drawn or started, and logs
 * those at which they reached the patient.
 */
final class TrialLog {
    private final Task task;
    private final Recorder recorder;
    private final Consumer<Stimulus> emulatedPatient;
    private final double rateHz;
    private final long delaySamples;
    private final @Nullable Photodiode photodiode;
    private final Set<Long> invalidStarts = ConcurrentHashMap.newKeySet();

    /** A trial with its first sample. */
    record Begun(Trial trial, long sample) {}

    /** Before the recorder's first frame. */
    TrialLog(Task task, Recorder recorder, Consumer<Stimulus> emulatedPatient) {
        this.task = task;
        this.recorder = recorder;
        this.emulatedPatient = emulatedPatient;
        rateHz = recorder.device().info().rateHz();
        StimulusTiming timing = recorder.device().stimulusTiming();
        boolean visual = task.paradigm().visual();
        delaySamples = Math.round((visual ? timing.displayDelayMillis() : timing.soundDelayMillis()) * rateHz / 1000);
        photodiode = visual && timing.photodiode() != null ? watch(recorder, timing.photodiode()) : null;
    }

    Begun begin(Trial trial, long sample) {
        add(sample, 0, ProtocolEvents.trial(trial.side()));
        if (!trial.digits().isEmpty()) {
            add(
                    sample,
                    0,
                    "digits/" + trial.digits().get(Side.LEFT) + "/"
                            + trial.digits().get(Side.RIGHT));
        }
        return new Begun(trial, sample);
    }

    /** Logged as it starts, so that the record holds a flicker that had to be stopped. */
    void flicker(Begun begun, long drawnSample) {
        long sample = drawnSample + delaySamples;
        double seconds = task.stimuli().seconds();
        for (Side side : Side.values()) {
            Double hz = task.flickerHz().get(side);
            if (hz != null) {
                add(sample, seconds, ProtocolEvents.flicker(side, hz));
                if (side == begun.trial().side()) {
                    emulatedPatient.accept(Stimulus.flicker(sample, hz, seconds));
                }
            }
        }
    }

    void cue(Begun begun, Trial.Cue cue, long startedSample) {
        long expected = startedSample + delaySamples;
        boolean target = begun.trial().isTarget(cue);
        String text = target ? ProtocolEvents.TARGET : ProtocolEvents.NONTARGET;
        emulatedPatient.accept(target ? Stimulus.target(expected) : Stimulus.nontarget(expected));
        if (photodiode == null) {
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
