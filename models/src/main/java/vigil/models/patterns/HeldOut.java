package vigil.models.patterns;

import java.util.ArrayList;
import java.util.List;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.uncleaned.Uncleaned;
import vigil.dsp.review.ReviewItem;
import vigil.dsp.signal.Recording;
import vigil.models.card.Score;
import vigil.models.patterns.Clip.Group;
import vigil.stats.Interval;

/** What the int8 screen lists in clips that it has not seen, as they were recorded, and the card's scores from that. */
final class HeldOut {
    private record Answer(Clip clip, boolean listed, long suspectPages, int pages) {}

    private final List<String> sites;
    private final List<Answer> answers = new ArrayList<>();

    HeldOut(List<String> sites) {
        this.sites = sites;
    }

    /** A clip on which the screen cannot run counts as not listed. */
    void add(PatternModel model, Clip clip) {
        Recording eeg = clip.recording().pick(sites);
        try {
            // A board of eight channels has none left for an ECG.
            Uncleaned signal = Uncleaned.of(
                    eeg,
                    sites.equals(Clip.EIGHT_SITES)
                            ? eeg.pick(List.of())
                            : clip.recording().ecg());
            List<Verdict> pages = model.verdicts(signal);
            List<ReviewItem> found = Listing.stretches(pages, signal.seconds());
            boolean listed = found.stream()
                    .anyMatch(item -> item.onsetSeconds() < clip.toSeconds() && item.endSeconds() > clip.fromSeconds());
            answers.add(new Answer(
                    clip, listed, pages.stream().filter(Listing::isSuspect).count(), pages.size()));
        } catch (NotComputableException e) {
            answers.add(new Answer(clip, false, 0, 0));
        }
    }

    List<Score> scores(String split) {
        String how = ", " + sites.size() + " sites, " + split;
        List<Answer> healthy = of(Group.HEALTHY);
        long pages = healthy.stream().mapToLong(Answer::pages).sum();
        long suspect = healthy.stream().mapToLong(Answer::suspectPages).sum();
        return List.of(
                listed("Clips with a pattern listed" + how, of(Group.PATTERN)),
                listed("Slow clips without one listed" + how, of(Group.SLOW)),
                listed("Whole healthy recordings listed" + how, healthy),
                // Pages of one person are alike, so a binomial interval would be too narrow.
                Score.of(
                        "Healthy 10 s windows suspect" + how + " (" + suspect + " of " + pages + ")",
                        (double) suspect / pages));
    }

    private List<Answer> of(Group group) {
        return answers.stream().filter(answer -> answer.clip.group() == group).toList();
    }

    private static Score listed(String name, List<Answer> some) {
        long listed = some.stream().filter(Answer::listed).count();
        double share = (double) listed / some.size();
        long people =
                some.stream().map(answer -> answer.clip.person()).distinct().count();
        return Score.of(
                name + " (" + listed + " of " + some.size() + ")", share, Interval.ofShare(share, (double) people));
    }
}
