package vigil.drivers.board;

import java.util.List;

/** Every kind of board that Vigil drives. */
public final class Boards {
    public static final List<Board> ALL =
            List.of(new Ads1299Board(), new CytonBoard("cyton", 1), new CytonBoard("cyton-daisy", 2));

    private Boards() {}
}
