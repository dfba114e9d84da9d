package org.gaitsmith.internal.generator.pipeline

import java.util.List
import org.gaitsmith.internal.model.Estimation

import static org.gaitsmith.internal.generator.source.Arguments.*

/** Prints the statements that construct a state estimator. */
package final class EstimatorTemplate {
    extension Imports imports
    val List<LegKernels> legs
    val TorqueTemplate torque

    new(Imports imports, List<LegKernels> legs, TorqueTemplate torque) {
        this.torque = torque
        this.imports = imports
        this.legs = legs
    }

    def dispatch CharSequence print(Estimation.Kinematic it) '''
        return new «use("walking.estimate.KinematicEstimator")»(
                biped,
                new KinematicEstimator.Options(
                        «named("hasImu" -> hasImu, "followsImu" -> followsImu, "slopeRate" -> slopeRate, "delayed" -> delayed)»),
                new «use(if (sensesSoles) "walking.estimate.SensedContact" else "walking.estimate.DeflectionContact")»(biped),
                «legs.join(",\n")[measuring]»);
    '''

    def dispatch CharSequence print(Estimation.Inertial it) {
        torque.estimator(it)
    }

    def dispatch CharSequence print(Estimation unknown) {
        throw new IllegalArgumentException("no template for " + unknown)
    }
}
