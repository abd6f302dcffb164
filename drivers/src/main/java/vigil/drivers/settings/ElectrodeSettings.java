package vigil.drivers.settings;

/**
 * How impedances are judged.
 *
 * @param seriesKiloohms the board's own resistance in each lead, which is taken off every reading
 * @param goodKiloohms up to here contact is good
 * @param usableKiloohms up to here it is fair, and above it poor
 */
public record ElectrodeSettings(double seriesKiloohms, double goodKiloohms, double usableKiloohms) {}
