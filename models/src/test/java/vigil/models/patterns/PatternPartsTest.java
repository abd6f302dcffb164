package vigil.models.patterns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.markers.uncleaned.Uncleaned;
import vigil.dsp.montage.Derivation;
import vigil.dsp.montage.Side;
import vigil.dsp.review.ReviewKind;
import vigil.models.nn.Dense;
import vigil.models.nn.GradientCheck;
import vigil.models.nn.Shape;

class PatternPartsTest {
    private static final Derivation PAIR = new Derivation("F7", "T7");

    @ParameterizedTest
    @ValueSource(doubles = {1.1, 2, 3.7})
    void theRateOfWavesAndOfDischargesIsThePlantedOne(double rateHz) {
        float[] waves = new float[Page.SAMPLES];
        float[] spikes = new float[Page.SAMPLES];
        for (int i = 0; i < Page.SAMPLES; i++) {
            double cycles = rateHz / 2 * i / Uncleaned.RATE_HZ;
            double fromPeak = (cycles % 1 - 0.5) / (rateHz / 2) / 0.03;
            waves[i] = (float) (50 * Math.sin(4 * Math.PI * cycles));
            spikes[i] = (float) (-100 * fromPeak * Math.exp(-fromPeak * fromPeak));
        }

        assertThat(new Trace(PAIR, waves).rateHz(Pattern.RHYTHMIC_DELTA)).isCloseTo(rateHz, within(0.05));
        assertThat(new Trace(PAIR, spikes).rateHz(Pattern.PERIODIC)).isCloseTo(rateHz / 2, within(0.05));
    }

    @Test
    void threeDischargesOnAPageKeepTheirSlowRateInNoise() {
        SplittableRandom random = new SplittableRandom(1);
        float[] page = new float[Page.SAMPLES];
        for (int i = 0; i < page.length; i++) {
            double fromPeak = ((double) i / Uncleaned.RATE_HZ % 3.3 - 1.5) / 0.03;
            page[i] = (float) (100 * Math.exp(-fromPeak * fromPeak) + 3 * random.nextGaussian());
        }

        assertThat(new Trace(PAIR, page).rateHz(Pattern.PERIODIC)).isCloseTo(0.3, within(0.01));
    }

    @Test
    void flatAndWildTracesGiveFiniteFeatures() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 20; round++) {
            List<Trace> traces = IntStream.range(0, 4)
                    .mapToObj(trace -> {
                        float[] page = new float[Page.SAMPLES];
                        double size = Math.pow(10, random.nextInt(-3, 7));
                        for (int i = random.nextInt(2) * random.nextInt(3000); i > 0; i--) {
                            page[random.nextInt(page.length)] = (float) (size * random.nextGaussian());
                        }
                        return new Trace(PAIR, page);
                    })
                    .toList();

            for (float[] features : new Page(0, traces, false).features()) {
                assertThat(IntStream.range(0, features.length))
                        .hasSize(Page.FEATURES)
                        .allMatch(i -> Float.isFinite(features[i]));
            }
        }
    }

    @Test
    void poolingPassesTheGradientToTheTwoSuspectTraces() {
        Pooling pooling = new Pooling(new Dense(new Shape(1, Page.FEATURES), 3, new SplittableRandom(1)));
        GradientCheck check = new GradientCheck(pooling, GradientCheck.gaussian(3, 5 * Page.FEATURES, 2));

        pooling.parameters().forEach(parameter -> check.assertParameter(parameter, 1e-3f));
    }

    @Test
    void aFaintPageIsListedInAClipButNotInALongRecording() {
        assertThat(Listing.stretches(pages(1.5), 10)).hasSize(1);
        assertThat(Listing.stretches(pages(-5, -5, -5, -5, -5, 1.5, -5, -5, -5, -5, -5), 60))
                .isEmpty();
    }

    @Test
    void aStretchSpansItsPagesAndPointsToTheClearest() {
        assertThat(Listing.stretches(pages(-5, -5, -5, 0.5, 4, 6, -5, -5, -5, -5, -5), 60))
                .singleElement()
                .satisfies(item -> {
                    assertThat(List.of(item.onsetSeconds(), item.endSeconds(), item.worstSeconds()))
                            .containsExactly(15.0, 35.0, 25.0);
                    assertThat(item.kind()).isEqualTo(ReviewKind.PERIODIC);
                    assertThat(item.side()).isEqualTo(Side.RIGHT);
                    assertThat(item.rateHz()).isEqualTo(1.2);
                });
    }

    @Test
    void anEvolvingPartOfLongDischargesIsListedByItself() {
        List<Verdict> pages = new ArrayList<>(pages(4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4));
        for (int page : List.of(5, 6)) {
            pages.set(page, new Verdict(5 * page, new float[] {0, 0, 4}, new double[] {1.2, 2, 3}, -1));
        }

        assertThat(Listing.stretches(pages, 60))
                .map(item -> item.kind() + " " + item.onsetSeconds() + " " + item.endSeconds())
                .containsExactly("PERIODIC 0.0 60.0", "EVOLVING 25.0 40.0");
    }

    private static List<Verdict> pages(double... evidence) {
        return IntStream.range(0, evidence.length)
                .mapToObj(page -> new Verdict(
                        5 * page, new float[] {(float) evidence[page], -20, -20}, new double[] {1.2, 2, 3}, -1))
                .toList();
    }
}
