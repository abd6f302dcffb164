package vigil.dsp.montage;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The sites of the 10-10 system, placed by its own construction (Oostenveld and Praamstra 2001). */
public final class Sites {
    /** The 19 sites of the 10-20 system, front to back and left to right. */
    public static final List<String> TEN_TWENTY =
            List.of("Fp1 Fp2 F7 F3 Fz F4 F8 T7 C3 Cz C4 T8 P7 P3 Pz P4 P8 O1 O2".split(" ", -1));

    /** A tenth of the way from nasion to inion. */
    private static final double STEP_DEGREES = 18;

    private static final Map<String, Position> POSITIONS = construct();
    private static final Map<String, String> SPELLINGS = spellings();

    private Sites() {}

    /** The standard spelling of a bare site name in any case: {@code FP1} is Fp1, and the old {@code T3} is T7. */
    public static Optional<String> standardLabel(String name) {
        return Optional.ofNullable(SPELLINGS.get(name.toLowerCase(Locale.ROOT)));
    }

    /** Empty for a label that is not a standard scalp site; ears and mastoids have no place on the sphere. */
    public static Optional<Position> position(String label) {
        return Optional.ofNullable(POSITIONS.get(label));
    }

    /** For a label that is known to have a position. */
    public static Position place(String site) {
        return position(site).orElseThrow();
    }

    /** Those of the labels that have a position, in their order. */
    public static List<String> among(List<String> labels) {
        return labels.stream().filter(POSITIONS::containsKey).toList();
    }

    /** Every site that has a position. */
    public static List<String> all() {
        return List.copyOf(POSITIONS.keySet());
    }

    private static Map<String, Position> construct() {
        Map<String, Position> sites = new LinkedHashMap<>();
        String[] rows = {"N", "Fp", "AF", "F", "FC", "C", "CP", "P", "PO", "O", "I"};
        for (int row = 0; row < rows.length; row++) {
            double degrees = row * STEP_DEGREES;
            Position midline = Position.ofAngles(90 - degrees, 0);
            sites.put(rows[row] + "z", midline);
            if (row == 0 || row == rows.length - 1) {
                putPair(sites, rows[row], 2, Position.ofAngles(90, row == 0 ? STEP_DEGREES : 180 - STEP_DEGREES));
                continue;
            }
            Position rim = Position.ofAngles(90 - STEP_DEGREES, degrees);
            if (row == 1 || row == rows.length - 2) {
                putPair(sites, rows[row], 2, rim);
                continue;
            }
            for (int quarter = 1; quarter <= 3; quarter++) {
                putPair(sites, rows[row], 2 * quarter, alongRow(midline, rim, quarter / 4.0));
            }
            String temporal = rows[row].replace('C', 'T');
            putPair(sites, temporal, 8, rim);
            putPair(sites, temporal, 10, Position.ofAngles(90, degrees));
        }
        return sites;
    }

    private static void putPair(Map<String, Position> sites, String row, int rightNumber, Position right) {
        sites.put(row + (rightNumber - 1), right.mirrored());
        sites.put(row + rightNumber, right);
    }

    /** A row is the circle through its midline site and its two rim sites, divided evenly. */
    private static Position alongRow(Position midline, Position rim, double share) {
        double dy = midline.y() - rim.y();
        double dz = midline.z() - rim.z();
        double height = Math.hypot(dy, dz);
        double radius = (rim.x() * rim.x() + height * height) / (2 * height);
        double angle = share * StrictMath.atan2(rim.x(), radius - height);
        double drop = radius * (1 - StrictMath.cos(angle)) / height;
        return new Position(radius * StrictMath.sin(angle), midline.y() - drop * dy, midline.z() - drop * dz);
    }

    private static Map<String, String> spellings() {
        Map<String, String> spellings = new HashMap<>(Map.of("t3", "T7", "t4", "T8", "t5", "P7", "t6", "P8"));
        spellings.putAll(Map.of("a1", "A1", "a2", "A2", "m1", "M1", "m2", "M2"));
        for (String label : POSITIONS.keySet()) {
            spellings.put(label.toLowerCase(Locale.ROOT), label);
        }
        return spellings;
    }
}
