package org.gaitsmith.internal.dsl.resolve.scope;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.dsl.units.Quantity;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.LinkTree;
import org.gaitsmith.internal.model.Robot;

/** Words what has been computed about a declaration or a value, for an editor's hover. */
public final class Facts {
    private Facts() {}

    public static String value(double[] values, List<Dimension> dimensions) {
        return "= " + spell(values, dimensions);
    }

    /** As a model would write it, to five digits. */
    public static String spell(double[] values, List<Dimension> dimensions) {
        if (dimensions.stream().distinct().count() == 1) {
            return (values.length == 1 ? numbers(values) : "(" + numbers(values) + ")") + unit(dimensions.get(0));
        }
        return IntStream.range(0, values.length)
                .mapToObj(part -> Wording.number(values[part]) + unit(dimensions.get(part)))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    public static String value(List<Quantity> parts) {
        return value(
                parts.stream().mapToDouble(Quantity::value).toArray(),
                parts.stream().map(Quantity::dimension).toList());
    }

    static String numbers(double[] values) {
        return DoubleStream.of(values).mapToObj(Wording::number).collect(Collectors.joining(", "));
    }

    private static String unit(Dimension dimension) {
        return dimension.equals(Dimension.NONE) ? "" : " " + dimension.siUnit();
    }

    public static String of(Robot robot) {
        return Wording.count(robot.coordinates().size(), "joint") + ", mass "
                + Wording.number(robot.tree().mass()) + " kg";
    }

    public static String of(Limb limb, LinkTree tree) {
        int first = tree.between(limb.base().link(), LinkTree.only(limb.end().link()))
                .nextSetBit(0);
        return Wording.count(limb.coordinates().size(), "joint") + ", mass "
                + Wording.number(tree.mass(tree.subtree(limb.firstLink()))) + " kg, reach "
                + Wording.number(tree.chainLength(first < 0 ? limb.base().link() : first, limb.end())) + " m";
    }

    public static String of(Link link) {
        Limits limits = link.joint().limits();
        return "mass " + Wording.number(link.inertial().mass()) + " kg"
                + (Double.isFinite(limits.lower() - limits.upper())
                        ? ", limits (" + numbers(new double[] {limits.lower(), limits.upper()}) + ")"
                                + unit(Dimension.of(link.joint().type()))
                        : "");
    }

    public static String of(Gait gait) {
        return "\u03C9 = " + Wording.number(gait.omega()) + " /s, a step takes " + Wording.number(gait.stepTime())
                + " s, at up to " + Wording.number(gait.length() / gait.stepTime()) + " m/s";
    }
}
