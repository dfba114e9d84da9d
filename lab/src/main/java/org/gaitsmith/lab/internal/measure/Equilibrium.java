package org.gaitsmith.lab.internal.measure;

import java.util.List;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.lab.Balance;
import org.gaitsmith.lab.SupportPolygon;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.lab.internal.physics.Wrench;

/** The balance measures of the simulated robot, from its momentum and its contacts. */
public final class Equilibrium {
    private final World world;
    private final List<Limb> legs;
    private Wrench momentum;
    private Wrench demand = Wrench.ZERO;
    private Vector3 com;
    private List<Wrench> footMomenta;
    private List<Wrench> footRates = List.of(Wrench.ZERO, Wrench.ZERO);

    public Equilibrium(World world, List<Limb> legs) {
        this.world = world;
        this.legs = legs;
        com = world.com();
        momentum = world.momentum();
        footMomenta = legs.stream().map(world::momentumOfFoot).toList();
    }

    /** Call this after each of the engine's steps. */
    public void observe(double step, Wrench pushed) {
        Wrench now = world.momentum();
        Wrench external = Wrench.at(com, world.gravity().times(world.mass())).plus(pushed);
        // In flight the difference is only rounding, and has no zero moment point.
        demand = world.contacts().isEmpty()
                ? Wrench.ZERO
                : rate(now, momentum, step).plus(external.times(-1));
        momentum = now;
        com = world.com();
        List<Wrench> before = footMomenta;
        footMomenta = legs.stream().map(world::momentumOfFoot).toList();
        footRates = IntStream.range(0, legs.size())
                .mapToObj(leg -> rate(footMomenta.get(leg), before.get(leg), step))
                .toList();
    }

    private static Wrench rate(Wrench now, Wrench before, double step) {
        return now.plus(before.times(-1)).times(1 / step);
    }

    Vector3 com() {
        return com;
    }

    /** Where the ZMP would have to stay to bring the CoM to rest, on the plane at a height. */
    Vector3 capturePoint(double height, double omega) {
        double[] below = groundProjection(height);
        Vector3 velocity = momentum.force().times(1 / world.mass());
        return new Vector3(below[0] + velocity.x() / omega, below[1] + velocity.y() / omega, height);
    }

    /** On the plane at a height, like the other points. */
    public double[] zmp(double height) {
        Wrench raised = about(demand, height);
        return Balance.zeroMomentPoint(raised.force().toArray(), raised.moment().toArray());
    }

    public double[] fri(Limb stance, double height) {
        Wrench raised = about(demand, height);
        Wrench foot = about(footRates.get(legs.indexOf(stance)), height);
        return Balance.footRotationIndicator(
                raised.force().toArray(),
                raised.moment().toArray(),
                foot.force().toArray(),
                foot.moment().toArray());
    }

    public double[] groundProjection(double height) {
        return Balance.groundProjection(
                com.minus(Vector3.Z.times(height)).toArray(), world.gravity().toArray());
    }

    public double[] cop() {
        return Balance.centreOfPressure(
                points(),
                world.contacts().stream()
                        .mapToDouble(contact -> contact.force().z())
                        .toArray());
    }

    public SupportPolygon support() {
        return SupportPolygon.of(points());
    }

    /** NaN in flight. */
    public double frictionRatio() {
        double ratio = Balance.frictionRatio(legs.stream()
                .map(world::wrenchOn)
                .reduce(Wrench.ZERO, Wrench::plus)
                .force()
                .toArray());
        return Double.isFinite(ratio) ? ratio : Double.NaN;
    }

    private List<double[]> points() {
        return world.contacts().stream()
                .map(contact -> contact.point().toArray())
                .toList();
    }

    private static Wrench about(Wrench wrench, double height) {
        return wrench.movedBy(new Transform(Matrix3.IDENTITY, Vector3.Z.times(-height)));
    }
}
