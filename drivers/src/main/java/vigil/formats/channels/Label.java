package vigil.formats.channels;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.ChannelKind;

/**
 * What a channel's label says by itself.
 *
 * @param name without type prefix and padding; for a site, its standard spelling
 * @param against the second electrode of a label such as {@code Fp1-A1}
 */
record Label(String name, @Nullable String against, Meaning meaning, ChannelKind kind) {
    enum Meaning {
        /** A scalp site, against a reference or another site. */
        SITE,
        /** Called EEG, or numbered. */
        EEG,
        UNKNOWN,
        NOT_EEG
    }

    private static final Pattern EEG_PREFIX = pattern("^EEG(?:[ _:.-]+|(?=[a-z]))(?=.)");
    private static final Pattern PAIR = pattern("(.+?)[. ]*[-–:_/ ][ ]*([a-z(].*)");
    private static final Pattern REFERENCE =
            pattern("ref\\d?|le|re|ar|avg?|ave|avr|average|car|cms|gnd|g2|[am][12]|[am]1[+/]?[am]2|[am]12|lm|org");
    private static final Pattern EAR = pattern("[am][12]");
    private static final Pattern NUMBERED = pattern("(eeg|e|ch|chan|channel|electrode|exg channel)?[ _.#-]*\\d+|eeg.*");
    private static final Pattern FINER_SITE = pattern(
            "(fp|af|afp|aff|f|ffc|fft|fc|ft|fcc|ftt|c|t|ccp|ttp|cp|tp|cpp|tpp|p|ppo|po|poo|o|oi|i|cb|sp)(z|\\d\\d?h?)");
    private static final Pattern EOG = pattern(".*eog.*|(loc|roc|eye)(?![a-z]).*|(lo|io|so)[12]|e[12]-[am][12]");
    private static final Pattern ECG = pattern(".*e[ck]g.*");
    private static final Pattern EMG = pattern(".*emg.*|(chin|[lr]?leg|[lr]at)(?![a-z]).*");
    private static final Pattern TRIGGER = pattern(
            "status|(dig )?d?trig(ger)?s?[ _]?\\d*|sti[ _]?\\d+|stim([ _]?channel)?|(events?|markers?)[ _]?\\d*");
    private static final Pattern OTHER =
            pattern("(.*[^a-z])?(resp[a-z]*|temp[a-z]*|s[ap]o2|pulse|pleth|ppg|photic|aux|misc"
                    + "|acc(el[a-z]*)?[xyz]?|gyro[a-z]*|gsr\\d?|eda|ergo?|dc|airflow|flow|snore|thor[a-z]*|abd[a-z]*|chest|position"
                    + "|battery|counter|index|packet|sample|epoch|event|marker|annotations?|hr|ibi|bursts|suppr|light|sound|mic"
                    + "|impedance|quality)([^a-z].*)?|(ref|gnd|ground|cms|drl)([ _].*)?");

    static Label parse(String raw) {
        String text = raw.replaceAll("[\\p{Cntrl}\\h]+", " ")
                .replaceFirst("[. ]+$", "")
                .strip();
        String bare = EEG_PREFIX.matcher(text).replaceFirst("");
        Optional<Label> site = site(bare.replaceFirst("^POL ", ""));
        if (site.isPresent()) {
            return site.get();
        }
        String name = bare.replaceFirst("(?i)(?<=.)-ref$", "").replaceFirst("^(\\S+) \\1$", "$1");
        ChannelKind kind = kindOf(name);
        if (kind != ChannelKind.EEG) {
            return new Label(name, null, Meaning.NOT_EEG, kind);
        }
        boolean eeg =
                NUMBERED.matcher(text).matches() || FINER_SITE.matcher(name).matches();
        return new Label(name.matches("\\d+") ? text : name, null, eeg ? Meaning.EEG : Meaning.UNKNOWN, kind);
    }

    /** Whether the second electrode is an ear, an average or the like, and not a scalp site. */
    boolean isReferential() {
        return against == null || REFERENCE.matcher(against).matches();
    }

    String pairName() {
        return against == null ? name : name + "-" + against;
    }

    private static Optional<Label> site(String text) {
        Optional<String> single = Sites.standardLabel(text);
        if (single.isPresent()) {
            return Optional.of(new Label(single.get(), null, Meaning.SITE, ChannelKind.EEG));
        }
        Matcher pair = PAIR.matcher(text);
        String first = pair.matches() ? Sites.standardLabel(pair.group(1)).orElse(null) : null;
        if (first == null) {
            return Optional.empty();
        }
        String written =
                EEG_PREFIX.matcher(pair.group(2).replaceAll("[()]", "")).replaceFirst("");
        Optional<String> second = Sites.standardLabel(written);
        if (EAR.matcher(first).matches() && EAR.matcher(written).matches()) {
            return Optional.of(new Label(first + "-" + second.orElseThrow(), null, Meaning.NOT_EEG, ChannelKind.OTHER));
        } else if (second.isPresent() || REFERENCE.matcher(written).matches()) {
            return Optional.of(new Label(first, second.orElse(written), Meaning.SITE, ChannelKind.EEG));
        }
        return Optional.empty();
    }

    private static ChannelKind kindOf(String name) {
        if (EOG.matcher(name).matches()) {
            return ChannelKind.EOG;
        } else if (ECG.matcher(name).matches()) {
            return ChannelKind.ECG;
        } else if (EMG.matcher(name).matches()) {
            return ChannelKind.EMG;
        } else if (TRIGGER.matcher(name).matches()) {
            return ChannelKind.TRIGGER;
        }
        return OTHER.matcher(name).matches() ? ChannelKind.OTHER : ChannelKind.EEG;
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }
}
