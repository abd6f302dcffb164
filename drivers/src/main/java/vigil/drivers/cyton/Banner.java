package vigil.drivers.cyton;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vigil.drivers.link.LinkException;
import vigil.dsp.NumberText;

/**
 * What a Cyton says about itself after a reset.
 *
 * @param chipIds the main board's, then the Daisy's if there is one
 * @param firmware the major version
 */
record Banner(List<String> chipIds, int firmware) {
    private static final Pattern CHIP = Pattern.compile("(?i)ADS1299 Device ID: *0x(\\p{XDigit}{1,2})");
    private static final Pattern FIRMWARE = Pattern.compile("(?i)Firmware: *v(\\d)");

    /** The first line is the same with and without a Daisy, so only the ID lines count. */
    static Banner parse(String text) {
        List<String> ids = CHIP.matcher(text)
                .results()
                .map(found -> NumberText.format("%02X", Integer.parseInt(found.group(1), 16)))
                .toList();
        Matcher firmware = FIRMWARE.matcher(text);
        return new Banner(ids, firmware.find() ? Integer.parseInt(firmware.group(1)) : 1);
    }

    void require(int chips) {
        if (firmware < 2 || chipIds.isEmpty()) {
            throw new LinkException(
                    "the Cyton's firmware is too old to confirm its settings", "Update it to version 3.");
        } else if (chipIds.size() < chips) {
            throw new LinkException(
                    "the Cyton finds no Daisy", "Seat the Daisy firmly with the board off, or use --device cyton.");
        }
        for (String id : chipIds.subList(0, chips)) {
            if ((Integer.parseInt(id, 16) & 0x1F) != 0x1E) {
                throw new LinkException(
                        "the Cyton's converter gave the ID " + id + ", where an ADS1299 gives 3E",
                        "Charge or replace the board's battery.");
            }
        }
    }

    String identification() {
        return "Cyton firmware " + firmware + ", " + chipIds.size() + " x ADS1299, ID " + String.join(" ", chipIds);
    }
}
