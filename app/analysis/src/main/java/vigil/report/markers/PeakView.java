package vigil.report.markers;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import vigil.analysis.Analysis;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.rhythm.PeakDetail;
import vigil.dsp.markers.rhythm.PeakDetail.RegionSpectrum;
import vigil.dsp.spectral.Peak;
import vigil.dsp.spectral.Spectrum;
import vigil.report.Figure;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.chart.Ink;
import vigil.report.chart.Plot;

/** The main rhythm at the back of the head and at the front. */
final class PeakView extends FamilyView {
    private static final double THETA_FROM_HZ = 4;
    private static final double ALPHA_FROM_HZ = 8;

    PeakView() {
        super("peak", "Main rhythm");
    }

    @Override
    Optional<String> sentence(Markers markers) {
        Optional<String> back = peak(markers, "occipital");
        Optional<String> front = peak(markers, "frontal");
        Stream<Optional<String>> parts = back.equals(front)
                ? Stream.of(back.map(text -> text + " at the back of the head and at the front"))
                : Stream.of(
                        back.map(text -> text + " at the back of the head"), front.map(text -> text + " at the front"));
        // The search starts at 3 Hz, so a peak may be only an overtone of what fills the page.
        boolean slower = markers.word("background.frequency").equals(Optional.of("delta"));
        return joined(parts, "; ")
                .map(text -> ScalpMaps.capitalised(text) + (slower ? ". Delta waves fill most of the time." : "."));
    }

    @Override
    void draw(Section section, FamilyResult shown, Analysis analysis) {
        PeakDetail detail = shown.detail(PeakDetail.class).orElseThrow();
        section.figures(detail.regions().stream().map(PeakView::figure).toList());
    }

    /** A peak goes by its clinical band, with the marker's own word beside it where the two differ. */
    @Override
    String word(String marker, String word, Markers markers) {
        if (!marker.matches("peak\\.\\w+\\.band") || word.equals("none")) {
            return word;
        }
        return markers.number(marker.replace(".band", ".frequency_hz"))
                .map(PeakView::clinicalBand)
                .filter(band -> !band.equals(word))
                .map(band -> band + " (the paper's “" + word + "”)")
                .orElse(word);
    }

    private static Optional<String> peak(Markers markers, String region) {
        return markers.word("peak." + region + ".band")
                .map(band -> markers.number("peak." + region + ".frequency_hz")
                        .filter(hz -> !band.equals("none"))
                        .map(PeakView::peakAt)
                        .orElse("no peak from 3 to 13 Hz"));
    }

    private static String peakAt(double hz) {
        String band = clinicalBand(hz);
        return (band.equals("alpha") ? "an " : "a slow, ") + band + " peak at " + Numbers.fixed(hz, 1) + " Hz";
    }

    private static Figure figure(RegionSpectrum region) {
        Spectrum logs = region.logDensity();
        Plot plot = new Plot(regionTitle(region.region(), region.channels()), FREQUENCY.range(0, 40), DENSITY)
                .shade("Searched for a peak", 3, 13, Ink.SKY)
                .line(
                        "",
                        logs.frequenciesHz(),
                        Arrays.stream(logs.values())
                                .map(log -> Math.pow(10, log))
                                .toArray(),
                        Ink.BLUE);
        Peak peak = region.peak();
        if (peak != null) {
            plot.mark(peak.frequencyHz(), Math.pow(10, peak.height()), Numbers.fixed(peak.frequencyHz(), 1) + " Hz");
        }
        return new Figure("peak-" + region.region(), plot.svg(), peak == null ? "No peak stands out." : "");
    }

    /**
     * What a clinician calls a peak, judged as it is printed. {@code peak.*.band} follows its paper instead, whose theta
     * runs from 3 to 7.5 Hz.
     */
    private static String clinicalBand(double hz) {
        double printed = Math.round(10 * hz) / 10.0;
        return printed < THETA_FROM_HZ ? "delta" : printed < ALPHA_FROM_HZ ? "theta" : "alpha";
    }
}
