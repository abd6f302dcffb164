package vigil.models.wakefulness;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import vigil.models.card.Score;
import vigil.models.nn.CrossEntropy;
import vigil.models.nn.Mode;
import vigil.models.wakefulness.TrainingSet.Window;
import vigil.stats.Bootstrap;
import vigil.stats.Confusion;
import vigil.stats.Folds;
import vigil.stats.Interval;
import vigil.stats.Roc;
import vigil.tflite.Interpreter;

/** Answers on windows of people that the network has not seen, and the card's scores from them. */
final class HeldOut {
    private static final int BOOTSTRAP_DRAWS = 1000;

    private final List<Answer> answers = new ArrayList<>();

    private record Answer(Window window, double int8, double float32) {}

    /** Windows that the model would refuse get no answer. */
    void add(Fit fit, List<Window> windows) {
        try (Interpreter interpreter = Interpreter.open(fit.tflite())) {
            for (Window window : windows) {
                if (window.usable() && !window.gated() && fit.envelope().holds(window.features())) {
                    float[] logits = fit.network().forward(new float[][] {window.features()}, Mode.INFERENCE)[0];
                    answers.add(new Answer(
                            window,
                            CrossEntropy.probability(interpreter.run(window.features()), 1),
                            CrossEntropy.probability(logits, 1)));
                }
            }
        }
    }

    List<Score> onOperations(List<Window> all, long seed) {
        List<Answer> some = answers.stream()
                .filter(answer -> answer.window().fromOperation())
                .toList();
        int[] labels = some.stream().mapToInt(answer -> answer.window().label()).toArray();
        int[] people = Folds.number(
                some.stream().map(answer -> answer.window().person()).toList());
        double[] int8 = some.stream().mapToDouble(Answer::int8).toArray();
        double[] float32 = some.stream().mapToDouble(Answer::float32).toArray();
        Confusion confusion = Confusion.of(labels, int8, 0.5);
        return List.of(
                Score.of(
                        "AUC on operations, int8",
                        Roc.auc(int8, labels),
                        Bootstrap.auc(int8, labels, people, BOOTSTRAP_DRAWS, seed)),
                Score.of(
                        "AUC on operations, float",
                        Roc.auc(float32, labels),
                        Bootstrap.auc(float32, labels, people, BOOTSTRAP_DRAWS, seed)),
                Score.of(
                        "Awake windows of operations above 0.5",
                        confusion.sensitivity().orElseThrow()),
                Score.of(
                        "Anaesthetised windows below 0.5",
                        confusion.specificity().orElseThrow()),
                Score.of(
                        "Windows of operations answered",
                        (double) some.size()
                                / all.stream().filter(Window::fromOperation).count()));
    }

    /** A person without any answer counts as a miss. */
    Score awakePeople(String name, List<Window> all) {
        long people = all.stream()
                .filter(window -> !window.fromOperation())
                .map(Window::person)
                .distinct()
                .count();
        long above = answers.stream()
                .filter(answer -> !answer.window().fromOperation())
                .collect(Collectors.groupingBy(
                        answer -> answer.window().person(), Collectors.averagingDouble(Answer::int8)))
                .values()
                .stream()
                .filter(probability -> probability > 0.5)
                .count();
        double share = (double) above / people;
        return Score.of(name + " (" + above + " of " + people + ")", share, Interval.ofShare(share, (double) people));
    }
}
