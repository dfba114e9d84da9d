package org.gaitsmith.internal.dsl.description;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.dsl.units.Units;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Vector3;

/** A robot file's links as the bodies of a model, with every number exact. Both import and "robot from" go through this text. */
public final class BodiesText {
    private final Map<String, JointType> types = new HashMap<>();
    private final List<String> lines = new ArrayList<>();
    private final List<Location> origins = new ArrayList<>();
    private final Description description;
    private final Optional<Path> folder;

    /** Without meshes. */
    public BodiesText(Description description) {
        this(description, Optional.empty());
    }

    /** With the visual meshes that were found, by their paths from the model's folder. */
    public BodiesText(Description description, Optional<Path> folder) {
        this.description = description;
        this.folder = folder;
        description.links().forEach(link -> link.mount().ifPresent(mount -> types.put(mount.name(), mount.type())));
        description.links().forEach(this::write);
        for (Description.Site site : description.sites()) {
            add(
                    (site.imu() ? "imu " : "frame ") + Spelling.name(site.name()) + " on " + Spelling.name(site.link())
                            + Spelling.placement(
                                    site.pose().translation(),
                                    Spelling.rollPitchYaw(site.pose().rotation())),
                    site.location());
        }
        for (Description.Keyframe key : description.keyframes()) {
            add("posture " + Spelling.name(key.name()) + " {", key.location());
            key.positions()
                    .forEach((joint, position) -> add(
                            Spelling.name(joint) + " = " + Numbers.exact(position) + " " + unit(types.get(joint)),
                            key.location()));
            add("}", key.location());
        }
    }

    /** Unformatted. */
    public String text() {
        return String.join("\n", lines);
    }

    /** A model of just this robot, whose diagnostics point into its file. */
    public SourceText asModel() {
        return new SourceText(
                origins.get(0).file(),
                "robot Imported " + (description.floating() ? "floating" : "fixed") + " { " + text() + " }",
                origins);
    }

    private void write(Description.Body link) {
        String head = "body " + Spelling.name(link.name())
                + link.mount()
                        .map(mount -> " on " + Spelling.name(mount.parent())
                                + Spelling.placement(mount.position(), mount.rollPitchYaw()))
                        .orElse("");
        Optional<String> joint =
                link.mount().filter(mount -> !mount.name().isEmpty()).map(this::joint);
        List<String> contents = mass(link.inertial());
        link.surfaces().stream()
                .filter(Description.Surface::visible)
                .forEach(surface -> mesh(surface).ifPresent(contents::add));
        contents.addAll(CapsuleFit.ofPrimitives(link));
        if (contents.isEmpty()
                && link.mount().filter(mount -> mount.type() != JointType.FIXED).isEmpty()) {
            add(head + joint.map(text -> " { " + text + " }").orElse(""), link.location());
            return;
        }
        add(head + " {", link.location());
        joint.ifPresent(text -> add(text, link.mount().orElseThrow().location()));
        contents.forEach(line -> add(line, link.location()));
        add("}", link.location());
    }

    /** To a micrometre, which is finer than a picture shows. Empty for a mesh that is missing, flattened or sheared. */
    private Optional<String> mesh(Description.Surface surface) {
        Matrix3 columns = surface.placement().rotation().transposed();
        Vector3 scale = new Vector3(
                columns.x().norm(),
                Math.copySign(columns.y().norm(), columns.determinant()),
                columns.z().norm());
        Matrix3 turn = columns.transposed().times(Matrix3.diagonal(1 / scale.x(), 1 / scale.y(), 1 / scale.z()));
        if (folder.isEmpty() || surface.file().isEmpty() || !(Math.abs(turn.determinant() - 1) < 1e-9)) {
            return Optional.empty();
        }
        Path file = SourceText.identity(surface.file().get().getParent())
                .resolve(surface.file().get().getFileName());
        Path from = SourceText.identity(folder.get());
        String path = (from.getRoot().equals(file.getRoot()) ? from.relativize(file) : file)
                .toString()
                .replace(File.separatorChar, '/');
        double[] factors = DoubleStream.of(scale.toArray())
                .map(factor -> Numbers.round(factor, 6))
                .toArray();
        String scaled = DoubleStream.of(factors).distinct().count() > 1
                ? " scale " + Spelling.vector(factors)
                : factors[0] == 1 ? "" : " scale " + Numbers.exact(factors[0]);
        return Optional.of("mesh " + Spelling.quoted(path)
                + Spelling.placement(
                        rounded(surface.placement().translation(), 1, 1e6),
                        rounded(turn.rollPitchYaw(), Units.DEGREE.value(), 1e3))
                + scaled);
    }

