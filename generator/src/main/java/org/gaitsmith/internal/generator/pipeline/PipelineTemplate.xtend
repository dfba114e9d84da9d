package org.gaitsmith.internal.generator.pipeline

import org.gaitsmith.internal.generator.source.ClassFamily
import org.gaitsmith.internal.generator.source.Routine
import org.gaitsmith.internal.model.Gait
import org.gaitsmith.internal.model.LegGeometry
import org.gaitsmith.internal.model.TaskLayout
import org.gaitsmith.internal.model.WalkingController
import org.gaitsmith.internal.model.WholeBody

import static extension org.gaitsmith.internal.generator.source.JavaText.*
import static extension org.gaitsmith.internal.generator.source.RoutinesTemplate.*
import static org.gaitsmith.internal.generator.source.Arguments.*

/** Prints the class that constructs a walking controller's stages. */
final class PipelineTemplate {
    extension Imports imports = new Imports
    val WalkingController controller
    val ClassFamily family
    val String classes
    val Gait gait

    new(WalkingController controller, ClassFamily family, String classes) {
        this.controller = controller
        this.family = family
        this.classes = classes
        gait = controller.gait
    }

    def CharSequence print(String className, String phases) {
        val body = '''
            /** The parts that the model chose, and its numbers in SI units. */
            final class «className» {
                private «className»() {}

                «IF controller.wholeBody instanceof WholeBody.Java»
                    static «use("walking.OwnTick")» build() {
                        return new OwnTick(biped(), «classes».own());
                    }
                «ELSE»
                    «pipeline»
                «ENDIF»

                «biped(phases)»
            }
        '''
        '''
            «imports.print»

            «body»
        '''
    }

    private def CharSequence pipeline() {
        val stance = gait.stance
        val legs = #[
            new LegKernels(controller, family, stance.left, stance.right),
            new LegKernels(controller, family, stance.right, stance.left)
        ]
        val torque = if (controller.wholeBody instanceof WholeBody.Qp) new TorqueTemplate(imports, controller, family)
        val shared = if (torque === null) "" else ", layout, terms"
        val sharedParameters = if (torque === null) "" else ", BodyLayout layout, DynamicsTerms terms"
        val routines = Routine.split("addServos", use("walking.wholebody.Servos") + " servos", JointsTemplate.servos(controller))
            + Routine.split("addMotions", use("walking.plan.Motions") + " motions", MotionsTemplate.statements(controller))
        '''
            static «use("walking.WalkingTick")» build() {
                Biped biped = biped();
                Servos servos = new Servos(biped);
                Motions motions = new Motions(biped);
                «routines.toList.calls»
                «torque?.shared»
                return new WalkingTick(
                        biped,
                        estimator(biped«IF !shared.toString.empty», servos«ENDIF»«shared»),
                        planner(biped, motions),
                        balance(biped),
                        wholeBody(biped, servos«shared»));
            }

            static «use("walking.estimate.StateEstimator")» estimator(Biped biped«IF !shared.toString.empty», Servos servos«ENDIF»«sharedParameters») {
                «new EstimatorTemplate(imports, legs, torque).print(controller.estimation)»
            }

            static «use("walking.plan.Planner")» planner(Biped biped, Motions motions) {
                «new PlannerTemplate(imports, controller, legs).print»
            }

            static «use("walking.balance.BalanceLaw")» balance(Biped biped) {
                «new BalanceTemplate(imports, gait, classes).print(controller.balancing)»
            }

            static «use("walking.wholebody.WholeBodyControl")» wholeBody(Biped biped, Servos servos«sharedParameters») {
                «new WholeBodyTemplate(imports, controller, legs, torque).print(controller.wholeBody)»
            }
            «routines.toList.members»
        '''
    }

    private def CharSequence biped(String phases) {
        val robot = controller.robot
        val layout = controller.layout
        '''
            static «use("walking.config.Biped")» biped() {
                return new Biped(
                        «classes».robot(),
                        «named("period" -> controller.period, "stance" -> robot.postures.indexOf(gait.stance.posture))»,
                        «named("leftLimb" -> robot.limbs.indexOf(gait.stance.left), "rightLimb" -> robot.limbs.indexOf(gait.stance.right))»,
                        new «use("walking.config.Footprint")»(«footprint»),
                        new Biped.Pace(
                                «named("length" -> gait.length, "sideways" -> gait.sideways, "turn" -> gait.turn)»,
                                «named("width" -> gait.width, "height" -> gait.height, "comHeight" -> gait.comHeight)»),
                        new Biped.Timing(
                                «named("lead" -> gait.liftOff, "swing" -> gait.swingTime, "trail" -> gait.settleTime, "ramp" -> gait.rampsZmp)»),
                        «use("java.util.List")».of(«gait.phases.join(", ")[name.string]»),
                        new «phases»(),
                        new «use("walking.config.TaskLayout")»(
                                /* com= */ «layout.com.task»,
                                /* trunk= */ «layout.trunk.task»,
                                /* otherFoot= */ «layout.otherFoot.task»,
                                List.of(«FOR led : controller.effectors SEPARATOR ","»«"\n"»        new TaskLayout.Effector(«named("limb" -> robot.limbs.indexOf(led.limb))», «layout.of(led).task»)«ENDFOR»),
                                «named("imuPose" -> layout.imuPose, "rows" -> layout.rows, "poses" -> layout.poses)»));
            }
        '''
    }

    /** Torque drives keep to the part of the sole that the ankle can bear. */
    private def String footprint() {
        if (controller.wholeBody instanceof WholeBody.Qp) {
            val it = LegGeometry.of(gait)
            return named("length" -> front - back, "width" -> 2 * side, "ahead" -> (front + back) / 2)
        }
        val sole = gait.stance.left.sole.get
        named("length" -> sole.length, "width" -> sole.width, "ahead" -> 0.0)
    }

    package static def CharSequence task(TaskLayout.Entry it) {
        '''new TaskLayout.Task(«named("firstRow" -> firstRow, "axes" -> bits(mask), "pose" -> pose)»)'''
    }
}
