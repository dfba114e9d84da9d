package org.gaitsmith.lab.internal.physics;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.LinkTree;
import org.gaitsmith.internal.model.Noise;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Servo;
import org.gaitsmith.internal.model.Vector3;

/** One robot built to a model: how its masses and servos differ from it, by the scenario and its seed. */
final class Specimen {
    private final double[] massFactors;
    private final int trunk;
    private final Vector3 trunkShift;
    private final List<Servo> servos = new ArrayList<>();

    /** The height is the CoM's. */
    Specimen(Robot robot, Scenario scenario, double height) {
        Noise.Spread spread = scenario.noise().spread();
        LinkTree tree = robot.tree();
        Random masses = Draws.MASSES.of(scenario);
        // Uniform in a ball.
        trunkShift =
                Draws.gaussian(masses).normalized().times(spread.com() * height * StrictMath.cbrt(masses.nextDouble()));
        massFactors = new double[tree.size()];
        int heaviest = 0;
        for (int link = 0; link < tree.size(); link++) {
            massFactors[link] = scenario.build().mass() * (1 + Draws.within(masses, spread.mass()));
            heaviest = tree.get(link).inertial().mass()
                            > tree.get(heaviest).inertial().mass()
                    ? link
                    : heaviest;
        }
        trunk = heaviest;
        Random frictions = Draws.FRICTIONS.of(scenario);
        for (Servo servo : Servo.byLink(robot)) {
            servos.add(servo.withGains(scenario.build().stiffness() * servo.stiffness(), servo.damping())
                    .withFriction(
                            servo.friction() * StrictMath.pow(1 + spread.friction(), Draws.within(frictions, 1))));
        }
    }

    /** A link's true mass, given the modelled one. */
    Inertial inertial(int link, Inertial modelled) {
        double factor = massFactors[link];
        return new Inertial(
                factor * modelled.mass(),
                link == trunk ? modelled.com().plus(trunkShift) : modelled.com(),
                modelled.inertia().map(tensor -> tensor.times(factor)));
    }

    Servo servo(int link) {
        return servos.get(link);
    }
}
