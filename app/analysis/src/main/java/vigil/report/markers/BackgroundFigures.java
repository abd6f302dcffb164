package vigil.report.markers;

import java.util.Arrays;
import vigil.dsp.markers.background.AmplitudeIntegrated;
import vigil.dsp.markers.background.BackgroundDetail;
import vigil.dsp.markers.power.AbcdDetail;
import vigil.report.Figure;
import vigil.report.Numbers;
import vigil.report.chart.Axis;
import vigil.report.chart.Ink;
import vigil.report.chart.Plot;

/** The background in time, as amplitude-integrated EEG, and in frequency, as the line under the spectrum's peaks. */
final class BackgroundFigures {
    private BackgroundFigures() {}

    static Figure amplitude(BackgroundDetail detail, double startSeconds) {
        double[] seconds = Arrays.stream(detail.seconds())
                .map(second -> startSeconds + second)
                .toArray();
        double[] lower = detail.lowerUv();
        double[] upper = detail.upperUv();
        double end = seconds[seconds.length - 1] + AmplitudeIntegrated.WINDOW_SECONDS / 2.0;
        Plot plot = new Plot(
                        "Amplitude-integrated EEG, " + detail.derivation(),
                        Axis.time(startSeconds, end),
                        Axis.amplitudeIntegrated())
                .size(900, 130)
                .band("", seconds, lower, upper, Ink.BLUE)
                .line("", seconds, lower, Ink.BLUE)
                .line("", seconds, upper, Ink.BLUE);
        return new Figure(
                "amplitude-integrated", plot.svg(), "The band runs from the lower to the upper margin of each 30 s.");
    }

    static Figure abcd(AbcdDetail detail) {
        double[] hz = detail.density().frequenciesHz();
        Plot plot = new Plot(
                        "The scalp's spectrum and its background",
                        Axis.log("Frequency (Hz)").range(1, 40),
                        Axis.log("Power (µV²/Hz)"))
                .size(900, 170)
                .line("Spectrum", hz, detail.density().values(), Ink.BLUE)
                .dashed(
                        "Background",
                        hz,
                        Arrays.stream(hz)
                                .map(one -> Math.pow(10, detail.background().at(one)))
                                .toArray(),
                        Ink.BLACK);
        detail.peaks().stream()
                .filter(AbcdDetail.BandPeak::counts)
                .forEach(peak -> plot.mark(
                        peak.frequencyHz(),
                        Math.pow(10, detail.background().at(peak.frequencyHz()) + peak.heightDb() / 10),
                        peak.band() + " +" + Numbers.fixed(peak.heightDb(), 1) + " dB"));
        return new Figure("abcd", plot.svg(), "");
    }
}
