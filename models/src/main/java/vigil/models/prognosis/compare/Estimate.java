package vigil.models.prognosis.compare;

import vigil.stats.Interval;

/** A score between 0 and 1 with its 95% interval. */
public record Estimate(double value, Interval interval) {}
