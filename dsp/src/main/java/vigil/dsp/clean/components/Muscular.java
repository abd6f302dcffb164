package vigil.dsp.clean.components;

import java.util.List;
import java.util.Optional;
import vigil.dsp.NumberText;
import vigil.dsp.clean.components.Component.Site;
import vigil.dsp.filter.Butterworth;
import vigil.dsp.montage.Position.Flat;
import vigil.dsp.spectral.Fft;
import vigil.dsp.spectral.Spectrum;
import vigil.dsp.spectral.Taper;
import vigil.dsp.spectral.Welch;

/**
 * Recognises scalp muscle by MNE's score (Dharmaprani et al. 2016). On a clinical montage that score passes nearly any
 * map, so the field must also be focal and at the rim, and the power must hold up beyond the beta band.
 */
final class Muscular {
    private static final double LOW_HZ = 7;
    private static final double BETA_HZ = 13;
    private static final double GAMMA_HZ = 30;
    private static final double HIGH_HZ = 45;
    private static final double LEAST_SLOPE = -0.5;
    private static final double LEAST_SCORE = 0.125;
    /** Sedatives give a beta rhythm that also flattens the slope, but it ends by 30 Hz. */
    private static final double LEAST_GAMMA_TO_BETA = 0.6;

    private static final double LEAST_GAMMA_MICROVOLTS = 1.5;
    private static final double MOST_SPREAD_SHARE = 0.15;

    private Muscular() {}

    static Optional<String> evidence(Component component) {
        if (component.rateHz() < 2 * HIGH_HZ || !isFocalAtRim(component)) {
            return Optional.empty();
        }
        int window = Fft.sizeFor((int) (component.rateHz() / 2));
        Spectrum spectrum =
                new Welch(component.rateHz(), Taper.HANN, window, 2 * window, window).density(component.course());
        Spectrum gamma = spectrum.between(GAMMA_HZ, HIGH_HZ);
        Spectrum beta = spectrum.between(BETA_HZ, GAMMA_HZ);
        double slope = slope(spectrum.between(LOW_HZ, HIGH_HZ));
        List<Flat> places =
                component.sites().stream().map(site -> site.position().flat()).toList();
        double[] field = component.sites().stream().mapToDouble(Site::field).toArray();
        boolean muscle = slope > LEAST_SLOPE
                && gamma.average() >= LEAST_GAMMA_TO_BETA * beta.sum() / beta.size()
                && Math.sqrt(gamma.sum() * gamma.binHz()) >= LEAST_GAMMA_MICROVOLTS
                && score(slope, field, places) > LEAST_SCORE;
        return muscle
                ? Optional.of(NumberText.format(
                        "muscle: focal at %s, with power that does not fall from 7 to 45 Hz (slope %+.1f)",
                        component.strongest(), slope))
                : Optional.empty();
    }

    /** The band that is subtracted from a component that may hold EEG too. */
    static float[] inBand(float[] row, double rateHz) {
        return Butterworth.highPass(4, LOW_HZ, rateHz).apply(row);
    }

    /** The product of the scores for a flat spectrum, a peripheral map and a map that is not smooth. */
    static double score(double slope, double[] map, List<Flat> places) {
        double centreX = places.stream().mapToDouble(Flat::x).average().orElseThrow();
        double centreY = places.stream().mapToDouble(Flat::y).average().orElseThrow();
        double outermost = 0;
        double widest = 0;
        double highest = map[0];
        double lowest = map[0];
        double periphery = 0;
        double differences = 0;
        double distantDifferences = 0;
        for (int a = 0; a < map.length; a++) {
            Flat place = places.get(a);
            double radius = Math.hypot(place.x() - centreX, place.y() - centreY);
            outermost = Math.max(outermost, radius);
            highest = Math.max(highest, map[a]);
            lowest = Math.min(lowest, map[a]);
            periphery += Math.abs(map[a]) * radius;
            for (int b = 0; b < map.length; b++) {
                double distance = Math.hypot(
                        place.x() - places.get(b).x(), place.y() - places.get(b).y());
                widest = Math.max(widest, distance);
                differences += Math.abs(map[a] - map[b]);
                distantDifferences += distance * Math.abs(map[a] - map[b]);
            }
        }
        periphery /= Math.max(highest, -lowest) * outermost;
        double roughness = (differences - distantDifferences / widest) / (highest - lowest);
        return sigmoid((slope + 0.5) / 0.25) * sigmoid((periphery - 0.65) / 0.1) * sigmoid((300 - roughness) / 100);
    }

    private static boolean isFocalAtRim(Component component) {
        boolean atRim = false;
        int strong = 0;
        List<Site> sites = component.sites();
        for (Site site : sites) {
            atRim |= site.label().equals(component.strongest())
                    && site.position().z() < Component.RIM_Z;
            strong += Math.abs(site.field()) > 0.5 ? 1 : 0;
        }
        long mostStrong = Math.max(2, Math.round(MOST_SPREAD_SHARE * sites.size()));
        return atRim && component.peaksAtStrongest() && strong <= mostStrong;
    }

    /** Of log power against log frequency. */
    private static double slope(Spectrum spectrum) {
        double meanX = 0;
        for (int bin = 0; bin < spectrum.size(); bin++) {
            meanX += Math.log(spectrum.frequencyHz(bin)) / spectrum.size();
        }
        double products = 0;
        double squares = 0;
        for (int bin = 0; bin < spectrum.size(); bin++) {
            double x = Math.log(spectrum.frequencyHz(bin)) - meanX;
            products += x * Math.log(spectrum.values()[bin]);
            squares += x * x;
        }
        return products / squares;
    }

    private static double sigmoid(double x) {
        return 1 / (1 + Math.exp(-x));
    }
}
