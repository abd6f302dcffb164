package vigil.dsp.montage;

/** A point on the unit sphere: x to the right ear, y to the nose, z to the vertex. */
public record Position(double x, double y, double z) {
    /** A position seen from above, nose up. The circle through nasion, ears and inion has radius 1. */
    public record Flat(double x, double y) {}

    /** The azimuth runs from the nose to the right. */
    static Position ofAngles(double fromVertexDegrees, double azimuthDegrees) {
        double polar = Math.toRadians(fromVertexDegrees);
        double azimuth = Math.toRadians(azimuthDegrees);
        // StrictMath, so that spline weights are the same on every processor.
        return new Position(
                StrictMath.sin(polar) * StrictMath.sin(azimuth),
                StrictMath.sin(polar) * StrictMath.cos(azimuth),
                StrictMath.cos(polar));
    }

    /** The cosine of the angle between the two. */
    public double dot(Position other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** Keeps distances from the vertex (azimuthal equidistant), as scalp maps do. */
    public Flat flat() {
        double across = Math.hypot(x, y);
        double radius = StrictMath.atan2(across, z) / (Math.PI / 2);
        return across == 0 ? new Flat(0, 0) : new Flat(radius * x / across, radius * y / across);
    }

    /** The same place on the other side. */
    public Position mirrored() {
        return new Position(-x, y, z);
    }
}
