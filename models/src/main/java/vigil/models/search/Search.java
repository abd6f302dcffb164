package vigil.models.search;

/** A way to choose a classifier's features and settings from some cases, and from nothing else. */
@FunctionalInterface
public interface Search {
    Choice choose(Cases cases);
}
