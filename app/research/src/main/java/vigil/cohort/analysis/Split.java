package vigil.cohort.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vigil.cohort.rows.Cohort;
import vigil.cohort.rows.Groups;
import vigil.cohort.rows.Repeats;
import vigil.cohort.table.Column;
import vigil.dsp.UnusableInputException;
import vigil.report.Numbers;
import vigil.stats.Sample;

/** Groups made by cutting a column at its quantiles. Equal values stay together, in the lower group. */
public enum Split {
    HALVES,
    TERTILES;

    /** One row a patient, cut by their value in that column. */
    public Groups of(Cohort all, String name, Repeats repeats) {
        Cohort cohort = repeats.onePerPatient(all.having(name));
        Column column = cohort.table().varying(name);
        double[] values = column.numbers();
        List<String> levels = this == HALVES ? List.of("low", "high") : List.of("low", "middle", "high");
        double[] cuts = IntStream.range(1, levels.size())
                .mapToDouble(part -> Sample.quantile(values, (double) part / levels.size()))
                .toArray();
        List<String> parts = Arrays.stream(values)
                .mapToObj(value -> levels.get(
                        (int) Arrays.stream(cuts).filter(cut -> value > cut).count()))
                .toList();
        String into = name().toLowerCase(Locale.ROOT);
        if (levels.stream().anyMatch(level -> Collections.frequency(parts, level) < 2)) {
            throw new UnusableInputException("Too few patients, or too many with the same '" + column.name()
                    + "', to make " + into + " of at least two each. Choose another column"
                    + (this == HALVES ? "." : ", or --into halves."));
        }
        Column part = Column.ofWords(column.name() + " " + into, parts);
        String step = "Patients were split into " + into + " of " + column.name() + " at "
                + Arrays.stream(cuts).mapToObj(Numbers::brief).collect(Collectors.joining(" and "))
                + ", a value on a cut going to the lower part.";
        return Groups.crossed(
                cohort.then(cohort.table().with(part), step), new Groups.Request(part.name(), levels, repeats));
    }
}
