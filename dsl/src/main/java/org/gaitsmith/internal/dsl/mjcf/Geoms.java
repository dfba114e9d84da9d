package org.gaitsmith.internal.dsl.mjcf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.description.Description;
import org.gaitsmith.internal.dsl.mesh.MeshFiles;
import org.gaitsmith.internal.dsl.mesh.MeshPaths;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.xml.XmlElement;
import org.gaitsmith.internal.dsl.xml.XmlFindings;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** A body's geoms as shapes, as meshes and as mass. */
final class Geoms {
    private static final String[] KINDS = {
        "sphere", "box", "capsule", "cylinder", "ellipsoid", "mesh", "plane", "hfield", "sdf"
    };
    private static final List<String> PRIMITIVES = List.of(KINDS).subList(0, 5);
    private static final double WATER = 1000;

    /** MuJoCo's viewers show the groups up to this one. */
    private static final int LAST_SHOWN_GROUP = 2;

    private final Styled compiler;
    private final Poses poses;
    private final XmlFindings findings;
    private final Path folder;
    private final MeshPaths paths;
    private final Map<String, Styled> assets = new LinkedHashMap<>();
    private final Map<String, Optional<Inertial>> solids = new HashMap<>();
    private final Set<String> paired = new HashSet<>();

    /** A geom, and the frame in its body that it is placed from. */
    record Geom(Styled styled, Transform frame) {}

    Geoms(XmlElement root, Styled compiler, Defaults defaults, Poses poses, MeshPaths paths) {
        this.paths = paths;
        this.compiler = compiler;
        this.poses = poses;
        findings = compiler.findings();
        folder = root.location().file().toAbsolutePath().getParent();
        for (XmlElement mesh : MjcfReader.inside(root, "asset")) {
            if (mesh.name().equals("mesh")) {
                String stem = withoutFolder(mesh.attribute("file").orElse("")).replaceFirst("\\.[^.]*+$", "");
                assets.put(mesh.attribute("name").orElse(stem), defaults.style(mesh, Defaults.MAIN));
            }
        }
        MjcfReader.inside(root, "contact")
                .forEach(pair -> Stream.of("geom1", "geom2")
                        .forEach(key -> pair.attribute(key).ifPresent(paired::add)));
    }

