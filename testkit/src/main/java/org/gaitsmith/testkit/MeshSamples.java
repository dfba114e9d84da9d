package org.gaitsmith.testkit;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Vector3;

/** Small meshes of our own, as lists of corners, and their files. */
public final class MeshSamples {
    private MeshSamples() {}

    /**
     * A foot whose flat underside is 0.16 by 0.08 m about (0.02, 0, -0.06) m. Its edges are bevelled outwards above that,
     * and its toes run on for 6 cm and rise by 3 cm.
     */
    public static List<Vector3> shoe() {
        List<List<Vector3>> rings =
                List.of(ring(-0.06, 0.1, 0.04, -0.06), ring(-0.061, 0.16, 0.041, -0.03), ring(-0.04, 0.05, 0.03, 0.01));
        List<Vector3> corners = new ArrayList<>();
        quad(
                corners,
                rings.get(0).get(3),
                rings.get(0).get(2),
                rings.get(0).get(1),
                rings.get(0).get(0));
        quad(
                corners,
                rings.get(2).get(0),
                rings.get(2).get(1),
                rings.get(2).get(2),
                rings.get(2).get(3));
        for (int ring = 0; ring < 2; ring++) {
            for (int side = 0; side < 4; side++) {
                quad(
                        corners,
                        rings.get(ring).get(side),
                        rings.get(ring).get((side + 1) % 4),
                        rings.get(ring + 1).get((side + 1) % 4),
                        rings.get(ring + 1).get(side));
            }
        }
        return corners;
    }

    /** Of radius one, with four times the square of a count of triangles. */
    public static List<Vector3> ball(int count) {
        BiFunction<Integer, Integer, Vector3> point =
                (row, column) -> Matrix3.rollPitchYaw(0, Math.PI * row / count, Math.PI * column / count)
                        .column(2);
        List<Vector3> corners = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            for (int column = 0; column < 2 * count; column++) {
                quad(
                        corners,
                        point.apply(row, column),
                        point.apply(row + 1, column),
                        point.apply(row + 1, column + 1),
                        point.apply(row, column + 1));
            }
        }
        return corners;
    }

    private static List<Vector3> ring(double heel, double toe, double side, double height) {
        return List.of(
                new Vector3(heel, -side, height),
                new Vector3(toe, -side, height),
                new Vector3(toe, side, height),
                new Vector3(heel, side, height));
    }

    private static void quad(List<Vector3> corners, Vector3 first, Vector3 second, Vector3 third, Vector3 fourth) {
        Collections.addAll(corners, first, second, third, first, third, fourth);
    }

    /** Its header begins with "solid", as SolidWorks' does. */
    public static byte[] binary(List<Vector3> corners) {
        ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * (corners.size() / 3)).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(String.format("%-80s", "solid part").getBytes(StandardCharsets.US_ASCII))
                .putInt(corners.size() / 3);
        for (int corner = 0; corner < corners.size(); corner++) {
            bytes.position(84 + 50 * (corner / 3) + 12 * (1 + corner % 3));
            DoubleStream.of(corners.get(corner).toArray()).forEach(part -> bytes.putFloat((float) part));
        }
        return bytes.array();
    }

    /** By its extension; "txt.stl" for text STL. */
    public static byte[] file(String kind, List<Vector3> corners) {
        List<String> points = corners.stream()
                .map(corner -> corner.x() + " " + corner.y() + " " + corner.z())
                .toList();
        Function<IntFunction<String>, String> faces = face -> IntStream.range(0, corners.size() / 3)
                .mapToObj(index -> face.apply(3 * index))
                .collect(Collectors.joining());
        String text =
                switch (kind) {
                    case "txt.stl" ->
                        "solid vertex\r\n"
                                + faces.apply(at -> "facet normal 0 0 0\r\nouter loop\r\n vertex "
                                        + String.join("\r\n VERTEX ", points.subList(at, at + 3))
                                        + "\r\nendloop\r\nendfacet\r\n")
                                + "endsolid\r\n";
                    case "obj" ->
                        "# a mesh\nmtllib absent.mtl\n"
                                + faces.apply(at -> "v " + String.join("\nv ", points.subList(at, at + 3))
                                        + "\nvn 0 0 1\nf " + (at + 1) + "//1 -2/1/1 \\\n -1\n");
                    // The unit, the scale, and two shifts that cancel bring its points back to where they are given.
                    case "dae" ->
                        """
                    <COLLADA><asset><unit meter="0.5"/><up_axis>Y_UP</up_axis></asset><library_geometries><geometry id="g"><mesh>
                    <source id="p"><float_array>%s</float_array></source><vertices id="v"><input semantic="POSITION" source="#p"/></vertices>
                    <polylist><input semantic="NORMAL" offset="0"/><input semantic="VERTEX" source="#v" offset="1"/><vcount>%s</vcount><p>%s</p></polylist>
                    </mesh></geometry></library_geometries><library_nodes><node id="n"><rotate>0 0 1 -90</rotate><translate>-1 0 0</translate><instance_geometry url="#g"/></node></library_nodes>
                    <library_visual_scenes><visual_scene id="s"><node><scale>2 2 2</scale><matrix>0 -1 0 1 1 0 0 0 0 0 1 0 0 0 0 1</matrix><instance_node url="#n"/></node>
                    </visual_scene></library_visual_scenes><scene><instance_visual_scene url="#s"/></scene></COLLADA>""".formatted(
                                        String.join(" ", points),
                                        faces.apply(at -> "3 "),
                                        faces.apply(at -> "0 " + at + " 0 " + (at + 1) + " 0 " + (at + 2) + " "));
                    default -> "";
                };
        return text.isEmpty() ? binary(corners) : text.getBytes(StandardCharsets.UTF_8);
    }
}
