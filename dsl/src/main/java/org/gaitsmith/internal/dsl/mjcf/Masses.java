package org.gaitsmith.internal.dsl.mjcf;

import java.util.List;
import java.util.Optional;
import org.gaitsmith.internal.dsl.description.Description;
import org.gaitsmith.internal.dsl.xml.XmlElement;
import org.gaitsmith.internal.dsl.xml.XmlFindings;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.PrincipalAxes;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** A body's mass, from its inertial or its geoms, as the compiler's settings have it. */
final class Masses {
    private final Styled compiler;
    private final Poses poses;
    private final Geoms geoms;
    private final XmlFindings findings;

    Masses(Styled compiler, Poses poses, Geoms geoms) {
        this.compiler = compiler;
        this.poses = poses;
        this.geoms = geoms;
        findings = compiler.findings();
    }

    /** The frame is the one in the body that the element stands in. */
    Inertial stated(Styled inertial, Transform frame) {
        XmlElement element = inertial.element();
        findings.required(element, "mass");
        findings.required(element, "pos");
        double mass = inertial.number("mass", 0);
        if (mass < 0) {
            findings.error(element, "a mass cannot be negative; give zero or more");
        }
        Transform pose = poses.pose(inertial);
        if (element.has("fullinertia")
                && (element.has("diaginertia") || !pose.rotation().equals(Matrix3.IDENTITY))) {
            findings.error(
                    element,
                    "'fullinertia' is in the body's axes and stands alone; remove 'diaginertia' and the orientation");
        }
        Vector3 diagonal = inertial.vector("diaginertia", Vector3.ZERO);
        Matrix3 tensor = inertial.numbers("fullinertia", 6)
                .map(parts -> Matrix3.symmetric(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]))
                .orElse(Matrix3.diagonal(diagonal.x(), diagonal.y(), diagonal.z()));
        return new Inertial(mass, Vector3.ZERO, Optional.of(tensor)).movedBy(frame.times(pose));
    }

    /** MuJoCo puts the bounded mass of an empty body at the body's own place in its parent, once more. */
    Inertial of(Optional<Inertial> stated, List<Geoms.Geom> own, Transform inParent) {
        String source = compiler.choice("inertiafromgeom", "auto", "true", "false");
        Inertial found =
                source.equals("true") || source.equals("auto") && stated.isEmpty() ? geoms.mass(own) : Inertial.NONE;
        Inertial given = found.mass() > 0 ? found : stated.orElse(Inertial.NONE.movedBy(inParent));
        Matrix3 tensor = given.inertia().orElse(Matrix3.ZERO);
        PrincipalAxes principal = PrincipalAxes.of(tensor);
        PrincipalAxes bounded = compiler.number("boundinertia", 0) > 0
                ? principal.atLeast(compiler.number("boundinertia", 0))
                : principal;
        if (bounded.excess() > 0
                && compiler.choice("balanceinertia", "false", "true").equals("true")) {
            tensor = Matrix3.IDENTITY.times(bounded.inertia().trace() / 3);
        } else if (!bounded.equals(principal)) {
            tensor = bounded.inertia();
        }
        double mass = Math.max(given.mass(), compiler.number("boundmass", 0));
        return mass == 0 && tensor.equals(Matrix3.ZERO)
                ? Inertial.NONE
                : new Inertial(mass, given.com(), Optional.of(tensor).filter(any -> !any.equals(Matrix3.ZERO)));
    }

    /** With the total that the compiler asks for, if it does. */
    List<Description.Body> scaled(List<Description.Body> bodies, boolean whole) {
        double wanted = compiler.number("settotalmass", -1);
        double total =
                bodies.stream().mapToDouble(body -> body.inertial().mass()).sum();
        if (wanted > 0 && !whole) {
            findings.error(
                    compiler.owner("settotalmass").orElseThrow(),
                    "'settotalmass' counts bodies that are not the robot's; import the robot's own file");
        }
        return wanted > 0 && total > MjcfWriter.LEAST_INERTIA
                ? bodies.stream()
                        .map(body -> body.with(Solids.scaled(body.inertial(), wanted / total)))
                        .toList()
                : bodies;
    }
}
