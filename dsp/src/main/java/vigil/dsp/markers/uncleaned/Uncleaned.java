package vigil.dsp.markers.uncleaned;

import java.util.ArrayList;
import java.util.List;
import vigil.dsp.Parallel;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.prepare.Dropouts;
import vigil.dsp.filter.Butterworth;
import vigil.dsp.filter.Filter;
import vigil.dsp.filter.Iir;
import vigil.dsp.filter.Resampler;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.Workbench;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Derivation;
import vigil.dsp.montage.Montage;
import vigil.dsp.review.Review;
import vigil.dsp.signal.Recording;

/**
 * The signal of the families that look before cleaning, which takes disease for artefact. Only what is surely not brain
 * is gone: drift, mains, the beats of an ECG lead, flat electrodes, and channels that the user marked as bad. Internal.
 *
 * @param sites the channels as recorded, from 0.5 Hz up
 * @param traces one row for each derivation of the montage, with NaN where an electrode was lost
 */
public record Uncleaned(Recording sites, Montage montage, float[][] traces) {
    /** Holds the EEG and enough muscle to recognise it. A second is a whole transform. */
    public static final int RATE_HZ = 128;

    /** Cuts a trace to the band in which EEG is read. */
    public static final Filter READING_BAND = Butterworth.lowPass(2, 30, RATE_HZ);

    private static final double LOWEST_RATE_HZ = 42;

    /** Gentle, since a steep high-pass rings around a slow burst for long enough to hide the suppression beside it. */
    private static final Filter FILTER = Butterworth.highPass(2, 0.5, RATE_HZ)
            .then(Iir.notch(50, 4, RATE_HZ))
            .then(Iir.notch(60, 4, RATE_HZ))
            .mirrored(4 * RATE_HZ);

    public static Uncleaned of(Workbench bench) throws NotComputableException {
        return bench.shared(Uncleaned.class, same -> of(same.cleaned()));
    }

    public static Uncleaned of(Recording eeg, Recording ecg) throws NotComputableException {
        if (eeg.rateHz() < LOWEST_RATE_HZ) {
            throw new NotComputableException(
                    "It needs a sampling rate of at least 42 Hz; this recording has " + (int) eeg.rateHz() + " Hz.");
        }
        Recording all = filtered(eeg);
        Recording sites = all.pick(all.labels().stream()
                .filter(label -> usableSeconds(all.channel(label)) > 0)
                .toList());
        if (sites.labels().isEmpty()) {
            throw new NotComputableException("Every EEG channel is flat.");
        }
        Uncleaned signal = derive(sites, Montage.longitudinal(sites.labels()));
        if (signal.montage.behindForehead().isEmpty() && signal.montage.layout() != Montage.Layout.AS_RECORDED) {
            signal = derive(sites, Montage.asRecorded(sites.labels()));
        }
        double usable = Robust.medianOf(signal.traces, Uncleaned::usableSeconds);
        // A gap's edges and a rate that is a little off may cost some samples.
        if (!(usable >= Review.PAGE_SECONDS - 0.5)) {
            throw new NotComputableException(
                    "Only " + (int) usable + " s of the signal are usable; " + Review.PAGE_SECONDS + " s are needed.");
        }
        Heartbeat.inLeads(filtered(ecg).data()).ifPresent(signal::remove);
        return signal;
    }

    public double seconds() {
        return sites.samples() / (double) RATE_HZ;
    }

    private static Uncleaned of(Cleaned cleaned) throws NotComputableException {
        Recording trusted = cleaned.trusted();
        if (trusted.labels().isEmpty()) {
            throw new NotComputableException("Every EEG channel is bad.");
        }
        return of(trusted, cleaned.ecg());
    }

    private void remove(Heartbeat heartbeat) {
        Parallel.forEach(traces.length, trace -> heartbeat.removeFrom(traces[trace]));
    }

    /** Two electrodes that are joined give a flat pair, which is no silent brain. */
    private static Uncleaned derive(Recording sites, Montage montage) {
        List<Derivation> live = new ArrayList<>();
        List<float[]> traces = new ArrayList<>();
        for (Derivation derivation : montage.derivations()) {
            float[] trace = blanked(derivation.of(sites), RATE_HZ);
            if (usableSeconds(trace) > 0) {
                live.add(derivation);
                traces.add(trace);
            }
        }
        return new Uncleaned(sites, new Montage(montage.layout(), live), traces.toArray(float[][]::new));
    }

    private static Recording filtered(Recording raw) {
        Resampler resampler = new Resampler(raw.rateHz(), RATE_HZ);
        float[][] rows = new float[raw.data().length][];
        Parallel.forEach(rows.length, channel -> {
            float[] row = blanked(raw.data()[channel], raw.rateHz());
            rows[channel] = raw.rateHz() == RATE_HZ ? row : resampler.apply(row);
            FILTER.applyInPlace(rows[channel]);
        });
        return new Recording(resampler.describe(raw.info()), rows);
    }

    private static float[] blanked(float[] row, double rateHz) {
        return new Dropouts(row, rateHz).blanked(row);
    }

    private static double usableSeconds(float[] row) {
        return Rows.finiteSamples(row) / (double) RATE_HZ;
    }
}
