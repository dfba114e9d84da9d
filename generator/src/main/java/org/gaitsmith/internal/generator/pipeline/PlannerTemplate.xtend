package org.gaitsmith.internal.generator.pipeline

import java.util.List
import org.gaitsmith.internal.model.Estimation
import org.gaitsmith.internal.model.LegGeometry
import org.gaitsmith.internal.model.Planning
import org.gaitsmith.internal.model.StepReach
import org.gaitsmith.internal.model.WalkingController
import org.gaitsmith.internal.model.WholeBody

import static org.gaitsmith.internal.generator.source.Arguments.*
import static org.gaitsmith.internal.generator.source.JavaText.numbers

/** Prints the statements that construct a pattern generator. */
package final class PlannerTemplate {
    extension Imports imports
    val WalkingController controller
    val List<LegKernels> legs

    new(Imports imports, WalkingController controller, List<LegKernels> legs) {
        this.imports = imports
        this.controller = controller
        this.legs = legs
    }

    def CharSequence print() '''
        return new «use("walking.plan.PatternGenerator")»(
                biped,
                «controller.planning.stepper»,
                motions,
                «controller.offsets.phased("List<" + use("walking.plan.TaskOffset") + ">", controller.gait)[offsets]»,
                «poses»,
                «named("startsAsMeasured" -> (controller.balancing.traits.steersCom || controller.wholeBody instanceof WholeBody.Qp))»);
    '''

    private def CharSequence poses() {
        if (controller.wholeBody instanceof WholeBody.Qp) {
            return legs.head.poses
        }
        '''new «use("kernel.PosesOnly")»(«legs.head.jacobian», «named("entries" -> controller.layout.rows * controller.robot.coordinates.size)»)'''
    }

    private def dispatch CharSequence stepper(Planning.Pendulum it) {
        '''new «use("walking.plan.PendulumStepper")»(biped, «landing», «stepReach»)'''
    }

    private def dispatch CharSequence stepper(Planning.Catching it) {
        '''new «use("walking.plan.CatchingStepper")»(biped, «landing», «stepReach», «named("reach" -> reach)»)'''
    }

    private def dispatch CharSequence stepper(Planning.Ballistic it) {
        '''new «use("walking.plan.BallisticStepper")»(biped, «landing»)'''
    }

    private def dispatch CharSequence stepper(Planning.Jumping it) '''
        new «use("walking.plan.JumpStepper")»(biped, new JumpStepper.Jump(
                «named("height" -> jump.height, "stoop" -> jump.stoop, "flight" -> jump.flight)»,
                /* durations...= */ «numbers(controller.gait.phases.map[duration])»))'''

    private def dispatch CharSequence stepper(Planning.Replaying it) {
        '''new «use("walking.plan.ReplayStepper")»(biped, motions, «legs.join(", ")[measuring]»)'''
    }

    private def dispatch CharSequence stepper(Planning.Reactive it) {
        val leg = LegGeometry.of(controller.gait)
        '''
            new «use("walking.plan.GuidedStepper")»(
                    biped,
                    new «use("walking.plan.LegReach")»(
                            «named("length" -> leg.length, "hipHeight" -> leg.hipHeight)»,
                            «named("hipAhead" -> leg.hipAhead, "hipAside" -> leg.hipAside)»),
                    new «use("walking.plan.ReactiveStepper")».Limits(
                            «named("reach" -> reach, "narrowest" -> narrowest)»,
                            «named("acceleration" -> controller.gait.acceleration, "rollsSoles" -> leg.rollsSole)»),
                    «stepReach»)'''
    }

    private def dispatch CharSequence stepper(Planning unknown) {
        throw new IllegalArgumentException("no template for " + unknown)
    }

    private def CharSequence stepReach() {
        val it = StepReach.of(controller)
        val sole = controller.gait.stance.left.sole.get
        '''
            new «use("walking.route.StepReach")»(
                    new StepReach.Lengths(«named("ahead" -> ahead, "back" -> back, "climbing" -> climbing, "change" -> change)»),
                    «named("narrowest" -> narrowest, "widest" -> widest)»,
                    new StepReach.Turns(«named("out" -> turnOut, "in" -> turnIn)»),
                    new StepReach.Heights(«named("edge" -> edge, "rise" -> rise, "tilt" -> tilt)»),
                    new StepReach.Times(«named("quickest" -> quickest, "slowest" -> slowest)»),
                    new StepReach.Soles(«named("length" -> sole.length, "width" -> sole.width, "apart" -> controller.gait.stance.width)»))'''
    }

    private def String landing() {
        val estimation = Estimation.Kinematic.of(controller.gait, controller.balancing)
        use("walking.plan.Landing") + "." + switch true {
            case !estimation.sensesSoles: "BY_THE_CLOCK"
            case controller.compensation.sag > 0: "AS_PLANNED"
            default: "AS_MEASURED"
        }
    }

    private static def CharSequence offsets(List<WalkingController.Offset> all) '''
        List.of(«FOR it : all SEPARATOR ","»«"\n"»        new TaskOffset(«named("slot" -> slot, "rate" -> rate, "x" -> move.x, "y" -> move.y, "z" -> move.z)»,«"\n"»                «named("roll" -> turn.x, "pitch" -> turn.y, "yaw" -> turn.z)»)«ENDFOR»)'''
}
