package vigil.protocol;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import vigil.drivers.toml.Section;
import vigil.dsp.erp.ProtocolEvents.Side;

/** Reads a counting test's settings. Its limits keep flashes below the three a second that count as flicker. */
final class TaskReader {
    private static final double LEAST_INTERVAL_MILLIS = 400;

    /** Between two stimuli. A photodiode takes its baseline there. */
    private static final double LEAST_GAP_MILLIS = 200;

    private TaskReader() {}

    static Task read(Paradigm paradigm, Section root, Path folder) {
        String instruction = root.text("instruction", "").strip();
        if (instruction.isEmpty()) {
            throw root.mistake(
                    "instruction", "is missing. Allowed: a sentence in quotes that asks the patient to count.");
        }
        List<Integer> digits = paradigm.visual() ? digits(root) : List.of();
        Section section = root.section("stimuli");
        Task.Stimuli stimuli = stimuli(paradigm, section);
        SoundsReader sounds = new SoundsReader(root, folder);
        return new Task(
                paradigm,
                instruction,
                digits,
                trials(root.section("trials")),
                stimuli,
                paradigm == Paradigm.NUMBER ? flicker(section) : Map.of(),
                paradigm.visual()
                        ? sounds.ofDigits(instruction, digits)
                        : sounds.ofOddball(instruction, stimuli.durationSeconds()));
    }

    private static List<Integer> digits(Section root) {
        List<Integer> digits = root.wholes("digits", 0, 9).stream().distinct().toList();
        if (digits.size() < 2) {
            throw root.mistake("digits", "has too few. Allowed: two or more different digits, such as [3, 7].");
        }
        return digits;
    }

    private static Task.Trials trials(Section section) {
        section.allowOnly("count", "pause_s", "instruction_s", "dropped_frames");
        return new Task.Trials(
                section.whole("count", 1, 200),
                section.number("pause_s", 0.5, 60),
                section.number("instruction_s", 0.5, 60),
                section.whole("dropped_frames", 0, 10_000, 0));
    }

    private static Task.Stimuli stimuli(Paradigm paradigm, Section section) {
        String ownKeys =
                switch (paradigm) {
                    case NUMBER -> "order left_hz right_hz";
                    case AUDIOVISUAL -> "order";
                    case ODDBALL, REST -> "targets target_hz nontarget_hz";
                };
        section.allowOnly(("count duration_ms interval_ms jitter_ms " + ownKeys).split(" ", -1));
        int count = section.whole("count", paradigm.visual() ? 2 : Script.SPACING + 1, 200);
        if (paradigm.visual() && count % 2 != 0) {
            throw section.mistake(
                    "count", "is " + count + ". Allowed: an even number, so that both sides flash alike.");
        }
        double duration = section.number("duration_ms", 50, 1000);
        double jitter = section.number("jitter_ms", 0, 2000, 0);
        double leastInterval = Math.max(LEAST_INTERVAL_MILLIS, duration + LEAST_GAP_MILLIS) + jitter;
        return new Task.Stimuli(
                count,
                paradigm.visual() ? count / 2 : section.whole("targets", 1, count / (Script.SPACING + 1)),
                paradigm.visual()
                        && section.oneOf("order", List.of("random", "alternating"))
                                .equals("alternating"),
                duration / 1000,
                section.number("interval_ms", leastInterval, 10_000) / 1000,
                jitter / 1000);
    }

    private static Map<Side, Double> flicker(Section section) {
        double left = section.number("left_hz", 3, 15);
        double right = section.number("right_hz", 3, 15);
        if (Math.abs(left - right) < 1) {
            throw section.mistake("right_hz", "is too near left_hz to be told from it. Allowed: 1 Hz or more apart.");
        }
        return Map.of(Side.LEFT, left, Side.RIGHT, right);
    }
}
