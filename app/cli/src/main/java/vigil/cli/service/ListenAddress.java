package vigil.cli.service;

import java.net.InetSocketAddress;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vigil.dsp.UnusableInputException;

/** Reads {@code --listen}. A port alone stays on loopback, so that opening the page to others is always spelt out. */
final class ListenAddress {
    private static final Pattern FORM = Pattern.compile("(?:(.*):)?(\\d{1,5})");
    private static final int HIGHEST_PORT = 65535;

    private ListenAddress() {}

    static InetSocketAddress parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > HIGHEST_PORT) {
            throw new UnusableInputException("--listen is '" + text + "'. Give HOST:PORT, such as 127.0.0.1:8750.");
        }
        String host = parts.group(1) == null || parts.group(1).isEmpty() ? "127.0.0.1" : parts.group(1);
        InetSocketAddress address = new InetSocketAddress(host, Integer.parseInt(parts.group(2)));
        if (address.isUnresolved()) {
            throw new UnusableInputException("--listen names '" + host + "', which is not an address of this machine.");
        }
        return address;
    }
}
