package org.gaitsmith.runtime.internal.qp;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.kernel.Kernel;
import org.gaitsmith.runtime.internal.math.Cholesky;

/**
 * Finds the accelerations a and the soles' wrenches f with the least weighted squared error in their tasks, subject to
 * M a + h = (0, efforts) + J' f, the wrench cones, limits on the joints' efforts and accelerations, and the
 * {@link Separations} of links.
 *
 * <p>No task couples a with f, so the Hessian is one block with the tree's zeros and one small dense block. Its factors
 * turn the problem into finding a nearest point. The efforts are no variables, and the base's six equations are
 * projected out.
 */
public final class InverseDynamicsQp {
    private static final int SIX = DynamicsTerms.SIX;
    private static final double TOLERANCE = 1e-9;

    /** The generated factorisation of the accelerations' block, which has so many entries. */
    public record Kernels(Kernel.Factors factors, Kernel.Linear forward, Kernel.Linear backward, int entries) {}

    /** For each row of the Jacobian, and then for each degree of freedom, whose weight must be above zero. A row's target is net of its drift. */
    public final double[] weights;

    public final double[] targets;

    /** By joint. */
    public final double[] leastAcceleration;

    public final double[] greatestAcceleration;
    public final double[] greatestEffort;

    public final Contacts contacts;

    /** The solution, by degree of freedom and by joint. */
    public final double[] accelerations;

    public final double[] efforts;

    private final DynamicsTerms terms;
    private final Kernels kernels;
    private final double robotMass;
    private final int freedoms;
    private final int joints;
    private final int firstOfContacts;
    private final int firstOfSeparations;
    private final Separations separations;
    private final DualActiveSet solver;
    private final Constraints constraints = new Constraints();
    private final Cholesky wrenchFactors;
    private final double[] factors;
    private final double[] scales;
    private final double[] plain;
    private final double[] unconstrained;
    private final double[] forces;

    /** For each variable of the wrenches, its index among all soles' components. */
    private final int[] components;

    private int wrenchCount;
    private boolean keepsAccelerations;

    public InverseDynamicsQp(
            DynamicsTerms terms, Kernels kernels, Contacts contacts, Separations separations, double robotMass) {
        this.separations = separations;
        this.terms = terms;
        this.kernels = kernels;
        this.contacts = contacts;
        this.robotMass = robotMass;
        freedoms = terms.freedoms;
        joints = terms.positions.length;
        int capacity = freedoms + contacts.weights.length;
        firstOfContacts = terms.firstJoint + 4 * joints;
        firstOfSeparations = firstOfContacts + Contacts.CONSTRAINTS * contacts.touching.length;
        solver = new DualActiveSet(capacity, firstOfSeparations + separations.capacity());
        weights = new double[terms.rows + freedoms];
        targets = new double[weights.length];
        leastAcceleration = new double[joints];
        greatestAcceleration = new double[joints];
        greatestEffort = new double[joints];
        accelerations = new double[freedoms];
        efforts = new double[joints];
        wrenchFactors = new Cholesky(contacts.weights.length);
        factors = new double[kernels.entries()];
        scales = new double[capacity];
        plain = new double[capacity];
        unconstrained = new double[capacity];
        forces = new double[freedoms];
        components = new int[contacts.weights.length];
    }

    public void reset() {
        solver.forget();
    }

    public int iterations() {
        return solver.iterations();
    }

    /** If it is infeasible, the solution is the best that keeps the efforts and the cones. Otherwise it is the last iterate. */
    public QpResult solve(int mostIterations) {
        factor();
        separations.update(terms.positions, terms.velocity);
        keepsAccelerations = true;
        QpResult result = solver.solve(constraints, unconstrained, freedoms + wrenchCount, mostIterations);
        if (result == QpResult.INFEASIBLE) {
            keepsAccelerations = false;
            solver.solve(constraints, unconstrained, freedoms + wrenchCount, mostIterations);
        }
        return result;
    }

