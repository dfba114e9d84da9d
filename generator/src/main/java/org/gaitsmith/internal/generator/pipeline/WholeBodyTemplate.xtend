package org.gaitsmith.internal.generator.pipeline

import java.util.List
import org.gaitsmith.internal.model.ClutchOrder
import org.gaitsmith.internal.model.WalkingController
import org.gaitsmith.internal.model.WholeBody

import static org.gaitsmith.internal.generator.source.Arguments.*

/** Prints the statements that construct a walker's whole-body control. */
package final class WholeBodyTemplate {
    extension Imports imports
    val WalkingController controller
    val List<LegKernels> legs
    val TorqueTemplate torque

    new(Imports imports, WalkingController controller, List<LegKernels> legs, TorqueTemplate torque) {
        this.torque = torque
        this.imports = imports
        this.controller = controller
        this.legs = legs
    }

    def dispatch CharSequence print(WholeBody.AtVelocityLevel it) '''
        «val shares = rates.compensation»
        servos.compensate(«named("sag" -> shares.sag, "lead" -> shares.lead, "inertia" -> shares.inertia)»);
        return new «part("ResolvedMotion")»(
                biped,
                «legs.join(",\n")[jacobian]»,
                «inverseKinematics»,
                new «use("joints.JointObjectives")»(biped.robot(), «named("comfort" -> rates.objectives.comfort, "avoidance" -> rates.objectives.avoidance)»),
                servos,
                «IF shares.sag > 0»new «part("JointLoads")»(biped, «legs.join(", ")[loads]»)«ELSE»«part("LoadModel")».NONE«ENDIF»,
                «rates.clutches.phased(part("ClutchOrders"), controller.gait)[clutchOrders]»);
    '''

    def dispatch CharSequence print(WholeBody.Qp it) {
        torque.wholeBody(it)
    }

    def dispatch CharSequence print(WholeBody unknown) {
        throw new IllegalArgumentException("no template for " + unknown)
    }

    private def dispatch CharSequence inverseKinematics(WholeBody.EmbeddedMotion it) {
        embedded(rates.damping, embedding)
    }

    private def dispatch CharSequence inverseKinematics(WholeBody.NearestMotion it) '''
        new «part("NearestMotion")»(
                «embedded(rates.damping, true)»,
                «weighted(false)»)'''

    private def dispatch CharSequence inverseKinematics(WholeBody.LeastMotion it) {
        weighted(false)
    }

    private def dispatch CharSequence inverseKinematics(WholeBody.AlongTrajectory it) {
        weighted(true)
    }

    private def dispatch CharSequence inverseKinematics(WholeBody unknown) {
        throw new IllegalArgumentException("no template for " + unknown)
    }

    private def CharSequence embedded(double damping, boolean embeds) {
        '''new «part("EmbeddedMotion")»(«legs.join(", ")[embedding(damping, embeds)]»)'''
    }

    private def CharSequence weighted(WholeBody.Weighted method, boolean alongTrajectory) {
        '''new «part("WeightedMotion")»(«legs.join(", ")[weighting(method)]», «named("alongTrajectory" -> alongTrajectory)»)'''
    }

    private static def CharSequence clutchOrders(List<ClutchOrder> orders) {
        if (orders.empty) {
            return "ClutchOrders.NONE"
        }
        val support = orders.findFirst[supporting]
        val other = orders.findFirst[!supporting]
        '''new ClutchOrders(ClutchOrders.«support.mode», «named("supportBlend" -> support.blend)», ClutchOrders.«other.mode», «named("otherBlend" -> other.blend)»)'''
    }

    private def String part(String name) {
        use("walking.wholebody." + name)
    }
}
