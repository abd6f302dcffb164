package vigil.markers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.Progress;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.catalog.Families;
import vigil.fixtures.Shared;

class ExpectedMarkersTest {
    @ParameterizedTest
    @ValueSource(strings = {"Subject00_1", "Subject03_2", "S001R01", "S001R02"})
    void uncleanedMarkersEqualThoseFromScipy(String name) {
        Map<String, Object> reference = Shared.json("expected/" + name + ".json");
        Cleaned cleaned = Cleaner.clean(RealEeg.read((String) reference.get("file")), CleaningSettings.NONE);
        Map<Object, Object> actual = new HashMap<>();
        Families.compute(cleaned, List.of("spectrum", "peak", "acw"), Progress.NONE)
                .forEach(result -> result.markers().forEach((marker, value) -> actual.put(marker, value.plain())));

        Map<?, ?> expected = (Map<?, ?>) reference.get("markers");
        assertThat(actual.keySet()).isEqualTo(expected.keySet());
        expected.forEach((marker, value) -> {
            if (value instanceof Number number) {
                assertThat((Double) actual.get(marker))
                        .as("%s", marker)
                        .isCloseTo(number.doubleValue(), withinPercentage(0.01));
            } else {
                assertThat(actual).containsEntry(marker, value);
            }
        });
    }
}