    /** To whole parts of a unit. */
    private static Vector3 rounded(Vector3 vector, double unit, double parts) {
        return Vector3.of(DoubleStream.of(vector.toArray())
                .map(part -> Math.rint(part / unit * parts) / parts * unit)
                .toArray());
    }

    private void add(String line, Location origin) {
        lines.add(line);
        origins.add(origin);
    }

    private static List<String> mass(Inertial inertial) {
        List<String> mass = new ArrayList<>();
        if (!inertial.equals(Inertial.NONE)) {
            mass.add("mass " + Numbers.exact(inertial.mass()) + " kg"
                    + (inertial.com().equals(Vector3.ZERO)
                            ? ""
                            : " com " + Spelling.vector(inertial.com().toArray()) + " m"));
        }
        inertial.inertia().map(Matrix3::symmetricParts).ifPresent(parts -> {
            boolean diagonal = parts[3] == 0 && parts[4] == 0 && parts[5] == 0;
            mass.add("inertia " + Spelling.vector(diagonal ? Arrays.copyOf(parts, 3) : parts) + " kg*m^2");
        });
        return mass;
    }

    private String joint(Description.Mount mount) {
        String head = "joint " + Spelling.name(mount.name()) + " "
                + mount.type().name().toLowerCase(Locale.ROOT);
        if (mount.type() == JointType.FIXED) {
            return head;
        }
        String unit = unit(mount.type());
        Limits limits = mount.limits();
        StringJoiner text = new StringJoiner(" ", head + " { ", " }").add("axis " + axis(mount.axis()));
        if (Double.isFinite(limits.lower())) {
            text.add("limits " + Spelling.vector(limits.lower(), limits.upper()) + " " + unit);
        }
        if (Double.isFinite(limits.speed())) {
            text.add("speed " + Numbers.exact(limits.speed()) + " " + unit + "/s");
        }
        if (Double.isFinite(limits.effort())) {
            text.add("effort " + Numbers.exact(limits.effort()) + (mount.type().turns() ? " N*m" : " N"));
        }
        new TreeMap<>(mount.drive())
                .forEach((figure, value) -> text.add(figure.spelling() + " " + Numbers.exact(value) + " "
                        + Dimension.of(figure, mount.type()).siUnit()));
        mount.mimic().ifPresent(mimic -> {
            String led = unit(types.getOrDefault(mimic.leader(), mount.type()));
            text.add("mimics " + Spelling.name(mimic.leader()));
            if (mimic.multiplier() != 1 || !led.equals(unit)) {
                text.add("multiplier " + Numbers.exact(mimic.multiplier())
                        + (led.equals(unit) ? "" : " " + unit + "/" + led));
            }
            if (mimic.offset() != 0) {
                text.add("offset " + Numbers.exact(mimic.offset()) + " " + unit);
            }
        });
        return text.toString();
    }

    private static String unit(JointType type) {
        return type == JointType.PRISMATIC ? "m" : "rad";
    }

    private static String axis(Vector3 axis) {
        int dominant = axis.dominantAxis();
        boolean alone = axis.get((dominant + 1) % 3) == 0 && axis.get((dominant + 2) % 3) == 0;
        return alone ? (axis.get(dominant) < 0 ? "-" : "") + "xyz".charAt(dominant) : Spelling.vector(axis.toArray());
    }
}
