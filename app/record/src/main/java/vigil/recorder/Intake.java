package vigil.recorder;

import vigil.drivers.DeviceInfo;
import vigil.drivers.FrameSink;
import vigil.drivers.Notice;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Span;
import vigil.recorder.buffer.FrameRing;

/** The reader thread's side of a recording: numbers the frames and queues them, for storage first. */
final class Intake implements FrameSink {
    /** Half as much again as the 30 s that a slow disk or a busy database may take. */
    private static final int STORAGE_SECONDS = 45;
    /** Covers loading the models on a slow unit. */
    private static final int LIVE_SECONDS = 10;

    private static final String OVERFLOW = "Storage fell " + STORAGE_SECONDS + " s behind";

    private final FrameRing storage;
    private final FrameRing live;
    private final boolean canWait;
    private final Journal journal;
    private final Observations observations;
    private long overflowStart = -1;
    private volatile long position;
    private volatile long lostSamples;
    private volatile long leadOffMask;
    private volatile long frameNanos = System.nanoTime();

    Intake(DeviceInfo device, Journal journal, Observations observations) {
        storage = new FrameRing(device.channels().size(), device.rateHz(), STORAGE_SECONDS);
        live = new FrameRing(device.channels().size(), device.rateHz(), LIVE_SECONDS);
        canWait = device.emulated();
        this.journal = journal;
        this.observations = observations;
    }

    FrameRing storageRing() {
        return storage;
    }

    FrameRing liveRing() {
        return live;
    }

    /** Samples so far, lost ones included. */
    long position() {
        return position;
    }

    Counters counters(long savedSamples) {
        return new Counters(position, lostSamples, savedSamples, (System.nanoTime() - frameNanos) / 1e9, leadOffMask);
    }

    @Override
    public void frame(int[] counts, long leadOff) {
        long sample = position;
        if (queue(storage, sample, counts)) {
            endOverflow();
        } else if (!storage.abandoned()) {
            overflow(sample);
        }
        queue(live, sample, counts);
        leadOffMask = leadOff;
        frameNanos = System.nanoTime();
        position = sample + 1;
    }

    @Override
    public void gap(long samples, String reason) {
        endOverflow();
        storage.flush();
        live.flush();
        Span span = new Span(position, position + samples);
        journal.add(span.start(), new Journal.Lost(new Gap(span, reason)));
        lose(samples);
        position = span.end();
    }

    @Override
    public void notice(Notice notice) {
        journal.add(position, new Journal.Noticed(position, notice));
        observations.add(position, notice);
    }

    void end() {
        endOverflow();
        storage.end();
        live.end();
    }

    private boolean queue(FrameRing ring, long sample, int[] counts) {
        return canWait ? ring.put(sample, counts) : ring.offer(sample, counts);
    }

    private void overflow(long sample) {
        lose(1);
        if (overflowStart < 0) {
            overflowStart = sample;
            String text = OVERFLOW + ", so samples are being lost. Check the disk.";
            notice(Notice.of(Notice.Kind.LOST_FRAMES, Notice.State.RAISED, text));
        }
    }

    private void endOverflow() {
        if (overflowStart >= 0) {
            journal.add(overflowStart, new Journal.Lost(new Gap(new Span(overflowStart, position), OVERFLOW)));
            overflowStart = -1;
            notice(Notice.of(Notice.Kind.LOST_FRAMES, Notice.State.CLEARED, "The overflow has ended."));
        }
    }

    private void lose(long samples) {
        long before = lostSamples; // only this thread writes it
        lostSamples = before + samples;
    }
}
