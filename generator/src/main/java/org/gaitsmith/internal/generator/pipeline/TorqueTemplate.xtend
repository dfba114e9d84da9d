package org.gaitsmith.internal.generator.pipeline

import org.gaitsmith.internal.generator.source.ClassFamily
import org.gaitsmith.internal.model.Estimation
import org.gaitsmith.internal.model.LegGeometry
import org.gaitsmith.internal.model.TaskAxis
import org.gaitsmith.internal.model.WalkingController
import org.gaitsmith.internal.model.WholeBody

import static extension org.gaitsmith.internal.generator.source.JavaText.*
import static org.gaitsmith.internal.generator.source.Arguments.*

/** Prints the two stages of a torque-controlled walker that share its dynamics: the estimator and the QP. */
package final class TorqueTemplate {
    extension Imports imports
    val WalkingController controller
    val QpTemplate qp
    val BodyKernels body

    new(Imports imports, WalkingController controller, ClassFamily family) {
        this.imports = imports
        this.controller = controller
        qp = new QpTemplate(imports, family)
        body = new BodyKernels(controller, family)
    }

    def CharSequence shared() '''
        «use("qp.DynamicsTerms")» terms = «qp.terms(body.dynamics, controller.robot, body.subjects, body.rows)»;
        «use("walking.config.BodyLayout")» layout = new BodyLayout(
                List.of(«FOR task : body.carried SEPARATOR ","»«"\n"»        «PipelineTemplate.task(task)»«ENDFOR»),
                «named("imu" -> body.imu, "centroid" -> body.subjects, "served" -> bits(TaskAxis.mask(LegGeometry.of(controller.gait).served)))»);
    '''

    def CharSequence estimator(Estimation.Inertial it) '''
        return new «use("walking.estimate.InertialEstimator")»(
                biped, layout, terms, «body.mounting», InertialEstimator.Soles.«soles.name», servos.frictions());
    '''

    def CharSequence wholeBody(WholeBody.Qp it) '''
        «val sole = controller.gait.stance.left.sole.get»
        «val leg = LegGeometry.of(controller.gait)»
        return new «use("walking.wholebody.InverseDynamicsControl")»(
                biped,
                layout,
                terms,
                «qp.kernels(body.dynamics)»,
                new «use("qp.WrenchCone")»(«named("friction" -> friction, "halfLength" -> (1 - margin) * sole.length / 2, "halfWidth" -> (1 - margin) * (if (leg.rollsSole) sole.width / 2 else leg.side))»),
                «qp.shares(limits)»,
                «qp.separations(limits, controller.robot)»,
                new InverseDynamicsControl.Weights(
                        /* tasks= */ «controller.taskWeights.phased("double[]", controller.gait)[bySlot | '''new double[] {«numbers(bySlot)»}''']»,
                        /* posture...= */
                        «FOR weight : posture.indexed»
                            «weight.value.number»«IF weight.key + 1 < posture.size»,«ELSE»),«ENDIF» // «controller.robot.coordinates.get(weight.key).name.comment»
                        «ENDFOR»
                List.of(«FOR knee : LegGeometry.knees(controller.gait) SEPARATOR ","»«"\n"»        new InverseDynamicsControl.Knee(«named("joint" -> knee.joint, "least" -> knee.least, "most" -> knee.most)»)«ENDFOR»),
                servos);
    '''
}
