package vigil.drivers.scalp;

import java.util.Arrays;
import java.util.List;
import vigil.dsp.montage.Position;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.ChannelKind;

/** Where the channels lie, and so how much of a source each one picks up. */
final class Head {
    private final List<Channel> channels;
    private final Position[] positions;

    /** An EEG label that is not a scalp site gets a place by its number, and an eye channel one on the forehead. */
    Head(List<Channel> channels) {
        this.channels = channels;
        positions = new Position[channels.size()];
        Arrays.setAll(positions, n -> {
            String standIn = channels.get(n).kind() == ChannelKind.EOG ? "Nz" : Sites.TEN_TWENTY.get(7 * n % 19);
            return Sites.position(channels.get(n).label()).orElseGet(() -> Sites.place(standIn));
        });
    }

    int size() {
        return positions.length;
    }

    /** Each channel's angle from a site, in radians. */
    double[] distances(String site) {
        Position centre = Sites.place(site);
        return Arrays.stream(positions)
                .mapToDouble(position -> StrictMath.acos(Math.max(-1, Math.min(1, position.dot(centre)))))
                .toArray();
    }

    /** A bell that is 1 at the site, and 0 on channels that are not on the head. */
    double[] field(String site, double widthRadians) {
        double[] field = distances(site);
        Arrays.setAll(field, n -> {
            double widths = field[n] / widthRadians;
            boolean onHead = channels.get(n).isEeg() || channels.get(n).kind() == ChannelKind.EOG;
            return onHead ? StrictMath.exp(-widths * widths / 2) : 0;
        });
        return field;
    }

    /** 1 on channels of that kind and 0 elsewhere. */
    double[] only(ChannelKind kind) {
        return channels.stream()
                .mapToDouble(channel -> channel.kind() == kind ? 1 : 0)
                .toArray();
    }

    static void add(double amount, double[] field, double[] microvolts) {
        for (int n = 0; n < field.length; n++) {
            microvolts[n] += amount * field[n];
        }
    }
}
