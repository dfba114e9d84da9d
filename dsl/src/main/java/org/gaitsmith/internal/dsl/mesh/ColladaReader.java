package org.gaitsmith.internal.dsl.mesh;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.xml.XmlElement;
import org.gaitsmith.internal.dsl.xml.XmlReader;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/**
 * Reads the triangles of a COLLADA scene, in metres, through its nodes' transforms. As in ROS, the file's up axis turns
 * nothing. Materials, skins and references to other files are not read.
 */
final class ColladaReader {
    /** Nodes may instance each other, so a small file can stand for any amount of work. */
    private static final long MOST_WORK = 400_000_000;

    private static final int WORK_PER_ELEMENT = 1000;

    private final Map<String, XmlElement> byId = new HashMap<>();
    private final Mesh.Builder mesh = new Mesh.Builder(1024);
    private long work;

    private ColladaReader() {}

    static Mesh read(XmlElement root) throws BadInput {
        if (!root.name().equals("COLLADA")) {
            throw new BadInput(
                    root.location(), "this file's root is " + root.tag() + ", not <COLLADA>; export it again");
        }
        ColladaReader reader = new ColladaReader();
        List<XmlElement> all = root.descendants();
        all.forEach(reader::name);
        Optional<XmlElement> unit = root.first("asset").flatMap(asset -> asset.first("unit"));
        double metre = Words.number(
                unit.flatMap(each -> each.attribute("meter")).orElse("1").strip());
        if (!(metre > 0)) {
            throw new BadInput(
                    unit.orElseThrow().location(),
                    "'meter' must be a number above zero, with a decimal point; correct it");
        }
        Optional<XmlElement> chosen = root.first("scene").flatMap(scene -> scene.first("instance_visual_scene"));
        Optional<XmlElement> scene = chosen.isPresent()
                ? Optional.of(reader.target(chosen.get(), "url", "visual_scene"))
                : all.stream()
                        .filter(element -> element.name().equals("visual_scene"))
                        .findFirst();
        if (scene.isPresent()) {
            reader.node(scene.get(), Transform.of(Matrix3.IDENTITY.times(metre)), 0);
        }
        return reader.mesh.build(root.location().file());
    }

    private void name(XmlElement element) {
        element.attribute("id").ifPresent(id -> byId.put(element.name() + "#" + id, element));
    }

    private XmlElement target(XmlElement reference, String key, String kind) throws BadInput {
        String url = reference.attribute(key).orElse("");
        XmlElement target = byId.get(kind + url);
        if (target == null) {
            throw new BadInput(
                    reference.location(),
                    "this file has no <" + kind + "> " + Wording.quote(url) + "; export it again, as one file");
        }
        return target;
    }

    private void spend(XmlElement element, long amount) throws BadInput {
        work += amount;
        if (work > MOST_WORK) {
            throw new BadInput(element.location(), "this scene repeats its parts too often; export it as one mesh");
        }
    }

    private void node(XmlElement node, Transform parent, int depth) throws BadInput {
        spend(
                node,
                depth > XmlReader.NESTING
                        ? MOST_WORK + 1
                        : (long) WORK_PER_ELEMENT * (1 + node.children().size()));
        Transform pose = parent;
        for (XmlElement child : node.children()) {
            pose = pose.times(step(child));
        }
        for (XmlElement child : node.children()) {
            switch (child.name()) {
                case "node" -> node(child, pose, depth + 1);
                case "instance_node" -> node(target(child, "url", "node"), pose, depth + 1);
                case "instance_geometry" -> geometry(target(child, "url", "geometry"), pose);
                case "instance_controller", "lookat", "skew" ->
                    throw new BadInput(child.location(), child.tag() + " is not read; export the mesh as STL or OBJ");
                default -> {}
            }
        }
    }

    private Transform step(XmlElement element) throws BadInput {
        int count =
                Map.of("matrix", 16, "translate", 3, "scale", 3, "rotate", 4).getOrDefault(element.name(), 0);
        if (count == 0) {
            return Transform.IDENTITY;
        }
        double[] values = numbers(element);
        if (values.length != count) {
            throw new BadInput(
                    element.location(), element.tag() + " needs " + count + " numbers; export the mesh again");
        }
        Vector3 vector = Vector3.of(values);
        return switch (element.name()) {
            case "matrix" -> Transform.ofRows(values);
            case "translate" -> new Transform(Matrix3.IDENTITY, vector);
            case "scale" -> Transform.of(Matrix3.diagonal(values[0], values[1], values[2]));
            default ->
                vector.norm() > 0
                        ? Transform.of(Matrix3.about(vector.normalized(), Math.toRadians(values[3])))
                        : Transform.IDENTITY;
        };
    }

