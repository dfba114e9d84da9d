package org.gaitsmith.internal.dsl.mjcf;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.xml.XmlElement;
import org.gaitsmith.internal.dsl.xml.XmlFindings;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Vector3;

/** Warns of tags and attributes that MuJoCo would refuse, and of the physics that a model has no place for. */
final class MjcfSchema {
    private static final String POSE = "pos quat axisangle xyaxes zaxis euler";
    private static final String CONTENTS =
            "body frame inertial joint freejoint geom site camera light plugin composite flexcomp attach replicate";
    private static final String ACTUATOR =
            "name class group joint jointinparent tendon site refsite body cranksite slidersite cranklength gear user lengthrange"
                    + " ctrllimited ctrlrange forcelimited forcerange actlimited actrange nsample interp delay";

    private static final Map<String, String> CHILDREN = Map.of(
            "mujoco",
                    "compiler option size visual statistic default extension custom asset worldbody deformable contact equality tendon actuator sensor keyframe",
            "worldbody", "body frame geom site camera light plugin composite flexcomp attach replicate",
            "body", CONTENTS,
            "frame", CONTENTS,
            "default",
                    "default mesh material joint geom site camera light pair equality tendon general motor position velocity intvelocity damper cylinder muscle adhesion dcmotor pid orientation",
            "inertial", "",
            "joint", "",
            "geom", "plugin");

    private static final Map<String, String> ATTRIBUTES = Map.ofEntries(
            Map.entry(
                    "compiler",
                    "angle eulerseq coordinate autolimits boundmass boundinertia settotalmass balanceinertia strippath fitaabb meshdir texturedir assetdir"
                            + " discardvisual convexhull usethread fusestatic inertiafromgeom inertiagrouprange exactmeshinertia saveinertial alignfree conflict"),
            Map.entry("body", POSE + " name childclass mocap gravcomp user sleep simple"),
            Map.entry("frame", POSE + " name childclass class"),
            Map.entry("inertial", POSE + " mass diaginertia fullinertia"),
            Map.entry(
                    "joint",
                    "name class type group pos axis range limited ref armature damping frictionloss stiffness springref springdamper margin user"
                            + " solreflimit solimplimit solreffriction solimpfriction actuatorfrcrange actuatorfrclimited actuatorgravcomp"),
            Map.entry(
                    "geom",
                    POSE
                            + " name class type size fromto mass density shellinertia mesh hfield fitscale group contype conaffinity condim priority material"
                            + " friction solmix solref solimp margin gap rgba fluidshape fluidcoef surfacevel user"),
            Map.entry("site", POSE + " name class type size fromto group material rgba user"),
            Map.entry("motor", ACTUATOR),
            Map.entry("position", ACTUATOR + " kp kv dampratio timeconst inheritrange"),
            Map.entry("velocity", ACTUATOR + " kv"),
            Map.entry("general", ACTUATOR + " dyntype gaintype biastype dynprm gainprm biasprm actdim actearly"));

    /** Those whose insides say nothing of the tree, or use the same tags for other things. */
    private static final List<String> UNCHECKED = List.of(
            "equality",
            "tendon",
            "composite",
            "flexcomp",
            "custom",
            "extension",
            "asset",
            "visual",
            "sensor",
            "deformable");

    private MjcfSchema() {}

    static void check(XmlElement root, XmlFindings findings) {
        spelling(root, findings);
        MjcfReader.inside(root, "tendon")
                .forEach(tendon -> findings.warn(tendon, "tendons are left out, with their springs and limits"));
        MjcfReader.inside(root, "deformable").forEach(flex -> findings.warn(flex, "deformable parts are left out"));
        for (XmlElement option : root.all("option")) {
            if (findings.vector(option, "gravity", Vector3.Z.times(-Robot.GRAVITY))
                            .plus(Vector3.Z.times(Robot.GRAVITY))
                            .norm()
                    > 0.02) {
                findings.warn(
                        option,
                        "the gravity " + Wording.quote(option.attributes().get("gravity"))
                                + " is left out; a model's is 9.81 m/s^2 along -z");
            }
        }
    }

    private static void spelling(XmlElement element, XmlFindings findings) {
        if (ATTRIBUTES.containsKey(element.name())) {
            List<String> known = List.of(ATTRIBUTES.get(element.name()).split(" "));
            element.attributes().keySet().stream()
                    .filter(key -> !known.contains(key))
                    .forEach(key -> findings.warn(
                            element, leftOut("the attribute " + Wording.quote(key), key, element, known)));
        }
        if (element.name().equals("body") && findings.number(element, "gravcomp", 0) != 0) {
            findings.warn(element, "'gravcomp' is left out, so this body has its full weight");
        }
        Optional<List<String>> known =
                Optional.ofNullable(CHILDREN.get(element.name())).map(tags -> List.of(tags.split(" ")));
        for (XmlElement child : element.children()) {
            if (known.filter(tags -> !tags.contains(child.name())).isPresent()) {
                findings.warn(child, leftOut(child.tag(), child.name(), element, known.get()));
            } else if (!UNCHECKED.contains(child.name())) {
                spelling(child, findings);
            }
        }
    }

    private static String leftOut(String shown, String name, XmlElement owner, List<String> known) {
        return shown + " in " + owner.tag() + " is left out; "
                + Wording.nearest(name, known).map(Wording::didYouMean).orElse("it is not known there");
    }
}
