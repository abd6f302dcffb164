package vigil.dsp.markers;

/** A marker's value: a finite number, or a word such as {@code alpha}. */
public sealed interface MarkerValue {
    /** A {@link Double} or a {@link String}, for JSON and SQL. */
    Object plain();

    static MarkerValue of(double number) {
        return new Numeric(number);
    }

    static MarkerValue of(String word) {
        return new Word(word);
    }

    record Numeric(double value) implements MarkerValue {
        public Numeric {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("a marker is finite or absent, got " + value);
            }
        }

        @Override
        public Object plain() {
            return value;
        }
    }

    record Word(String value) implements MarkerValue {
        @Override
        public Object plain() {
            return value;
        }
    }
}
