package vigil.models.intervention.decoding;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import vigil.dsp.Parallel;
import vigil.dsp.Progress;
import vigil.stats.Permutations;

/** Trains one network for each split, on all cores. Each has its own seed, so their number changes no result. */
public final class Training {
    private Training() {}

    /** Each core takes the next split when it is free, so put the largest first. */
    public static List<Trained> run(List<Split> splits, int passes, long seed, Progress progress) {
        long total = passes * splits.stream().mapToLong(Split::size).sum();
        AtomicLong done = new AtomicLong();
        Trained[] trained = new Trained[splits.size()];
        Parallel.queued(trained.length, trained.length, i -> {
            Split split = splits.get(i);
            Runnable afterPass = () -> progress.update(done.addAndGet(split.size()), total);
            trained[i] = Trained.on(split, passes, Permutations.random(seed, i).nextLong(), afterPass);
        });
        return List.of(trained);
    }
}
