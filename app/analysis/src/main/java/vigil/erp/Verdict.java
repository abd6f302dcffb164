package vigil.erp;

/** What the test could say. */
public sealed interface Verdict {
    /** The answer in two or three words. */
    String headline();

    /** The test ran. */
    record Tested(Discrimination.Outcome outcome, Peak peak) implements Verdict {
        @Override
        public String headline() {
            return outcome.detected() ? "Response detected" : "Not detected";
        }
    }

    /** The recording cannot answer the question either way. */
    record CannotTell(String reason) implements Verdict {
        @Override
        public String headline() {
            return "Cannot tell";
        }
    }
}