    private void geometry(XmlElement geometry, Transform pose) throws BadInput {
        // Some exporters use the same ids again in each geometry, so its own go first.
        geometry.first("mesh").ifPresent(own -> own.children().forEach(this::name));
        for (XmlElement faces : geometry.first("mesh").map(XmlElement::children).orElse(List.of())) {
            spend(faces, (long) WORK_PER_ELEMENT * (1 + faces.children().size()));
            if (!List.of("triangles", "polylist", "polygons", "trifans", "tristrips")
                            .contains(faces.name())
                    || faces.first("p").isEmpty()) {
                continue;
            }
            XmlElement input = input(faces, "VERTEX");
            XmlElement source = target(input(target(input, "source", "vertices"), "POSITION"), "source", "source");
            Optional<XmlElement> accessor =
                    source.first("technique_common").flatMap(common -> common.first("accessor"));
            int width = 1;
            for (XmlElement each : faces.all("input")) {
                width = Math.max(width, 1 + whole(each, "offset", 0));
            }
            Corners corners = new Corners(
                    numbers(source.first("float_array").orElse(source)),
                    accessor.isPresent() ? Math.max(3, whole(accessor.get(), "stride", 3)) : 3,
                    whole(input, "offset", 0),
                    width,
                    pose);
            for (XmlElement list : faces.all("p")) {
                polygons(faces, list, corners);
            }
        }
    }

    /** A list of indices has several for each corner, of which the one at an offset is that of its point. */
    private record Corners(double[] points, int stride, int offset, int width, Transform pose) {}

    private void polygons(XmlElement faces, XmlElement list, Corners corners) throws BadInput {
        double[] indices = numbers(list);
        int count = indices.length / corners.width;
        double[] sizes =
                faces.name().equals("polylist") ? numbers(faces.first("vcount").orElse(faces)) : new double[0];
        int first = 0;
        for (int polygon = 0; first < count; polygon++) {
            double size = faces.name().equals("triangles")
                    ? 3
                    : !faces.name().equals("polylist") ? count : polygon < sizes.length ? sizes[polygon] : -1;
            if (size < 1 || first + size > count) {
                throw new BadInput(list.location(), "these corners do not make whole faces; export the mesh again");
            }
            for (int last = first + 2; last < first + (int) size; last++) {
                for (int corner : new int[] {faces.name().equals("tristrips") ? last - 2 : first, last - 1, last}) {
                    double index = indices[corner * corners.width + corners.offset];
                    if (index < 0 || index * corners.stride + 3 > corners.points.length) {
                        throw new BadInput(
                                list.location(), "a face names a point that is not there; export the mesh again");
                    }
                    int at = (int) index * corners.stride;
                    Vector3 point = corners.pose.apply(
                            new Vector3(corners.points[at], corners.points[at + 1], corners.points[at + 2]));
                    mesh.add(point.x(), point.y(), point.z(), list::location);
                }
            }
            first += (int) size;
        }
    }

    private static XmlElement input(XmlElement owner, String semantic) throws BadInput {
        return owner.all("input").stream()
                .filter(input -> input.attribute("semantic").equals(Optional.of(semantic)))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        owner.location(), owner.tag() + " has no input " + semantic + "; export the mesh again"));
    }

    private static int whole(XmlElement element, String key, int otherwise) throws BadInput {
        String text = element.attribute(key).orElse(String.valueOf(otherwise)).strip();
        if (!text.matches("\\d{1,3}")) {
            throw new BadInput(
                    element.location(),
                    Wording.quote(key) + " is " + Wording.quote(text) + "; write a small whole number");
        }
        return Integer.parseInt(text);
    }

    private double[] numbers(XmlElement element) throws BadInput {
        spend(element, element.text().length());
        StringTokenizer words = new StringTokenizer(element.text());
        double[] values = new double[words.countTokens()];
        for (int index = 0; index < values.length; index++) {
            String word = words.nextToken();
            values[index] = Words.number(word);
            if (!Double.isFinite(values[index])) {
                throw new BadInput(
                        element.location(),
                        Wording.quote(word) + " is not a finite number with a decimal point; export the mesh again");
            }
        }
        return values;
    }
}
