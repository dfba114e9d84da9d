package org.gaitsmith.internal.generator.pipeline

import org.gaitsmith.internal.generator.source.ClassFamily
import org.gaitsmith.internal.generator.source.JavaText
import org.gaitsmith.internal.generator.wholebody.LinkMotions
import org.gaitsmith.internal.generator.wholebody.TaskDynamics
import org.gaitsmith.internal.model.LinkShapes
import org.gaitsmith.internal.model.QpLimits
import org.gaitsmith.internal.model.Robot
import org.gaitsmith.internal.model.Vector3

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

    def CharSequence separations(QpLimits limits, Robot robot) {
        if (limits.apart.empty) {
            return use("qp.Separations") + ".none()"
        }
        val links = limits.apart.flatMap[#[first, second]].toSet.sort
        val shapes = new LinkShapes(robot)
        val capsules = links.flatMap[link | shapes.of(link).map[link -> it]]
        '''
            new «use("qp.Separations")»(
                    «family.instantiate(LinkMotions.plan(robot, links))»,
                    «named("joints" -> robot.coordinates.size, "rate" -> limits.rate)»,
                    «use("java.util.List")».of(
                            «FOR each : capsules SEPARATOR ","»
                                // «JavaText.comment(robot.tree.get(each.key).name)»
                                new Separations.Capsule(«named("link" -> links.indexOf(each.key), "radius" -> each.value.radius)», «each.value.from.spelt», «each.value.to.spelt»)
                            «ENDFOR»
                    ),
                    List.of(
                            «FOR group : limits.apart.groupBy[first -> distance].values SEPARATOR ","»
                                new Separations.Kept(«named("link" -> links.indexOf(group.head.first), "distance" -> group.head.distance)», /* from...= */ «group.join(", ")[links.indexOf(second).toString]»)
                            «ENDFOR»
                    ))'''
    }

    private static def CharSequence spelt(Vector3 point) {
        '''new double[] {«point.toArray.join(", ")[JavaText.number(it)]»}'''
    }

    def CharSequence shares(QpLimits it) {
        '''new «use("qp.JointLimits")».Shares(«named("effort" -> effort, "speed" -> speed, "rate" -> rate, "iterations" -> iterations)»)'''
    }
}
