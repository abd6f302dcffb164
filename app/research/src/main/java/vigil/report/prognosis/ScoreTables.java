package vigil.report.prognosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import vigil.models.prognosis.compare.Contest;
import vigil.models.prognosis.compare.Estimate;
import vigil.models.prognosis.compare.Method;
import vigil.models.prognosis.compare.Metrics;
import vigil.models.prognosis.compare.Tested;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.Table;
import vigil.report.cohort.Values;

/** The paper's tables of classifiers and of SCCNN's parts, for trials and for patients. */
record ScoreTables(Contest contest) {
    private static final List<String> SCORES = List.of("Feature", "Method", "Accuracy", "AUC", "F1");

    Table overview() {
        Table table = new Table("Feature", "Method", "Trials: ACC", "AUC", "F1", "Patients: ACC", "AUC (95%)", "F1");
        for (Tested one : compared()) {
            Metrics patients = one.patients();
            table.row(
                    one.signals().label(),
                    one.method().label(),
                    plain(one.trials().accuracy()),
                    plain(one.trials().auc()),
                    plain(one.trials().f1()),
                    plain(patients.accuracy()),
                    text(patients.auc()),
                    plain(patients.f1()));
        }
        return table;
    }

    Section hybrids(PrognosisFigures figures) {
        Section section = new Section("Classifiers and bands")
                .aside("The best row is partly the luckiest; quote the leading model. Brackets hold 95% intervals.")
                .figures(figures.byBand(compared()));
        return both(section, compared())
                .folded(both(
                        new Section("P300 alone and rest alone"),
                        rows(one -> !one.signals().isHybrid())));
    }

    Optional<Section> ablation() {
        List<Tested> rows =
                rows(one -> one.signals().isHybrid() && (one.method().isAblation() || one.method() == Method.SCCNN));
        if (!contest.design().methods().contains(Method.CNN)) {
            return rows.stream().anyMatch(one -> one.method().isAblation())
                    ? Optional.of(both(new Section("SCCNN's parts"), rows))
                    : Optional.empty();
        }
        Table table = new Table("Feature", "Method", "Accuracy", "Over CNN", "AUC", "F1");
        for (Tested one : rows) {
            double plain =
                    contest.get(one.signals(), Method.CNN).trials().accuracy().value();
            List<String> cells = new ArrayList<>(cells(one, one.trials()));
            cells.add(
                    3,
                    one.method() == Method.CNN
                            ? ""
                            : signed(one.trials().accuracy().value() - plain));
            table.row(cells);
        }
        return Optional.of(new Section("SCCNN's parts")
                .aside("CNN is the parallel convolutions with max pooling; BN adds batch norm; SCCNN adds the"
                        + " Transformer encoder to that.")
                .heading("Trials")
                .table(table)
                .folded(new Section("Patients").table(table(rows, Tested::patients))));
    }

    static Values values(Tested one) {
        Values values = new Values()
                .put("feature", one.signals().label())
                .put("method", one.method().label());
        put(values, "trial_", one.trials());
        put(values, "patient_", one.patients());
        return values;
    }

    static String text(Estimate estimate) {
        return Values.text(estimate.value(), estimate.interval());
    }

    static String signed(double difference) {
        return (difference >= 0.005 ? "+" : "") + Numbers.fixed(difference, 2);
    }

    private List<Tested> compared() {
        return rows(one -> one.signals().isHybrid()
                && (!one.method().isAblation()
                        || one.method() == contest.design().method()));
    }

    private List<Tested> rows(Predicate<Tested> wanted) {
        return contest.all().stream().filter(wanted).toList();
    }

    private static Section both(Section section, List<Tested> rows) {
        return section.heading("Patients")
                .table(table(rows, Tested::patients))
                .heading("Trials")
                .table(table(rows, Tested::trials));
    }

    private static Table table(List<Tested> rows, Function<Tested, Metrics> level) {
        Table table = new Table(SCORES);
        rows.forEach(one -> table.row(cells(one, level.apply(one))));
        return table;
    }

    private static List<String> cells(Tested one, Metrics metrics) {
        return List.of(
                one.signals().label(),
                one.method().label(),
                text(metrics.accuracy()),
                text(metrics.auc()),
                text(metrics.f1()));
    }

    private static void put(Values values, String level, Metrics metrics) {
        values.put(
                        level + "accuracy",
                        metrics.accuracy().value(),
                        metrics.accuracy().interval())
                .put(level + "auc", metrics.auc().value(), metrics.auc().interval())
                .put(level + "f1", metrics.f1().value(), metrics.f1().interval());
    }

    private static String plain(Estimate estimate) {
        return Numbers.fixed(estimate.value(), 2);
    }
}
