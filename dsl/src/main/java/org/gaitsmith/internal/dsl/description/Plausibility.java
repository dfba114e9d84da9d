package org.gaitsmith.internal.dsl.description;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.xml.XmlFindings;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.Matrix3;

/** Warns of figures that are valid, but far more likely to be in another unit than true. */
public final class Plausibility {
    /** A little over two turns, in rad. Beyond two turns in degrees, a limit rather stands for none. */
    private static final double MANY_RADIANS = 12.6;

    private static final double MANY_DEGREES = 720;

    /** In m. */
    private static final double FAR = 20;

    /** In kg. Lighter links are placeholders, whose inertia is any small number. */
    private static final double REAL_MASS = 1e-3;

    private Plausibility() {}

    public static void check(List<Description.Body> links, XmlFindings findings) {
        Map<String, Double> distances = new HashMap<>();
        for (Description.Body link : links) {
            distances.put(
                    link.name(),
                    link.mount()
                            .map(mount -> distances.get(mount.parent())
                                    + mount.position().norm())
                            .orElse(0.0));
            link.mount().ifPresent(mount -> checkJoint(mount, link.name(), findings));
        }
        double size = Math.max(1, Collections.max(distances.values()));
        for (Description.Body link : links) {
            Inertial inertial = link.inertial();
            double gyration = Math.sqrt(inertial.inertia().orElse(Matrix3.ZERO).trace() / 2 / inertial.mass());
            if (inertial.mass() > REAL_MASS && gyration > 2 * size) {
                findings.warn(
                        link.location(),
                        "gyration",
                        "the inertia of " + Wording.quote(link.name()) + " puts its mass "
                                + Wording.number(Numbers.round(Math.min(gyration, InputLimits.MAGNITUDE), 3))
                                + " m from its centre; if it is in kg*mm^2 or g*cm^2, convert it to kg*m^2");
            }
            if (inertial.com().norm() > Math.max(FAR / 4, 2 * size)) {
                findings.warn(
                        link.location(),
                        "centre",
                        "the centre of mass of " + Wording.quote(link.name()) + " is "
                                + Wording.number(inertial.com().norm())
                                + " m from its frame; if that is in mm, convert it to m");
            }
        }
    }

    private static void checkJoint(Description.Mount mount, String link, XmlFindings findings) {
        double widest = Math.max(
                Math.abs(mount.limits().lower()), Math.abs(mount.limits().upper()));
        if (mount.type().turns() && looksLikeDegrees(widest)) {
            findings.warn(
                    mount.location(),
                    "limits",
                    Wording.quote(mount.name()) + " has limits from "
                            + Wording.number(mount.limits().lower()) + " to "
                            + Wording.number(mount.limits().upper())
                            + " rad; if these are degrees, convert them to radians");
        }
        if (mount.position().norm() > FAR) {
            findings.warn(
                    mount.location(),
                    "offset",
                    Wording.quote(link) + " is "
                            + Wording.number(mount.position().norm())
                            + " m from its parent; if that is in mm, convert it to m");
        }
    }

    /** Of an angle that is given in rad. */
    public static boolean looksLikeDegrees(double angle) {
        return Math.abs(angle) > MANY_RADIANS && Math.abs(angle) <= MANY_DEGREES;
    }

    /** Of an angle that is given in degrees: a quarter or a half turn in rad. */
    public static boolean looksLikeRadians(double degrees) {
        return Math.abs(Math.abs(degrees) - Math.PI / 2) < 0.001 || Math.abs(Math.abs(degrees) - Math.PI) < 0.002;
    }

    /** Of a link's length that is given in m. */
    public static boolean looksLikeMillimetres(double length) {
        return Math.abs(length) > FAR;
    }
}
