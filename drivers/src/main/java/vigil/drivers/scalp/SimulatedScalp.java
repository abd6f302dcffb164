package vigil.drivers.scalp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;

/** Seeded, lifelike EEG that no person produced. */
public final class SimulatedScalp implements Scalp {
    private static final double NARROW_HZ = 0.8;
    private static final double DELTA_HZ = 1.8;
    private static final int USUAL_MAINS_HZ = 50;

    private final Activity[] activities;
    private final Responses responses;

    public SimulatedScalp(Brain brain, List<Channel> channels, double rateHz, int mainsHz, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Head head = new Head(channels);
        responses = new Responses(head, rateHz, brain);
        List<Activity> all = new ArrayList<>(List.of(
                new Background(head, rateHz, brain.backgroundMicrovolts(), new Noise(random.split())),
                new Blinks(head, rateHz, brain.blinksPerMinute(), random.split()),
                mains(head, mainsHz / rateHz, brain.mainsMicrovolts(), random.split()),
                responses));
        // Each channel hears both hemispheres' sources, which together give about the stated amplitude.
        for (String site : List.of("PO3", "PO4")) {
            Brain.Rhythm alpha = new Brain.Rhythm(brain.alphaHz(), 0.85 * brain.alphaMicrovolts(), site);
            all.add(new Oscillation(head, rateHz, alpha, NARROW_HZ, new Noise(random.split())));
        }
        for (String site : brain.slowMicrovolts() > 0 ? List.of("F3", "F4", "P3", "P4") : List.<String>of()) {
            Brain.Rhythm delta = new Brain.Rhythm(DELTA_HZ, 0.8 * brain.slowMicrovolts(), site);
            all.add(new Oscillation(head, rateHz, delta, DELTA_HZ / 2, new Noise(random.split())));
        }
        for (Brain.Rhythm rhythm : brain.planted()) {
            all.add(new Oscillation(head, rateHz, rhythm, NARROW_HZ, new Noise(random.split())));
        }
        activities = all.toArray(Activity[]::new);
    }

    /** A whole recording at once, without a board: the quick way to simulate many people. */
    public static Recording record(
            Brain brain, List<String> labels, double rateHz, double seconds, List<Stimulus> stimuli, long seed) {
        List<Channel> channels = labels.stream().map(Channel::eeg).toList();
        SimulatedScalp scalp = new SimulatedScalp(brain, channels, rateHz, USUAL_MAINS_HZ, seed);
        stimuli.forEach(scalp::present);
        int samples = Math.toIntExact(Math.round(seconds * rateHz));
        float[][] rows = new float[labels.size()][samples];
        double[] microvolts = new double[labels.size()];
        for (int sample = 0; sample < samples; sample++) {
            scalp.read(sample, microvolts);
            for (int channel = 0; channel < rows.length; channel++) {
                rows[channel][sample] = (float) microvolts[channel];
            }
        }
        return Recording.ofEeg(labels, rateHz, rows, new Origin(true, USUAL_MAINS_HZ, null, null));
    }

    /** Any thread may call it, ahead of time or late; of a late one, only the rest of the response appears. */
    public void present(Stimulus stimulus) {
        responses.present(stimulus);
    }

    /** Drops what is left of one recording's stimuli, so that the next does not answer them. */
    public void forgetStimuli() {
        responses.forget();
    }

    @Override
    public void read(long sample, double[] microvolts) {
        Arrays.fill(microvolts, 0);
        for (Activity activity : activities) {
            activity.addTo(microvolts, sample);
        }
    }

    @Override
    public boolean recorded() {
        return false;
    }

    @Override
    public void close() {}

    private static Activity mains(Head head, double cyclesPerSample, double rms, SplittableRandom random) {
        double[] pickUp = random.doubles(head.size(), 0.5, 1).toArray();
        return (microvolts, sample) -> {
            double cycles = cyclesPerSample * sample;
            double phase = 2 * Math.PI * (cycles - Math.floor(cycles));
            Head.add(rms * Math.sqrt(2) * Math.sin(phase), pickUp, microvolts);
        };
    }
}
