package org.gaitsmith.lab.internal.measure;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.lab.internal.physics.SimulatedRobot;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.lab.internal.report.Columns;

/** Makes the rows of the trace: the time and the body, then what the caller adds, then the joints. */
public final class JointProbe {
    private final World world;
    private final SimulatedRobot io;
    private final double[] peakSpeeds;
    private final double[] peakTorques;

    public JointProbe(World world, SimulatedRobot io, Robot robot) {
        this.world = world;
        this.io = io;
        peakSpeeds = new double[robot.coordinates().size()];
        peakTorques = new double[peakSpeeds.length];
    }

    /** Call this after each of the engine's steps, so that no peak falls between two rows. */
    public void observe() {
        for (int joint = 0; joint < peakSpeeds.length; joint++) {
            peakSpeeds[joint] = Columns.larger(peakSpeeds[joint], world.speed(joint));
            peakTorques[joint] = Columns.larger(peakTorques[joint], world.torque(joint));
        }
    }

    /** In the order of {@link Columns}. */
    public double[] row(double[]... middle) {
        Transform root = world.linkPose(0);
        Stream<double[]> body = Stream.of(
                new double[] {io.time()},
                root.translation().toArray(),
                root.rotation().rollPitchYaw().toArray(),
                world.com().toArray());
        Stream<double[]> joints = IntStream.range(0, peakSpeeds.length).mapToObj(joint ->
                new double[] {world.position(joint), io.commanded(joint), peakSpeeds[joint], peakTorques[joint]});
        double[] row = Stream.of(body, Stream.of(middle), joints)
                .flatMap(part -> part)
                .flatMapToDouble(DoubleStream::of)
                .toArray();
        Arrays.fill(peakSpeeds, 0);
        Arrays.fill(peakTorques, 0);
        return row;
    }
}