    private void factor() {
        kernels.factors().run(terms.jacobian, weights, targets, factors, plain);
        for (int freedom = 0; freedom < freedoms; freedom++) {
            scales[freedom] = Math.sqrt(factors[freedom]);
        }
        wrenchCount = 0;
        for (int component = 0; component < components.length; component++) {
            if (contacts.touching[component / SIX]) {
                components[wrenchCount++] = component;
            }
        }
        double[] hessian = wrenchFactors.matrix;
        for (int row = 0; row < wrenchCount; row++) {
            int own = components[row];
            int first = row * components.length;
            Arrays.fill(hessian, first, first + row, 0);
            hessian[first + row] = contacts.weights[own];
            double gradient = contacts.weights[own] * contacts.targets[own];
            for (int task = 0; task < contacts.rows.length; task++) {
                double[] entries = contacts.rows[task];
                double weighted = contacts.rowWeights[task] * entries[own];
                gradient += weighted * contacts.rowTargets[task];
                for (int column = 0; column <= row; column++) {
                    hessian[first + column] += weighted * entries[components[column]];
                }
            }
            plain[freedoms + row] = gradient;
        }
        wrenchFactors.factor(wrenchCount);
        for (int row = 0; row < wrenchCount; row++) {
            scales[freedoms + row] = Math.sqrt(wrenchFactors.inversePivot(row));
        }
        whiten(true, unconstrained);
    }

    /** Takes the vector in plain to the variables in which the Hessian is the identity. */
    private void whiten(boolean hasAccelerations, double[] result) {
        if (hasAccelerations) {
            kernels.forward().run(factors, plain, result);
        } else {
            Arrays.fill(result, 0, freedoms, 0);
        }
        System.arraycopy(plain, freedoms, result, freedoms, wrenchCount);
        wrenchFactors.forward(wrenchCount, result, freedoms);
        for (int entry = 0; entry < freedoms + wrenchCount; entry++) {
            result[entry] *= scales[entry];
        }
    }

    private void adopt(double[] point) {
        for (int entry = 0; entry < freedoms + wrenchCount; entry++) {
            plain[entry] = point[entry] * scales[entry];
        }
        kernels.backward().run(factors, plain, accelerations);
        wrenchFactors.backward(wrenchCount, plain, freedoms);
        Arrays.fill(contacts.wrenches, 0);
        terms.multiplyByMass(accelerations, forces);
        for (int variable = 0; variable < wrenchCount; variable++) {
            int component = components[variable];
            contacts.wrenches[component] = plain[freedoms + variable];
            double force = robotMass * plain[freedoms + variable];
            for (int freedom : contacts.freedoms[component / SIX]) {
                forces[freedom] -= terms.jacobian[component * freedoms + freedom] * force;
            }
        }
        for (int joint = 0; joint < joints; joint++) {
            efforts[joint] = forces[terms.firstJoint + joint] + terms.bias[terms.firstJoint + joint];
        }
    }

    /** After the base's equations, each joint has two bounds on its effort and two on its acceleration; then come the soles', and the separations. */
    private final class Constraints implements DualActiveSet.Problem {
        @Override
        public int equalities() {
            return terms.firstJoint;
        }

        @Override
        public double constraint(int index, double[] normal) {
            if (index < terms.firstJoint) {
                return ofForce(index, 1, normal);
            }
            if (index >= firstOfSeparations) {
                return ofSeparation(index - firstOfSeparations, normal);
            }
            if (index >= firstOfContacts) {
                return ofSole(
                        (index - firstOfContacts) / Contacts.CONSTRAINTS,
                        (index - firstOfContacts) % Contacts.CONSTRAINTS,
                        normal);
            }
            int joint = (index - terms.firstJoint) / 4;
            int kind = (index - terms.firstJoint) % 4;
            double sign = kind % 2 == 0 ? 1 : -1;
            if (kind < 2) {
                return ofForce(terms.firstJoint + joint, sign, normal) - greatestEffort[joint];
            }
            Arrays.fill(plain, 0);
            plain[terms.firstJoint + joint] = sign;
            whiten(true, normal);
            return !keepsAccelerations
                    ? Double.NEGATIVE_INFINITY
                    : sign > 0 ? leastAcceleration[joint] : -greatestAcceleration[joint];
        }

