package vigil.bedside.frame;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vigil.bedside.http.Routes;

/** All that the frame knows of one screen. It is filled before the server starts. */
public final class Screen {
    /** How the frame treats a screen. */
    public enum Trait {
        /** Numbered, in the upper part of the navigation. */
        STEP,
        /** Left out where there is no board. It carries the banner of a simulated one. */
        NEEDS_BOARD,
        /** Shown only once a patient is chosen. */
        NEEDS_PATIENT,
        /** The page opens here, and the patient's code in the header leads here. */
        CHOOSES_PATIENT,
        /** The page opens here during a recording, and the header's red dot leads here. */
        SHOWS_RECORDING
    }

    final String folder;
    final String name;
    final String title;
    final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    final List<String> assets = new ArrayList<>();
    Consumer<Routes> routes = table -> {};

    @Nullable
    String label;

    Screen parent = this;

    /**
     * A screen at the address {@code /#NAME}. Its script, {@code screens/NAME.js}, exports a function {@code NAME(root,
     * signal, params)} that fills the element {@code root}, and ends its work when the signal aborts.
     *
     * @param folder where its files are on the class path, as {@code /vigil/bedside/page}
     */
    public Screen(String folder, String name, String title) {
        this.folder = folder;
        this.name = require(name, "[a-z]+", "a name in the letters a to z");
        this.title = title;
    }

    /** Puts it into the navigation, under a word or two. */
    public Screen listed(String label, Trait... traits) {
        this.label = label;
        this.traits.addAll(List.of(traits));
        return this;
    }

    /** For a screen that is not listed: the one that the navigation marks in its place. */
    public Screen under(Screen parent) {
        this.parent = parent;
        return this;
    }

    /** More files of its folder, each served at the same path. Screens may share one. A style sheet applies to all. */
    public Screen assets(String... paths) {
        for (String path : paths) {
            assets.add(require(path, "(/[\\w-]+)+\\.(js|css|svg)", "a JS, CSS or SVG file such as /charts/head.js"));
        }
        return this;
    }

    /** They pass the server's guards like any other, and are served whether or not the screen shows. */
    public Screen routes(Consumer<Routes> more) {
        routes = routes.andThen(more);
        return this;
    }

    private static String require(String text, String pattern, String expected) {
        if (!text.matches(pattern)) {
            throw new IllegalArgumentException("a screen needs " + expected + ", got '" + text + "'");
        }
        return text;
    }
}
