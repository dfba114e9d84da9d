package org.gaitsmith.internal.generator.kinematics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Pose;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Vec;

/** A position, and perhaps an orientation, with its Jacobian. A {@link Sweep} builds it. */
public abstract class Measurement {
    private final Scalar[][] jacobian;

    Measurement(Graph graph, int coordinates) {
        jacobian = new Scalar[6][coordinates];
        Stream.of(jacobian).forEach(row -> Arrays.fill(row, graph.constant(0)));
    }

    /** The segments that it depends on. */
    abstract BitSet segments();

    /** Called for each of those segments but the first, on the way out. */
    void reach(Segment segment, Pose parent) {}

    /** Called for each of those segments, after all that the segment carries. */
    abstract void gather(Segment segment, Pose pose);

    public abstract Pose pose();

    /** Rows 0 to 2 are linear and 3 to 5 angular. */
    public Scalar jacobian(int row, int coordinate) {
        return jacobian[row][coordinate];
    }

    /** A mimic joint's column adds to its leader's. */
    void addColumn(Segment segment, int firstRow, Vec column) {
        int coordinate = segment.drive().coordinate();
        for (int axis = 0; axis < 3; axis++) {
            Scalar[] row = jacobian[firstRow + axis];
            row[coordinate] =
                    row[coordinate].plus(column.get(axis).times(segment.drive().multiplier()));
        }
    }
}
