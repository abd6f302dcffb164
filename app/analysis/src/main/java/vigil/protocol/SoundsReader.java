package vigil.protocol;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.drivers.toml.Section;
import vigil.dsp.erp.ProtocolEvents;
import vigil.protocol.SoundSource.Speech;
import vigil.protocol.SoundSource.Tone;

/** Decides where each of a protocol's sounds comes from: the site's file if it names one, else a voice or a tone. */
final class SoundsReader {
    private static final int CALM_WORDS_PER_MINUTE = 140;

    /** An English digit then takes about as long as its flash. */
    private static final int BRISK_WORDS_PER_MINUTE = 190;

    private final Section root;
    private final Section files;
    private final Path folder;
    private final String language;
    private final Map<String, SoundSource> sources = new LinkedHashMap<>();

    SoundsReader(Section root, Path folder) {
        this.root = root;
        this.folder = folder;
        files = root.section("sounds");
        language = root.text("language", "en");
        if (!language.matches("[A-Za-z][A-Za-z0-9+-]{1,39}")) {
            throw root.mistake(
                    "language",
                    "is \"" + language + "\". Allowed: a language of 'espeak-ng --voices', such as \"fr\".");
        }
    }

    Map<String, SoundSource> ofDigits(String instruction, List<Integer> digits) {
        files.allowOnly(Stream.concat(
                        Stream.of(Task.INSTRUCTION), IntStream.range(0, 10).mapToObj(Integer::toString))
                .toArray(String[]::new));
        choose(Task.INSTRUCTION, new Speech(instruction, language, CALM_WORDS_PER_MINUTE));
        for (Integer digit : digits) {
            choose(digit.toString(), new Speech(digit.toString(), language, BRISK_WORDS_PER_MINUTE));
        }
        return sources;
    }

    Map<String, SoundSource> ofOddball(String instruction, double toneSeconds) {
        files.allowOnly(Task.INSTRUCTION, ProtocolEvents.TARGET, ProtocolEvents.NONTARGET);
        Section stimuli = root.section("stimuli");
        choose(Task.INSTRUCTION, new Speech(instruction, language, CALM_WORDS_PER_MINUTE));
        choose(ProtocolEvents.TARGET, new Tone(stimuli.number("target_hz", 100, 8000, 1500), toneSeconds));
        choose(ProtocolEvents.NONTARGET, new Tone(stimuli.number("nontarget_hz", 100, 8000, 1000), toneSeconds));
        if (Objects.equals(sources.get(ProtocolEvents.TARGET), sources.get(ProtocolEvents.NONTARGET))) {
            throw root.mistake("stimuli", "would sound alike. Give the target a pitch or a file of its own.");
        }
        return sources;
    }

    private void choose(String name, SoundSource usual) {
        sources.put(name, files.has(name) ? file(name) : usual);
    }

    private SoundSource file(String name) {
        String written = files.text(name, "");
        if (written.contains("\0") || !Files.isRegularFile(folder.resolve(written))) {
            throw files.mistake(
                    name, "is \"" + written + "\", which is not there. Allowed: a WAV file in " + folder + ".");
        }
        return new SoundSource.WavFile(folder.resolve(written));
    }
}
