package org.gaitsmith.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A resolved robot, in SI units. Coordinates, frames and limbs are in the order of their declarations.
 *
 * @param torqueDrives whether the joints take a torque and gains; a servo's gains are then the most that they accept
 * @param payloads the frames on which a program may put a body, for the dynamics kernels
 */
public record Robot(
        Heading heading,
        boolean floating,
        boolean torqueDrives,
        LinkTree tree,
        List<Coordinate> coordinates,
        List<Frame> frames,
        List<Limb> limbs,
        Optional<Frame> imu,
        Set<DynamicsKernel> kernels,
        List<Posture> postures,
        List<Frame> payloads,
        Optional<CollisionBan> collisionBan) {
    /** In m/s^2, downwards. */
    public static final double GRAVITY = 9.81;

    public Robot {
        coordinates = List.copyOf(coordinates);
        frames = List.copyOf(frames);
        limbs = List.copyOf(limbs);
        kernels = Set.copyOf(kernels);
        postures = List.copyOf(postures);
        payloads = List.copyOf(payloads);
    }

    public String name() {
        return heading.name();
    }

    public Robot withPostures(List<Posture> named) {
        return new Robot(
                heading,
                floating,
                torqueDrives,
                tree,
                coordinates,
                frames,
                limbs,
                imu,
                kernels,
                named,
                payloads,
                collisionBan);
    }

    public Robot withPayloads(List<Frame> carriers) {
        return new Robot(
                heading,
                floating,
                torqueDrives,
                tree,
                coordinates,
                frames,
                limbs,
                imu,
                kernels,
                postures,
                carriers,
                collisionBan);
    }

    public Robot withCollisionBan(Optional<CollisionBan> ban) {
        return new Robot(
                heading,
                floating,
                torqueDrives,
                tree,
                coordinates,
                frames,
                limbs,
                imu,
                kernels,
                postures,
                payloads,
                ban);
    }

    public Robot withKernels(Set<DynamicsKernel> wanted) {
        return new Robot(
                heading,
                floating,
                torqueDrives,
                tree,
                coordinates,
                frames,
                limbs,
                imu,
                wanted,
                postures,
                payloads,
                collisionBan);
    }

    public Robot withTree(LinkTree other) {
        return new Robot(
                heading,
                floating,
                torqueDrives,
                other,
                coordinates,
                frames,
                limbs,
                imu,
                kernels,
                postures,
                payloads,
                collisionBan);
    }

    public Robot withCoordinates(List<Coordinate> others) {
        return new Robot(
                heading,
                floating,
                torqueDrives,
                tree,
                others,
                frames,
                limbs,
                imu,
                kernels,
                postures,
                payloads,
                collisionBan);
    }

    /** The limbs that have a sole. */
    public List<Limb> legs() {
        return limbs.stream().filter(limb -> limb.sole().isPresent()).toList();
    }

    /** The link that a leg's first joint moves. */
    public int hipOf(Limb leg) {
        return coordinates.get(leg.coordinates().get(0)).link();
    }

    /** From the hip to the foot, along the links. */
    public double lengthOf(Limb leg) {
        return tree.chainLength(hipOf(leg), leg.foot());
    }

    /** The joints that are driven through a backlash clutch. */
    public List<Integer> clutches() {
        return IntStream.range(0, coordinates.size())
                .filter(joint ->
                        tree.get(coordinates.get(joint).link()).joint().servo().gap() > 0)
                .boxed()
                .toList();
    }

    public double[] positions(Posture posture) {
        return IntStream.range(0, coordinates.size())
                .mapToDouble(joint -> posture.positions()
                        .getOrDefault(joint, coordinates.get(joint).limits().clamp(0)))
                .toArray();
    }

    /** Each joint as near to zero as its limits allow. */
    public double[] neutralPositions() {
        return positions(new Posture("", new TreeMap<>()));
    }

    public Frame rootFrame() {
        return new Frame(tree.get(0).name(), 0, Transform.IDENTITY);
    }

    /** The greatest distance from the root to a frame or a centroid, along the links and their slides. */
    public double reach() {
        double[] distance = new double[tree.size()];
        double reach = 0;
        for (int index = 1; index < tree.size(); index++) {
            Link link = tree.get(index);
            Limits limits = link.joint().limits();
            double travel = link.joint().type().turns() ? 0 : Math.max(-limits.lower(), limits.upper());
            distance[index] = distance[link.parent()]
                    + link.origin().translation().norm()
                    + (Double.isFinite(travel) ? travel : 0);
            reach = Math.max(reach, distance[index] + link.inertial().com().norm());
        }
        for (Frame frame : frames) {
            reach = Math.max(
                    reach, distance[frame.link()] + frame.offset().translation().norm());
        }
        return reach;
    }
}
