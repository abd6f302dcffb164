package vigil.drivers.acquire;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.drivers.ElectrodeReading;
import vigil.drivers.ElectrodeReading.Contact;
import vigil.drivers.link.FrontEnd;
import vigil.drivers.settings.ElectrodeSettings;
import vigil.drivers.settings.SignalSettings;

/** Measures electrodes by the tone that a 6 nA square wave raises across them. */
final class Impedances {
    private static final double MICROAMPS = 0.006;
    private static final double CONTACT_SECONDS = 0.05;
    private static final double OPEN_KILOOHMS = 1000;

    /** Skin never reads this low, so the current is not flowing through any. */
    private static final double LEAST_KILOOHMS = 0.3;

    private final Connection connection;
    private final SignalSettings signal;
    private final ElectrodeSettings limits;

    Impedances(Connection connection, ElectrodeSettings limits) {
        this.connection = connection;
        this.limits = limits;
        signal = connection.signal();
    }

    List<ElectrodeReading> measure(double seconds) {
        boolean senses = connection.frontEnd().sensesContact();
        long off = senses
                ? Capture.take(connection, FrontEnd.Source.ELECTRODES, 0, CONTACT_SECONDS)
                        .leadOffMask()
                : 0;
        long electrodes = signal.electrodeMask();
        // A loose lead gets no current, since it would spoil the others' readings.
        Capture tone = Capture.take(connection, FrontEnd.Source.ELECTRODES, electrodes & ~off, seconds);
        long railed = 0;
        for (int channel = 0; channel < signal.inputs().size(); channel++) {
            railed |= Arrays.stream(tone.received(channel)).anyMatch(ContactWatch::railed) ? 1L << channel : 0;
        }
        List<ElectrodeReading> readings = new ArrayList<>();
        for (String label : signal.labels()) {
            long bit = 1L << readings.size();
            if ((electrodes & bit) == 0) {
                readings.add(new ElectrodeReading(label, Contact.UNKNOWN, null, "Not an electrode, so not measured."));
            } else if (ContactWatch.pointsToReference(off | railed, electrodes)) {
                readings.add(reading(label, Contact.NO_REFERENCE, null));
            } else if (((off | railed) & bit) != 0) {
                readings.add(reading(label, senses && (off & bit) == 0 ? Contact.RAILED : Contact.OFF, null));
            } else {
                readings.add(judge(label, kiloohms(tone.counts()[readings.size()])));
            }
        }
        return readings;
    }

    private ElectrodeReading judge(String label, double totalKiloohms) {
        if (!(totalKiloohms >= Math.max(LEAST_KILOOHMS, limits.seriesKiloohms() / 2))) {
            return reading(label, Contact.UNKNOWN, null);
        } else if (totalKiloohms > OPEN_KILOOHMS) {
            return reading(label, Contact.OFF, null);
        }
        double kiloohms = Math.max(0, totalKiloohms - limits.seriesKiloohms());
        Contact worse = kiloohms <= limits.usableKiloohms() ? Contact.FAIR : Contact.POOR;
        return reading(label, kiloohms <= limits.goodKiloohms() ? Contact.GOOD : worse, kiloohms);
    }

    private static ElectrodeReading reading(String label, Contact contact, @Nullable Double kiloohms) {
        String advice =
                switch (contact) {
                    case GOOD -> "";
                    case FAIR -> "Usable; a little more gel would lower the noise.";
                    case POOR -> "Part the hair, clean the skin and add gel.";
                    case RAILED -> "Add gel and wait a minute; use electrodes of one metal, or a lower gain.";
                    case UNKNOWN -> "No measuring tone. Look for a short circuit, and check the profile's reference.";
                    case OFF -> "Refit the electrode and check its lead.";
                    case NO_REFERENCE -> ContactWatch.REFIT_REFERENCE;
                };
        return new ElectrodeReading(label, contact, kiloohms, advice);
    }

    private double kiloohms(double[] counts) {
        Tone tone = new Tone(signal.rateHz(), connection.frontEnd().conversionsPerSample());
        return tone.height(counts) * signal.microvoltsPerCount() / MICROAMPS / 1000;
    }
}