    private static String withoutFolder(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    private boolean collides(Styled geom) {
        return geom.number("contype", 1) != 0
                || geom.number("conaffinity", 1) != 0
                || geom.text("name").filter(paired::contains).isPresent();
    }

    private Transform pose(Geom geom) {
        return geom.frame.times(poses.between(geom.styled));
    }

    List<Description.Shape> shapes(List<Geom> geoms) {
        return geoms.stream()
                .filter(geom ->
                        geom.styled.text("mesh").isEmpty() && PRIMITIVES.contains(geom.styled.choice("type", KINDS)))
                .map(geom -> {
                    String kind = geom.styled.choice("type", KINDS);
                    Vector3 half = halfSizes(geom.styled, kind);
                    return new Description.Shape(
                            kind,
                            pose(geom),
                            half.plus(Vector3.Z.times(kind.equals("capsule") ? half.x() : 0))
                                    .times(2),
                            collides(geom.styled));
                })
                .toList();
    }

    private Vector3 halfSizes(Styled geom, String kind) {
        double[] size = geom.leading("size", 0, 0, 0);
        Optional<Double> length = geom.numbers("fromto", 6)
                .map(ends -> Vector3.of(ends)
                                .minus(new Vector3(ends[3], ends[4], ends[5]))
                                .norm()
                        / 2);
        Vector3 half = kind.equals("sphere")
                ? new Vector3(size[0], size[0], size[0])
                : length.isPresent() || kind.equals("capsule") || kind.equals("cylinder")
                        ? new Vector3(size[0], size[0], length.orElse(size[1]))
                        : Vector3.of(size);
        if (DoubleStream.of(half.toArray()).anyMatch(part -> part <= 0)) {
            findings.error(geom.element(), "this " + kind + " lacks a size above zero; give it in 'size'");
            return new Vector3(1, 1, 1);
        }
        return half;
    }

    /** A mesh that collides is shown only if the body has none that is there to be seen. */
    List<Description.Surface> surfaces(List<Geom> geoms) {
        List<Geom> meshes =
                geoms.stream().filter(geom -> asset(geom.styled).isPresent()).toList();
        Predicate<Geom> shown = geom -> geom.styled.number("group", 0) <= LAST_SHOWN_GROUP;
        boolean dressed = meshes.stream().anyMatch(shown.and(geom -> !collides(geom.styled)));
        return meshes.stream()
                .map(geom -> {
                    Styled asset = asset(geom.styled).orElseThrow();
                    boolean collides = collides(geom.styled);
                    return new Description.Surface(
                            asset.text("file").orElse(geom.styled.text("mesh").orElseThrow()),
                            asset.element().location(),
                            file(asset),
                            pose(geom).times(placement(asset)),
                            collides,
                            shown.test(geom) && !(dressed && collides));
                })
                .toList();
    }

    private Optional<Styled> asset(Styled geom) {
        Optional<String> name = geom.text("mesh");
        if (name.isPresent() && !assets.containsKey(name.get())) {
            findings.warn(
                    geom.element().location(),
                    "mesh",
                    "this geom's mesh " + Wording.quote(name.get()) + " is not among the assets, and is left out");
        }
        return name.map(assets::get);
    }

    private Transform placement(Styled asset) {
        Vector3 scale = asset.vector("scale", new Vector3(1, 1, 1));
        return Transform.of(Matrix3.diagonal(scale.x(), scale.y(), scale.z()))
                .times(new Transform(poses.quaternion(asset, "refquat"), asset.vector("refpos", Vector3.ZERO))
                        .inverse());
    }

    private Optional<Path> file(Styled asset) {
        String written = asset.text("file").orElse("").replace('\\', '/');
        String name = compiler.choice("strippath", "false", "true").equals("true") ? withoutFolder(written) : written;
        String meshes = compiler.text("meshdir")
                .or(() -> compiler.text("assetdir"))
                .orElse("")
                .replace('\\', '/');
        String path = meshes.isEmpty() || name.matches("(?s)(/|\\w+:).*") ? name : meshes + "/" + name;
        Path included = asset.element().location().file().toAbsolutePath().getParent();
        return MeshPaths.existing(folder, path)
                .or(() -> MeshPaths.existing(included, path))
                .or(() -> MeshPaths.existing(included, name))
                .or(() -> paths.inGiven(path))
                .or(() -> paths.inGiven(name));
    }

    /** Of the geoms in the compiler's range of groups. */
    Inertial mass(List<Geom> geoms) {
        double[] groups = compiler.numbers("inertiagrouprange", 2).orElse(new double[] {0, 5});
        List<Inertial> parts = new ArrayList<>();
        for (Geom geom : geoms) {
            Styled styled = geom.styled;
            boolean weighed = styled.text("mass").isPresent();
            double amount = weighed ? styled.number("mass", 0) : styled.number("density", WATER);
            if (amount < 0) {
                findings.error(styled.element(), "a mass or density cannot be negative; give zero or more");
            } else if (amount > 0 && styled.number("group", 0) >= groups[0] && styled.number("group", 0) <= groups[1]) {
                solid(styled)
                        .filter(solid -> solid.mass() > MjcfWriter.LEAST_INERTIA)
                        .ifPresent(solid -> parts.add(Solids.scaled(solid, weighed ? amount / solid.mass() : amount)
                                .movedBy(pose(geom))));
            }
        }
        return parts.isEmpty() ? Inertial.NONE : parts.size() == 1 ? parts.get(0) : Inertial.combined(parts);
    }

    /** The meshes that a mass has been taken from. */
    List<Path> weighed() {
        return solids.keySet().stream()
                .sorted()
                .flatMap(name -> file(assets.get(name)).stream())
                .toList();
    }

    private Optional<Inertial> solid(Styled geom) {
        String kind = geom.choice("type", KINDS);
        Optional<String> mesh = geom.text("mesh");
        if (geom.choice("shellinertia", "false", "true").equals("true")) {
            return unknown(geom, "a shell, which is not read");
        }
        if (PRIMITIVES.contains(kind)) {
            return mesh.isEmpty()
                    ? Optional.of(Solids.primitive(kind, halfSizes(geom, kind)))
                    : unknown(geom, "a " + kind + " that is fitted to a mesh, which is not read");
        }
        if (kind.equals("plane")) {
            return Optional.empty();
        }
        return kind.equals("mesh") && mesh.filter(assets::containsKey).isPresent()
                ? solids.computeIfAbsent(mesh.get(), name -> meshSolid(geom, assets.get(name)))
                : unknown(geom, "a geom of the type " + kind + " without a known mesh");
    }

    private Optional<Inertial> meshSolid(Styled geom, Styled asset) {
        String method = asset.choice("inertia", "legacy", "exact", "convex", "shell");
        String mesh = "the mesh "
                + Wording.quote(asset.text("file").orElse(geom.text("mesh").orElseThrow()));
        Optional<Path> file = file(asset);
        if (file.isEmpty() || method.equals("convex") || method.equals("shell")) {
            return unknown(
                    geom,
                    file.isEmpty()
                            ? mesh + ", which is no " + MeshFiles.KINDS + " file that is there"
                            : mesh + " as " + Wording.quote(method) + ", which is not read");
        }
        try {
            Inertial solid = Solids.mesh(
                    MeshFiles.read(file.get()),
                    placement(asset),
                    method.equals("exact")
                            || compiler.choice("exactmeshinertia", "false", "true")
                                    .equals("true"));
            return solid.mass() > 0
                            && Double.isFinite(solid.inertia().orElseThrow().trace())
                    ? Optional.of(solid)
                    : unknown(geom, mesh + ", which encloses no volume");
        } catch (BadInput bad) {
            return unknown(geom, mesh + ", which cannot be read (" + bad.getMessage() + ")");
        }
    }

    private Optional<Inertial> unknown(Styled geom, String what) {
        findings.error(geom.element(), "this body's mass comes from " + what + "; give the body an <inertial>");
        return Optional.empty();
    }
}
