package org.gaitsmith.internal.dsl.mesh;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Vector3;

/** Triangles, each with corners of its own, anticlockwise as seen from outside. */
public final class Mesh {
    public static final int TRIANGLE_LIMIT = 1_500_000;

    /** No coordinate may be larger, in whatever unit the file has. */
    static final double MAGNITUDE = 1e9;

    private final float[] coordinates;
    private final int size;

    private Mesh(float[] coordinates, int size) {
        this.coordinates = coordinates;
        this.size = size;
    }

    public int triangles() {
        return size / 9;
    }

    /** Triangle t has the corners 3 t to 3 t + 2. */
    public Vector3 corner(int index) {
        return new Vector3(coordinates[3 * index], coordinates[3 * index + 1], coordinates[3 * index + 2]);
    }

    /** Collects corners, three to a triangle. */
    static final class Builder {
        private float[] coordinates;
        private int size;

        Builder(int expectedTriangles) {
            coordinates = new float[9 * Math.max(1, expectedTriangles)];
        }

        void add(double x, double y, double z, Supplier<Location> place) throws BadInput {
            if (!(Math.abs(x) <= MAGNITUDE && Math.abs(y) <= MAGNITUDE && Math.abs(z) <= MAGNITUDE)) {
                throw new BadInput(place.get(), "a corner of this mesh is not a finite point; export it again");
            }
            if (size == 9 * TRIANGLE_LIMIT) {
                throw new BadInput(
                        place.get(),
                        "the mesh has more than the limit of " + TRIANGLE_LIMIT + " triangles; simplify it");
            }
            if (size == coordinates.length) {
                coordinates = Arrays.copyOf(coordinates, Math.min(2 * size, 9 * TRIANGLE_LIMIT));
            }
            coordinates[size++] = (float) x;
            coordinates[size++] = (float) y;
            coordinates[size++] = (float) z;
        }

        Mesh build(Path file) throws BadInput {
            if (size < 9) {
                throw new BadInput(Location.startOf(file), "the mesh has no triangles; export it again");
            }
            return new Mesh(coordinates, size);
        }
    }
}
