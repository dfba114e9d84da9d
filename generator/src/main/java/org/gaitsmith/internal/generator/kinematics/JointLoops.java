package org.gaitsmith.internal.generator.kinematics;

import java.util.List;
import java.util.stream.IntStream;
import org.gaitsmith.internal.generator.graph.Graph;

/**
 * The rest of a kernel that would outgrow the processor's caches if it were unrolled: steps that are the same for every
 * joint, and run in loops. Each segment has a stretch of the array {@link #TERMS}, which the unrolled part fills first.
 * The steps find their places by the offsets named here.
 *
 * @param outward runs for each joint, parents first
 * @param inward then runs for each joint, children first
 * @param pair runs after that step for each joint above it
 * @param root runs last, once
 * @param stride the length of a segment's stretch
 * @param rows where each segment's row begins in the results
 * @param columns where each segment's columns begin in a row
 */
public record JointLoops(
        Graph outward,
        Graph inward,
        Graph pair,
        Graph root,
        int stride,
        int length,
        List<Integer> parents,
        List<Integer> rows,
        List<Integer> columns) {
    public static final String TERMS = "terms";

    /** In the terms: the segment's, its parent's, and in a pair the upper segment's. */
    public static final String OWN = "own";

    public static final String PARENT = "parent";
    public static final String ABOVE = "above";

    /** In the results: the segment's row, its column, and where they cross. */
    public static final String ROW = "row";

    public static final String COLUMN = "column";
    public static final String DIAGONAL = "diagonal";

    /** In a pair: where the segment's row crosses the upper segment's column, and the reverse. */
    public static final String LOWER = "lower";

    public static final String UPPER = "upper";

    /** In a whole call. */
    public int operations() {
        int[] above = new int[parents.size()];
        for (int segment = 1; segment < above.length; segment++) {
            int parent = parents.get(segment);
            above[segment] = parent > 0 ? above[parent] + 1 : 0;
        }
        return (above.length - 1) * (outward.operations() + inward.operations())
                + IntStream.of(above).sum() * pair.operations()
                + root.operations();
    }
}
