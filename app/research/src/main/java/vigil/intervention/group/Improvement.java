package vigil.intervention.group;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import vigil.clinical.Assessment;
import vigil.clinical.Patient;
import vigil.store.StoredRecording;

/** Borra's CRS-R improvement. As in the paper, only the scores that belong to the analysed recordings count. */
final class Improvement {
    private Improvement() {}

    /** Empty unless each side has a score of its own: one examination on both sides would pass for no change. */
    static OptionalDouble of(Patient patient, List<StoredRecording> earlier, List<StoredRecording> later) {
        Set<Assessment> first = assessments(patient, earlier);
        Set<Assessment> second = assessments(patient, later);
        if (first.isEmpty() || second.isEmpty() || !Collections.disjoint(first, second)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(Math.max(0, meanTotal(second) - meanTotal(first)));
    }

    private static Set<Assessment> assessments(Patient patient, List<StoredRecording> recordings) {
        return recordings.stream()
                .flatMap(one -> patient.assessmentFor(one.origin().start(), one.label()).stream())
                .collect(Collectors.toSet());
    }

    private static double meanTotal(Set<Assessment> assessments) {
        return assessments.stream()
                .mapToInt(one -> one.score().total())
                .average()
                .orElseThrow();
    }
}
