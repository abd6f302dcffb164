package vigil.recorder.live;

import java.util.Map;

/**
 * The live markers of a few seconds. One that could not be computed is absent.
 *
 * @param sample where those seconds end, at the board's rate
 */
public record TrendPoint(long sample, Map<String, Double> values) {}
