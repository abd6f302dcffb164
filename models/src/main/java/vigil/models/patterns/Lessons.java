package vigil.models.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import vigil.dsp.Parallel;
import vigil.dsp.filter.Resampler;
import vigil.dsp.markers.uncleaned.Uncleaned;
import vigil.dsp.montage.Sites;
import vigil.dsp.review.Review;
import vigil.models.patterns.Clip.Group;
import vigil.stats.Permutations;

/** Draws training examples from the clips, each disguised in its own way, since a few dozen patients are soon learnt by heart. */
final class Lessons {
    /**
     * One page's features.
     *
     * @param label 0 for no pattern, else 1 more than the pattern's output
     * @param sources the clips that went into it, all of which a split must respect
     */
    record Lesson(float[][] traces, int label, List<Clip> sources) {}

    private final List<Clip> clips;

    Lessons(List<Clip> clips) {
        this.clips = clips.stream().map(Lessons::atScreenRate).toList();
    }

    private static Clip atScreenRate(Clip clip) {
        return new Clip(
                clip.study(),
                clip.person(),
                clip.group(),
                clip.patterns(),
                Resampler.to(Uncleaned.RATE_HZ, clip.recording()),
                clip.fromSeconds(),
                clip.toSeconds());
    }

    List<Lesson> draw(int count, long seed) {
        long[] seeds = new SplittableRandom(seed).longs(count).toArray();
        return Parallel.map(count, i -> draw(new SplittableRandom(seeds[i]))).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Lesson> draw(RandomGenerator random) {
        double lot = random.nextDouble();
        Group group = lot < 0.42 ? Group.PATTERN : lot < 0.61 ? Group.SLOW : lot < 0.64 ? Group.OTHER : Group.HEALTHY;
        List<Clip> sources = new ArrayList<>(List.of(pick(group, random)));
        Sketch sketch = sketch(sources.get(0), random);
        int label = vote(sources.get(0), random);
        Planting planting = new Planting(sketch, random);
        if (group != Group.HEALTHY && random.nextDouble() < (group == Group.PATTERN ? 0.33 : 0.15)) {
            sketch.scramble(random);
            label = 0;
        }
        if (label == 0 && random.nextDouble() < (group == Group.HEALTHY ? 0.13 : 0.45)) {
            planting.lookAlike();
        }
        if (group != Group.HEALTHY && random.nextDouble() < 0.2) {
            sources.add(pick(Group.HEALTHY, random));
            Sketch awake = sketch(sources.get(1), random);
            sketch.add(awake, random.nextDouble(0.2, 0.6) * sketch.sizeUv() / (awake.sizeUv() + 1));
        }
        if (group != Group.PATTERN && random.nextDouble() < 0.17) {
            // Discharges come in the most shapes.
            Pattern planted =
                    random.nextDouble() < 0.35 ? Pattern.PERIODIC : Permutations.any(List.of(Pattern.values()), random);
            planting.pattern(planted);
            label = planted.output() + 1;
        }
        sketch.scale(StrictMath.exp(0.4 * random.nextGaussian()));
        if (random.nextBoolean()) {
            sketch.mirror();
        }
        planting.artefacts();
        int known = label;
        return sketch.features(sites(random)).map(traces -> new Lesson(traces, known, sources));
    }

    private Clip pick(Group group, RandomGenerator random) {
        return Permutations.any(
                clips.stream().filter(clip -> clip.group() == group).toList(), random);
    }

    private static Sketch sketch(Clip clip, RandomGenerator random) {
        double half = Review.PAGE_SECONDS / 2.0;
        double from = clip.fromSeconds() + half - 1;
        double middle = from + random.nextDouble() * (clip.toSeconds() - half + 1 - from);
        return new Sketch(clip.recording(), middle, StrictMath.exp(random.nextDouble(-0.2, 0.2)));
    }

    /** Where the experts split, so do the labels. */
    private static int vote(Clip clip, RandomGenerator random) {
        double lot = random.nextDouble();
        for (Pattern pattern : Pattern.values()) {
            lot -= clip.patterns().getOrDefault(pattern, 0.0);
            if (lot < 0) {
                return pattern.output() + 1;
            }
        }
        return 0;
    }

    private static List<String> sites(RandomGenerator random) {
        if (random.nextBoolean()) {
            return Clip.EIGHT_SITES;
        }
        List<String> sites = new ArrayList<>(Sites.TEN_TWENTY);
        for (int lost = random.nextInt(-3, 4); lost > 0; lost--) {
            sites.remove(random.nextInt(sites.size()));
        }
        return sites;
    }
}
