package org.gaitsmith.internal.dsl.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/**
 * A mesh with few enough triangles to draw. Points that share a cell of a grid are merged into their mean, and the
 * grid is made coarser until what is left fits.
 *
 * @param origin the lowest corner of its bounds, in the link's frame
 * @param step what one unit of a coordinate measures, in m
 * @param points three coordinates each, which fit 16 bits
 * @param corners three indices of points for each triangle, which fit 16 bits too
 */
public record Simplified(Vector3 origin, double step, int[] points, int[] corners) {
    private static final int LARGEST = 0xFFFF;
    private static final double COARSER = 1.25;

    /** The count of triangles is at most the given one. */
    public static Simplified of(Mesh mesh, Transform placement, int mostTriangles) {
        float[] placed = new float[9 * mesh.triangles()];
        List<DoubleSummaryStatistics> bounds =
                Stream.generate(DoubleSummaryStatistics::new).limit(3).toList();
        for (int corner = 0; corner < 3 * mesh.triangles(); corner++) {
            Vector3 point = placement.apply(mesh.corner(corner));
            for (int axis = 0; axis < 3; axis++) {
                placed[3 * corner + axis] = (float) point.get(axis);
                bounds.get(axis).accept(placed[3 * corner + axis]);
            }
        }
        Vector3 origin = Vector3.of(
                bounds.stream().mapToDouble(DoubleSummaryStatistics::getMin).toArray());
        double step = Math.max(
                1e-12,
                bounds.stream()
                                .mapToDouble(range -> range.getMax() - range.getMin())
                                .max()
                                .orElseThrow()
                        / LARGEST);
        for (int index = 0; index < placed.length; index++) {
            placed[index] = (float) ((placed[index] - origin.get(index % 3)) / step);
        }
        // A surface that fills its bounds has about this many cells along a side when it just fits.
        double cell = mesh.triangles() <= mostTriangles ? 1 : LARGEST / (2 * Math.sqrt(mostTriangles + 1));
        Grid grid = new Grid(cell);
        while (!grid.fill(placed, mostTriangles)) {
            cell = Math.max(cell * COARSER, 16);
            grid = new Grid(cell);
        }
        return new Simplified(
                origin,
                step,
                grid.means().toArray(),
                grid.triangles.values().stream().flatMapToInt(IntStream::of).toArray());
    }

    /** In the link's frame. Triangle t has the corners 3 t to 3 t + 2. */
    public Vector3 corner(int index) {
        int at = 3 * corners[index];
        return origin.plus(new Vector3(points[at], points[at + 1], points[at + 2]).times(step));
    }

    private static final class Grid {
        private final double cell;
        private final Map<Long, Integer> cells = new HashMap<>();

        /** For each cell, the sums of its points' coordinates, and their count. */
        private final List<double[]> sums = new ArrayList<>();

        private final Map<Long, int[]> triangles = new LinkedHashMap<>();

        Grid(double cell) {
            this.cell = cell;
        }

        /** False as soon as there is too much. */
        boolean fill(float[] placed, int mostTriangles) {
            for (int at = 0; at < placed.length; at += 9) {
                int[] corners = {index(placed, at), index(placed, at + 3), index(placed, at + 6)};
                if (corners[0] != corners[1] && corners[1] != corners[2] && corners[0] != corners[2]) {
                    int[] sorted = corners.clone();
                    Arrays.sort(sorted);
                    triangles.putIfAbsent(key(sorted[0], sorted[1], sorted[2]), corners);
                }
                if (triangles.size() > mostTriangles || sums.size() > Math.min(LARGEST, 3 * mostTriangles + 1)) {
                    return false;
                }
            }
            return true;
        }

        private int index(float[] placed, int at) {
            int index = cells.computeIfAbsent(
                    key((int) (placed[at] / cell), (int) (placed[at + 1] / cell), (int) (placed[at + 2] / cell)),
                    absent -> sums.size());
            if (index == sums.size()) {
                sums.add(new double[4]);
            }
            double[] sum = sums.get(index);
            for (int axis = 0; axis < 3; axis++) {
                sum[axis] += placed[at + axis];
            }
            sum[3]++;
            return index;
        }

        /** An odd factor keeps the keys distinct, and spreads their hashes. */
        private static long key(long first, long second, long third) {
            return (first << 40 | second << 20 | third) * 0x9E3779B97F4A7C15L;
        }

        IntStream means() {
            return sums.stream()
                    .flatMapToInt(sum ->
                            IntStream.range(0, 3).map(axis -> (int) Math.min(LARGEST, Math.round(sum[axis] / sum[3]))));
        }
    }
}
