package org.gaitsmith.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * What happens in a simulation. Places and directions are as seen from the start, along the ground.
 *
 * @param steps how many steps to take in all
 * @param duration when to end; by default, once the robot has come to rest
 */
public record Scenario(
        Heading heading,
        ControllerModel controller,
        OptionalInt steps,
        OptionalDouble duration,
        long seed,
        Ground ground,
        Build build,
        Noise noise,
        List<Order> orders,
        List<Push> pushes,
        List<Expectation> expectations) {
    /** The start is a pose on the ground; the slope rises by the first angle ahead and by the second to the left. */
    public record Ground(
            Transform start,
            double slopeAhead,
            double slopeLeft,
            double friction,
            List<Bump> bumps,
            Landscape landscape) {
        public static final Ground LEVEL = new Ground(Transform.IDENTITY, 0, 0, 1, List.of(), Landscape.BARE);

        /** All that stands on the floor. */
        public List<Block> blocks() {
            return Stream.concat(bumps.stream().map(Block::of), landscape.blocks().stream())
                    .toList();
        }
    }

    /** A board that lies on the ground. */
    public record Bump(double x, double y, double length, double width, double height) {}

    /**
     * How the simulated robot differs from its model. Mass and stiffness are factors.
     *
     * @param torqueLag the time constant with which a torque drive follows its command
     * @param rehearsal whether to trade detail for speed: only the joints between the root and the soles move, and the
     *     engine takes longer steps
     */
    public record Build(
            double mass,
            double stiffness,
            OptionalDouble statedLatency,
            double torqueLag,
            double backlash,
            OptionalDouble soleStiffness,
            List<Payload> payloads,
            boolean rehearsal) {
        public static final Build AS_MODELLED =
                new Build(1, 1, OptionalDouble.empty(), 0, 0, OptionalDouble.empty(), List.of(), false);

        /** The seconds by which commands arrive late. */
        public double latency() {
            return statedLatency.orElse(0);
        }
    }

    /** A point mass, placed in a link's frame. */
    public record Payload(double mass, int link, Vector3 position) {}

    /**
     * A speed command, a destination, or with stop set the end of walking.
     *
     * @param waits whether it is given only once the robot has done what came before
     */
    public record Order(
            double time,
            boolean stop,
            double forward,
            double sideways,
            double turn,
            Optional<Destination> destination,
            boolean waits) {
        public Order(double time, boolean stop, double forward, double sideways, double turn) {
            this(time, stop, forward, sideways, turn, Optional.empty(), false);
        }

        /** It replaces what the robot is doing at that time. */
        public static Order to(double time, Destination destination) {
            return new Order(time, false, 0, 0, 0, Optional.of(destination), false);
        }

        /** Whether the robot walks until it is told something else. */
        public boolean isEndless() {
            return !stop && destination.isEmpty();
        }
    }

    /** A force on a point in a link's frame. */
    public record Push(double time, double duration, Vector3 force, int link, Vector3 position) {}

    /** A bound on a metric. */
    public record Expectation(Metric metric, boolean below, double bound, Location location) {}

    /** Level ground, a robot as modelled, and nothing else. */
    public static Scenario plain(ControllerModel controller) {
        Heading own = controller.heading();
        return new Scenario(
                new Heading("", own.javaPackage(), "", own.location()),
                controller,
                OptionalInt.empty(),
                OptionalDouble.empty(),
                1,
                Ground.LEVEL,
                Build.AS_MODELLED,
                Noise.NONE,
                List.of(),
                List.of(),
                List.of());
    }

    /** The same as a {@link Build#rehearsal}. */
    public Scenario rehearsed() {
        return withBuild(new Build(
                build.mass,
                build.stiffness,
                build.statedLatency,
                build.torqueLag,
                build.backlash,
                build.soleStiffness,
                build.payloads,
                true));
    }

    public Scenario withNoise(Noise other, long otherSeed) {
        return new Scenario(
                heading, controller, steps, duration, otherSeed, ground, build, other, orders, pushes, expectations);
    }

    private Scenario withBuild(Build other) {
        return new Scenario(
                heading, controller, steps, duration, seed, ground, other, noise, orders, pushes, expectations);
    }

    public Scenario withPushes(List<Push> other) {
        return new Scenario(
                heading, controller, steps, duration, seed, ground, build, noise, orders, other, expectations);
    }
}
