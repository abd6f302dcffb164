package vigil.drivers;

/**
 * One step of a board's self-test.
 *
 * @param finding what was measured, and what was expected
 * @param advice what to do, or empty when it passed
 */
public record TestResult(String name, boolean passed, String finding, String advice) {}
