package org.gaitsmith.internal.generator.pipeline

import org.gaitsmith.internal.generator.source.ClassFamily
import org.gaitsmith.internal.generator.wholebody.TaskDynamics
import org.gaitsmith.internal.model.QpLimits
import org.gaitsmith.internal.model.Robot

import static org.gaitsmith.internal.generator.source.Arguments.*

/** Prints what every whole-body QP is constructed from, whether its robot walks or is fixed. */
package final class QpTemplate {
    extension Imports imports
    val ClassFamily family

    new(Imports imports, ClassFamily family) {
        this.imports = imports
        this.family = family
    }

    def CharSequence terms(TaskDynamics dynamics, Robot robot, int subjects, int rows) '''
        new «use("qp.DynamicsTerms")»(
                «family.instantiate(dynamics.plan)»,
                «family.instantiate(dynamics.massProduct)»,
                «named("joints" -> robot.coordinates.size, "floating" -> robot.floating, "subjects" -> subjects, "rows" -> rows)»)'''

    def CharSequence kernels(TaskDynamics dynamics) {
        val cholesky = dynamics.cholesky
        '''
            new «use("qp.InverseDynamicsQp")».Kernels(
                    «family.instantiate(cholesky.factors)»,
                    «family.instantiate(cholesky.forward)»,
                    «family.instantiate(cholesky.backward)»,
                    «named("entries" -> cholesky.size)»)'''
    }

    def CharSequence shares(QpLimits it) {
        '''new «use("qp.JointLimits")».Shares(«named("effort" -> effort, "speed" -> speed, "rate" -> rate, "iterations" -> iterations)»)'''
    }
}
