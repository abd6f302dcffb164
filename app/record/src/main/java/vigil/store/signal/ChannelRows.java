package vigil.store.signal;

import java.util.List;
import vigil.dsp.signal.Calibration;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.ChannelKind;
import vigil.store.db.Database;
import vigil.store.db.Row;

/** Channels to and from their table. */
public final class ChannelRows {
    private ChannelRows() {}

    public static void insert(Database database, String recording, List<Channel> channels) {
        for (int position = 0; position < channels.size(); position++) {
            Channel channel = channels.get(position);
            Calibration scale = channel.calibration();
            database.update(
                    "INSERT INTO channel VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    recording,
                    position,
                    channel.label(),
                    channel.kind().name(),
                    channel.unit(),
                    scale == null ? null : scale.unitsPerCount(),
                    scale == null ? null : scale.offset(),
                    scale == null ? null : scale.minCount(),
                    scale == null ? null : scale.maxCount());
        }
    }

    public static List<Channel> read(Database database, String recording) {
        return database.list(
                "SELECT * FROM channel WHERE recording = ? ORDER BY position", ChannelRows::channel, recording);
    }

    private static Channel channel(Row row) {
        Calibration calibration = row.value("units_per_count") == null
                ? null
                : new Calibration(
                        row.real("units_per_count"), row.real("units_at_zero"), (int) row.whole("min_count"), (int)
                                row.whole("max_count"));
        return new Channel(row.text("label"), ChannelKind.valueOf(row.text("kind")), row.text("unit"), calibration);
    }
}
