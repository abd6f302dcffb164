package vigil.cli.device;

import java.util.List;
import java.util.Map;
import vigil.cli.kit.Console;
import vigil.cli.kit.TextTable;
import vigil.drivers.DeviceInfo;
import vigil.drivers.ElectrodeReading;
import vigil.drivers.TestResult;
import vigil.dsp.NumberText;
import vigil.json.Json;

/** What a check found, for people and for scripts. A board that fails its own tests has no electrode readings. */
record CheckResult(DeviceInfo device, List<TestResult> tests, List<ElectrodeReading> electrodes) {
    boolean passed() {
        return tests.stream().allMatch(TestResult::passed) && unusable().isEmpty();
    }

    void print(Console console) {
        console.print(device.description() + "\n");
        TextTable table = new TextTable("Test", "Result", "Finding");
        for (TestResult test : tests) {
            table.add(test.name(), test.passed() ? "pass" : "FAIL", test.finding());
            if (!test.passed()) {
                table.add("", "", test.advice());
            }
        }
        table.print(console);
        if (!electrodes.isEmpty()) {
            console.print("");
            electrodeTable().print(console);
        }
        console.print("\n" + verdict());
    }

    Map<String, Object> toJson() {
        return Json.object()
                .with("device", device.name())
                .with("emulated", device.emulated())
                .with("passed", passed())
                .with("summary", verdict())
                .withEach("tests", tests, CheckResult::toJson)
                .withEach("electrodes", electrodes, CheckResult::toJson)
                .with("warnings", device.warnings());
    }

    private TextTable electrodeTable() {
        TextTable table = new TextTable("Electrode", "kOhm", "Contact", "Advice");
        for (ElectrodeReading reading : electrodes) {
            String kiloohms = reading.kiloohms() == null ? "    -" : NumberText.format("%5.1f", reading.kiloohms());
            table.add(reading.label(), kiloohms, reading.contact().word(), reading.advice());
        }
        return table;
    }

    private String verdict() {
        if (passed()) {
            return device.emulated() ? "The emulated board passed." : "Ready to record.";
        } else if (unusable().isEmpty()) {
            return "The board failed its check"
                    + (electrodes.isEmpty() ? ", so the electrodes were not measured." : ".");
        } else if (electrodes.stream()
                .anyMatch(reading -> reading.contact() == ElectrodeReading.Contact.NO_REFERENCE)) {
            return "Not ready: refit the reference electrode first, then check again.";
        }
        return "Not ready: see to " + String.join(", ", unusable()) + ", then check again.";
    }

    private List<String> unusable() {
        return electrodes.stream()
                .filter(reading -> !reading.contact().usable())
                .map(ElectrodeReading::label)
                .toList();
    }

    private static Map<String, Object> toJson(TestResult test) {
        return Json.object()
                .with("name", test.name())
                .with("passed", test.passed())
                .with("finding", test.finding())
                .with("advice", test.advice());
    }

    private static Map<String, Object> toJson(ElectrodeReading reading) {
        Double kiloohms = reading.kiloohms();
        return Json.object("label", reading.label())
                .withUnlessNull("kiloohms", kiloohms == null ? null : Math.round(100 * kiloohms) / 100.0)
                .with("contact", reading.contact().word())
                .with("advice", reading.advice());
    }
}
