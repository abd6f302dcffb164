package vigil.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** A small BrainVision recording at 250 Hz. Fz holds {@link TextSamples#value}, and Cz its negative. */
public final class BrainVisionSample {
    public static final String HEADER = """
            Brain Vision Data Exchange Header File Version 1.0
            [Common Infos]
            DataFile=sample.eeg
            MarkerFile=sample.vmrk
            DataFormat=BINARY
            DataOrientation=MULTIPLEXED
            NumberOfChannels=2
            SamplingInterval=4000
            [Binary Infos]
            BinaryFormat=INT_16
            [Channel Infos]
            Ch1=Fz,,0.25,µV
            Ch2=Cz,,0.00025,mV
            """;
    public static final String MARKERS = """
            Brain Vision Data Exchange Marker File, Version 1.0
            [Marker Infos]
            Mk1=New Segment,,1,1,0,20240301101500000000
            Mk2=Stimulus,S  2,251,1,0
            """;

    private BrainVisionSample() {}

    /** Returns the header file. */
    public static Path write(Path folder) throws IOException {
        ByteBuffer data = ByteBuffer.allocate(4 * TextSamples.ROWS).order(ByteOrder.LITTLE_ENDIAN);
        for (int row = 0; row < TextSamples.ROWS; row++) {
            data.putShort((short) (4 * TextSamples.value(row))).putShort((short) (-4 * TextSamples.value(row)));
        }
        Files.write(folder.resolve("sample.eeg"), data.array());
        Files.writeString(folder.resolve("sample.vmrk"), MARKERS);
        return Files.writeString(folder.resolve("sample.vhdr"), HEADER);
    }
}
