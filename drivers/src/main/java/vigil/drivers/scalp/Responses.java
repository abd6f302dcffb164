package vigil.drivers.scalp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import vigil.dsp.signal.ChannelKind;

/** What stimuli evoke, and the pulse that a photodiode sees. Any thread may present one. */
final class Responses implements Activity {
    private static final double EVOKED_SECONDS = 0.8;
    private static final double N1_MICROVOLTS = -2;
    private static final double PULSE_SECONDS = 0.05;
    private static final double PULSE_MICROVOLTS = 20_000;

    private final Queue<Stimulus> presented = new ConcurrentLinkedQueue<>();
    private final PriorityQueue<Stimulus> coming = new PriorityQueue<>(Comparator.comparingLong(Stimulus::sample));
    private final List<Stimulus> acting = new ArrayList<>();
    private final Brain brain;
    private final double rateHz;
    private final double[] central;
    private final double[] parietal;
    private final double[] occipital;
    private final double[] photodiodes;

    Responses(Head head, double rateHz, Brain brain) {
        this.brain = brain;
        this.rateHz = rateHz;
        central = head.field("Cz", 0.9);
        parietal = head.field("Pz", 0.8);
        occipital = head.field("Oz", 0.6);
        photodiodes = head.only(ChannelKind.OTHER);
    }

    void present(Stimulus stimulus) {
        presented.add(stimulus);
    }

    void forget() {
        presented.clear();
        coming.clear();
        acting.clear();
    }

    @Override
    public void addTo(double[] microvolts, long sample) {
        for (Stimulus next = presented.poll(); next != null; next = presented.poll()) {
            coming.add(next);
        }
        while (!coming.isEmpty() && coming.element().sample() <= sample) {
            acting.add(coming.remove());
        }
        for (int i = acting.size() - 1; i >= 0; i--) {
            Stimulus stimulus = acting.get(i);
            double seconds = (sample - stimulus.sample()) / rateHz;
            boolean flicker = stimulus.kind() == Stimulus.Kind.FLICKER;
            if (seconds < 0 || seconds >= (flicker ? stimulus.flickerSeconds() : EVOKED_SECONDS)) {
                acting.remove(i);
            } else if (flicker) {
                double phase = 2 * Math.PI * stimulus.flickerHz() * seconds;
                double wave = StrictMath.sin(phase) + 0.4 * StrictMath.sin(2 * phase);
                Head.add(brain.flickerMicrovolts() * wave, occipital, microvolts);
            } else {
                evoke(stimulus, seconds, microvolts);
            }
        }
    }

    private void evoke(Stimulus stimulus, double seconds, double[] microvolts) {
        Head.add(seconds < PULSE_SECONDS ? PULSE_MICROVOLTS : 0, photodiodes, microvolts);
        Head.add(N1_MICROVOLTS * bell(seconds, 0.11, 0.025), central, microvolts);
        if (stimulus.kind() == Stimulus.Kind.TARGET) {
            Head.add(brain.p300Microvolts() * bell(seconds, 0.35, 0.07), parietal, microvolts);
        }
    }

    private static double bell(double seconds, double peakSeconds, double widthSeconds) {
        double widths = (seconds - peakSeconds) / widthSeconds;
        return StrictMath.exp(-widths * widths / 2);
    }
}
