package org.gaitsmith.internal.dsl.mjcf;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.description.Description;
import org.gaitsmith.internal.dsl.description.Plausibility;
import org.gaitsmith.internal.dsl.mesh.MeshPaths;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.xml.XmlElement;
import org.gaitsmith.internal.dsl.xml.XmlFindings;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.Location;

/** Reads the robot of an MJCF file, with its drives, its IMU and its keyframes. */
public final class MjcfReader {
    /** The sensors that make a site an IMU, the surest first. */
    private static final List<String> INERTIAL = List.of("gyro", "accelerometer", "framequat");

    /** Every model has these, from its joints or its IMU. */
    private static final List<String> IMPLIED = List.of(
            "jointpos",
            "jointvel",
            "actuatorpos",
            "actuatorvel",
            "actuatorfrc",
            "jointactuatorfrc",
            "gyro",
            "accelerometer",
            "framequat");

    private final XmlElement root;
    private final List<Path> included;
    private final XmlFindings findings = new XmlFindings();

    private MjcfReader(XmlElement root, List<Path> included) {
        this.root = root;
        this.included = included;
    }

    public static Description read(XmlElement root, MeshPaths paths) throws BadInput {
        Includes.Whole whole = Includes.expand(root);
        return new MjcfReader(whole.root(), whole.files()).describe(paths);
    }

    /** The entries of a section, which may be there more than once. */
    static List<XmlElement> inside(XmlElement root, String section) {
        return root.all(section).stream()
                .flatMap(each -> each.children().stream())
                .toList();
    }

    private Description describe(MeshPaths paths) throws BadInput {
        MjcfSchema.check(root, findings);
        Defaults defaults = new Defaults(root, findings);
        BodyTree.Found tree = BodyTree.read(root, compiler(), defaults, paths);
        if (tree.axes().size() > InputLimits.JOINTS) {
            findings.error(
                    root, "the robot has more than the limit of " + InputLimits.JOINTS + " moving joints; split it");
        }
        findings.stopOnErrors();
        Actuators actuators = new Actuators(root, tree, defaults, findings);
        Map<String, Description.Mimic> mimics = Equalities.read(root, tree.axes(), actuators, defaults, findings);
        List<Description.Body> links = tree.links().stream()
                .map(link -> link.mount()
                        .filter(mount -> mount.type() != JointType.FIXED)
                        .map(mount -> link.on(actuators.drive(mount, Optional.ofNullable(mimics.get(mount.name())))))
                        .orElse(link))
                .toList();
        List<Description.Keyframe> keyframes = new Keyframes(tree, links, findings).read(inside(root, "keyframe"));
        List<Description.Site> sites = sites(tree);
        findings.stopOnErrors();
        Plausibility.check(links, findings);
        String name = root.attribute("model")
                .filter(given -> !given.isBlank())
                .orElse(root.location().file().getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", ""));
        return new Description(
                name,
                links,
                tree.floating(),
                sites,
                keyframes,
                Stream.concat(included.stream(), tree.meshes().stream()).toList(),
                findings.warnings());
    }

    /** Each setting from the last element that gives it. */
    private Styled compiler() {
        Map<String, XmlElement> last = new LinkedHashMap<>();
        List<XmlElement> all = root.all("compiler");
        all.forEach(each -> each.attributes().keySet().forEach(key -> last.put(key, each)));
        Set<Location> used =
                last.values().stream().limit(100).map(XmlElement::location).collect(Collectors.toSet());
        return new Styled(
                all.stream().filter(each -> used.contains(each.location())).toList(), findings);
    }

    private List<Description.Site> sites(BodyTree.Found tree) {
        List<XmlElement> sensors = inside(root, "sensor");
        List<String> candidates = INERTIAL.stream()
                .flatMap(kind -> sensors.stream().filter(sensor -> sensor.name().equals(kind)))
                .flatMap(sensor -> sensor
                        .attribute("site")
                        .or(() -> sensor.attribute("objname")
                                .filter(name -> sensor.attribute("objtype").equals(Optional.of("site"))
                                        && name.matches("(?is).*imu.*")))
                        .stream())
                .filter(tree.sites()::containsKey)
                .distinct()
                .toList();
        // Of several, the one nearest to the root, since sites come in the tree's order.
        Optional<String> imu = tree.sites().keySet().stream()
                .filter(site ->
                        candidates.isEmpty() ? site.matches("(?is)(.*[^a-z])?imu.*") : candidates.contains(site))
                .findFirst();
        candidates.stream()
                .filter(site -> !site.equals(imu.orElseThrow()))
                .forEach(site -> findings.warn(
                        tree.sites().get(site).location(),
                        "imu",
                        "a model has one IMU, " + Wording.quote(imu.orElseThrow()) + ", so " + Wording.quote(site)
                                + " is only a frame"));
        List<XmlElement> others = sensors.stream()
                .filter(sensor -> !IMPLIED.contains(sensor.name()))
                .toList();
        if (!others.isEmpty()) {
            findings.warn(
                    others.get(0),
                    "sensors of these kinds are left out: "
                            + others.stream()
                                    .map(XmlElement::name)
                                    .distinct()
                                    .limit(20)
                                    .collect(Collectors.joining(", "))
                            + (others.stream().anyMatch(sensor -> sensor.name().matches("touch|force"))
                                    ? "; say what the soles feel with --sole-sensors or 'senses'"
                                    : ""));
        }
        return tree.sites().entrySet().stream()
                .map(entry -> {
                    Description.Site site = entry.getValue();
                    return new Description.Site(
                            site.name(),
                            site.location(),
                            site.link(),
                            site.pose(),
                            imu.equals(Optional.of(entry.getKey())));
                })
                .toList();
    }
}
