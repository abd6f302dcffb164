package vigil.drivers.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vigil.drivers.board.Board;
import vigil.drivers.scalp.Brain;
import vigil.drivers.settings.EmulatorSettings;
import vigil.drivers.settings.Fault;
import vigil.drivers.toml.Section;
import vigil.dsp.montage.Sites;

/** Reads a profile's {@code [emulator]} table. */
final class EmulatorReader {
    private static final double LONGEST_SECONDS = 1_000_000;

    private EmulatorReader() {}

    static EmulatorSettings read(Section section, Board board, List<String> labels) {
        section.allowOnly("brain", "kiloohms", "chip_noise", "fault");
        return new EmulatorSettings(
                brain(section.section("brain")),
                kiloohms(section.section("kiloohms"), labels),
                section.number("chip_noise", 0, 1000, 1),
                section.sections("fault").stream()
                        .map(fault -> fault(fault, board, labels))
                        .toList());
    }

    private static Brain brain(Section section) {
        section.allowOnly(
                "alpha_hz",
                "alpha_uv",
                "background_uv",
                "slow_uv",
                "blinks_per_minute",
                "mains_uv",
                "p300_uv",
                "flicker_uv",
                "rhythm");
        Brain usual = Brain.AWAKE;
        return new Brain(
                section.number("alpha_hz", 1, 30, usual.alphaHz()),
                section.number("alpha_uv", 0, 1000, usual.alphaMicrovolts()),
                section.number("background_uv", 0, 1000, usual.backgroundMicrovolts()),
                section.number("slow_uv", 0, 1000, usual.slowMicrovolts()),
                section.number("blinks_per_minute", 0, 60, usual.blinksPerMinute()),
                section.number("mains_uv", 0, 10_000, usual.mainsMicrovolts()),
                section.number("p300_uv", 0, 100, usual.p300Microvolts()),
                section.number("flicker_uv", 0, 100, usual.flickerMicrovolts()),
                section.sections("rhythm").stream().map(EmulatorReader::rhythm).toList());
    }

    private static Brain.Rhythm rhythm(Section section) {
        section.allowOnly("hz", "uv", "site");
        return new Brain.Rhythm(
                section.number("hz", 0.5, 100), section.number("uv", 0, 1000), section.oneOf("site", Sites.all()));
    }

    private static Map<String, Double> kiloohms(Section section, List<String> labels) {
        List<String> keys = new ArrayList<>(labels);
        keys.add(0, EmulatorSettings.ALL);
        section.allowOnly(keys.toArray(String[]::new));
        Map<String, Double> kiloohms = new HashMap<>();
        keys.stream().filter(section::has).forEach(key -> kiloohms.put(key, section.number(key, 0, 5000, 0)));
        return kiloohms;
    }

    private static Fault fault(Section section, Board board, List<String> labels) {
        section.allowOnly("kind", "at_s", "duration_s", "electrode", "percent");
        Fault.Kind kind = section.word(
                "kind",
                Stream.of(Fault.Kind.values()).filter(board.bus()::canSuffer).toList());
        onlyFor(section, "electrode", kind, Fault.Kind.LOOSE_LEAD);
        onlyFor(section, "percent", kind, Fault.Kind.SLOW_OSCILLATOR);
        double longest = kind == Fault.Kind.MISSED_FRAMES ? Fault.LONGEST_STALL_SECONDS : LONGEST_SECONDS;
        return new Fault(
                kind,
                section.number("at_s", 0, LONGEST_SECONDS, 0),
                section.number("duration_s", 0.001, longest, kind.usualSeconds()),
                kind == Fault.Kind.LOOSE_LEAD ? section.oneOf("electrode", labels) : "",
                section.number("percent", -10, 10, Fault.of(kind).percent()));
    }

    private static void onlyFor(Section section, String key, Fault.Kind kind, Fault.Kind owner) {
        if (kind != owner && section.has(key)) {
            throw section.mistake(key, "applies only to kind = \"" + Section.wordFor(owner) + "\". Remove it.");
        }
    }
}
