package vigil.models.site;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vigil.dsp.clean.Cleaned;
import vigil.models.card.Fields;

/**
 * How the training markers were made, as far as that changes their values.
 *
 * @param rejectUv null for each channel's own limit
 * @param reference null if it is unknown, or was not the same throughout
 */
public record Conditions(
        boolean cleaned,
        @Nullable Double rejectUv,
        @Nullable String reference) {
    static Conditions of(Cleaned recording) {
        return new Conditions(
                recording.settings().cleans(),
                recording.settings().rejectUv(),
                recording.raw().info().origin().reference());
    }

    static Conditions read(Fields card) {
        return new Conditions(
                card.flag("cleaned"),
                card.has("reject_uv") ? card.number("reject_uv") : null,
                card.has("reference") ? card.text("reference") : null);
    }

    void addTo(Map<String, Object> card) {
        card.put("cleaned", cleaned);
        if (rejectUv != null) {
            card.put("reject_uv", rejectUv);
        }
        if (reference != null) {
            card.put("reference", reference);
        }
    }

    /** Why markers made that way are not comparable with these. */
    Optional<String> objection(Conditions used) {
        if (cleaned != used.cleaned || !Objects.equals(rejectUv, used.rejectUv)) {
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
                + (rejectUv == null ? "" : " --reject-uv " + Input.brief(rejectUv));
    }
}