        /** That a row of the equation of motion, times a sign, needs no negative force. */
        private double ofForce(int freedom, double sign, double[] normal) {
            for (int column = 0; column < freedoms; column++) {
                plain[column] = sign * terms.mass[freedom * freedoms + column];
            }
            for (int variable = 0; variable < wrenchCount; variable++) {
                plain[freedoms + variable] =
                        -sign * robotMass * terms.jacobian[components[variable] * freedoms + freedom];
            }
            whiten(true, normal);
            return -sign * terms.bias[freedom];
        }

        private double ofSeparation(int pair, double[] normal) {
            Arrays.fill(plain, 0);
            System.arraycopy(separations.row(pair), 0, plain, terms.firstJoint, joints);
            whiten(true, normal);
            return keepsAccelerations ? separations.bound(pair) : Double.NEGATIVE_INFINITY;
        }

        private double ofSole(int sole, int face, double[] normal) {
            if (!contacts.touching[sole]) {
                return Double.NEGATIVE_INFINITY;
            }
            Arrays.fill(plain, 0);
            int first = freedoms;
            for (int before = 0; before < sole; before++) {
                first += contacts.touching[before] ? SIX : 0;
            }
            if (face < WrenchCone.FACES) {
                System.arraycopy(contacts.cone.face(face), 0, plain, first, SIX);
            } else {
                plain[first + 2] = face == WrenchCone.FACES ? 1 : -1;
            }
            whiten(false, normal);
            return face < WrenchCone.FACES
                    ? 0
                    : face == WrenchCone.FACES ? contacts.leastForce[sole] : -contacts.greatestForce[sole];
        }

        /** Efforts are compared for each kilogram, and accelerations in tens, so that all are about as large as a wrench. */
        @Override
        public int mostViolated(double[] point, boolean[] active) {
            adopt(point);
            int worst = -1;
            double most = TOLERANCE;
            double perMass = 1 / robotMass;
            for (int joint = 0; joint < joints; joint++) {
                int index = terms.firstJoint + 4 * joint + (efforts[joint] < 0 ? 0 : 1);
                double excess = (Math.abs(efforts[joint]) - greatestEffort[joint]) * perMass;
                if (excess > most && !active[index]) {
                    most = excess;
                    worst = index;
                }
                double acceleration = accelerations[terms.firstJoint + joint];
                boolean low = acceleration < leastAcceleration[joint];
                index = terms.firstJoint + 4 * joint + (low ? 2 : 3);
                excess = 0.1
                        * (low ? leastAcceleration[joint] - acceleration : acceleration - greatestAcceleration[joint]);
                if (excess > most && !active[index] && keepsAccelerations) {
                    most = excess;
                    worst = index;
                }
            }
            for (int sole = 0; sole < contacts.touching.length; sole++) {
                for (int face = 0; contacts.touching[sole] && face < Contacts.CONSTRAINTS; face++) {
                    int index = firstOfContacts + sole * Contacts.CONSTRAINTS + face;
                    double excess = excess(sole, face);
                    if (excess > most && !active[index]) {
                        most = excess;
                        worst = index;
                    }
                }
            }
            for (int pair = 0; keepsAccelerations && pair < separations.count(); pair++) {
                double excess = separations.shortfall(pair, accelerations);
                if (excess > most && !active[firstOfSeparations + pair]) {
                    most = excess;
                    worst = firstOfSeparations + pair;
                }
            }
            return worst;
        }

        private double excess(int sole, int face) {
            double[] wrench = contacts.wrenches;
            int first = SIX * sole;
            if (face >= WrenchCone.FACES) {
                return face == WrenchCone.FACES
                        ? contacts.leastForce[sole] - wrench[first + 2]
                        : wrench[first + 2] - contacts.greatestForce[sole];
            }
            double[] normal = contacts.cone.face(face);
            return -(normal[0] * wrench[first]
                    + normal[1] * wrench[first + 1]
                    + normal[2] * wrench[first + 2]
                    + (normal[3] * wrench[first + 3] + normal[4] * wrench[first + 4] + normal[5] * wrench[first + 5]));
        }
    }
}
