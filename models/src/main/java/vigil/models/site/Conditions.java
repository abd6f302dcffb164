package vigil.models.site;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.clean.components.RemovedComponent;
import vigil.models.card.Fields;

/**
 * How the training markers were made, as far as that changes their values.
 *
 * @param rejectUv null for each channel's own limit
 * @param keptKinds the kinds of artefact that cleaning left in
 * @param reference null if it is unknown, or was not the same throughout
 */
public record Conditions(
        boolean cleaned,
        @Nullable Double rejectUv,
        List<String> keptKinds,
        @Nullable String reference) {
    public Conditions {
        keptKinds = List.copyOf(keptKinds);
    }

    /** Which channels count as bad, and the mains, belong to one recording and may differ. */
    public static Conditions of(CleaningSettings settings, @Nullable String reference) {
        List<String> keptKinds = Stream.of(RemovedComponent.Kind.values())
                .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                .filter(kind -> settings.keep().stream().map(String::strip).anyMatch(kind::equalsIgnoreCase))
                .toList();
        return new Conditions(settings.cleans(), settings.rejectUv(), keptKinds, reference);
    }

    static Conditions of(Cleaned recording) {
        return of(recording.settings(), recording.raw().info().origin().reference());
    }

    static Conditions read(Fields card) {
        return new Conditions(
                card.flag("cleaned"),
                card.has("reject_uv") ? card.number("reject_uv") : null,
                card.has("keep") ? card.texts("keep") : List.of(),
                card.has("reference") ? card.text("reference") : null);
    }

    void addTo(Map<String, Object> card) {
        card.put("cleaned", cleaned);
        if (rejectUv != null) {
            card.put("reject_uv", rejectUv);
        }
        if (!keptKinds.isEmpty()) {
            card.put("keep", keptKinds);
        }
        if (reference != null) {
            card.put("reference", reference);
        }
    }

    /** Why markers made that way are not comparable with these. */
    Optional<String> objection(Conditions used) {
        if (cleaned != used.cleaned || !Objects.equals(rejectUv, used.rejectUv) || !keptKinds.equals(used.keptKinds)) {
            return Optional.of("The settings differ: it learnt from markers made with " + options()
                    + ", and these with " + used.options() + ".");
        } else if (reference != null && used.reference != null && !reference.equalsIgnoreCase(used.reference)) {
            return Optional.of("The settings differ: it learnt from recordings referenced to " + reference
                    + ", and this one is referenced to " + used.reference + ".");
        }
        return Optional.empty();
    }

    String options() {
        return "--clean " + (cleaned ? "standard" : "none")
                + (rejectUv == null ? "" : " --reject-uv " + Input.brief(rejectUv))
                + (keptKinds.isEmpty() ? "" : " --keep " + String.join(",", keptKinds));
    }
}
