package vigil.dsp.markers.information;

import java.util.Arrays;
import java.util.List;
import vigil.dsp.Parallel;
import vigil.dsp.markers.Broadband;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.MarkerFamily;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.TrimmedMean;
import vigil.dsp.markers.Workbench;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;
import vigil.dsp.spline.SphericalSpline;

/** Weighted symbolic mutual information between the channels' current source densities. */
public final class WsmiFamily implements MarkerFamily {
    private static final int FEWEST_SITES = 8;

    @Override
    public String name() {
        return "wsmi";
    }

    @Override
    public String title() {
        return "Shared information (wSMI)";
    }

    @Override
    public List<MarkerDefinition> vocabulary() {
        return List.of(new MarkerDefinition(
                "wsmi.theta",
                "Theta wSMI",
                "",
                "How much information two sites share at the pace of theta, beyond what one common source explains. It tends to be lower in unresponsive patients.",
                "King et al. 2013; Sitt et al. 2014"));
    }

    @Override
    public FamilyResult measure(Workbench bench) throws NotComputableException {
        Broadband broadband = Broadband.of(bench);
        List<String> sites = Sites.among(broadband.signal().labels());
        if (sites.size() < FEWEST_SITES) {
            throw new NotComputableException("The surface Laplacian needs " + FEWEST_SITES
                    + " usable channels at standard scalp sites; this recording has " + sites.size() + ".");
        }
        List<Span> epochs = broadband.epochs(Broadband.SHORT_EPOCH_SECONDS).spans();
        Recording scalp = broadband.signal().pick(sites);
        double[][] laplacian =
                SphericalSpline.laplacian(sites.stream().map(Sites::place).toList());
        double[][] shared = pairs(Parallel.map(
                sites.size(),
                site -> Patterns.ofEpochs(Rows.mix(laplacian[site], scalp.data()), epochs, scalp.rateHz())));
        return FamilyResult.builder(name())
                .putMean("theta", sites, site -> Robust.median(shared[site]))
                .build();
    }

    /** Each pair's trimmed mean over the epochs; the diagonal is 0. */
    private static double[][] pairs(List<Patterns[]> channels) {
        int count = channels.size();
        double[][] shared = new double[count][count];
        Parallel.forEach(count * count, pair -> {
            int first = pair / count;
            int second = pair % count;
            if (first < second) {
                Patterns[] own = channels.get(first);
                Patterns[] theirs = channels.get(second);
                double[] epochs = new double[own.length];
                Arrays.setAll(epochs, epoch -> own[epoch].sharedWith(theirs[epoch]));
                shared[first][second] = TrimmedMean.of(epochs);
                shared[second][first] = shared[first][second];
            }
        });
        return shared;
    }
}
