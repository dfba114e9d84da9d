package org.gaitsmith.internal.generator.pipeline

import java.util.List
import org.gaitsmith.internal.generator.dynamics.DynamicsKernels
import org.gaitsmith.internal.generator.kinematics.DampedSolver
import org.gaitsmith.internal.generator.kinematics.TaskKernels
import org.gaitsmith.internal.generator.source.ClassFamily
import org.gaitsmith.internal.generator.source.ConfigTemplate
import org.gaitsmith.internal.generator.source.JavaFile
import org.gaitsmith.internal.generator.source.Routine
import org.gaitsmith.internal.generator.wholebody.TaskDynamics
import org.gaitsmith.internal.model.Coordinate
import org.gaitsmith.internal.model.DynamicsKernel
import org.gaitsmith.internal.model.JointLaw
import org.gaitsmith.internal.model.Objectives
import org.gaitsmith.internal.model.Resolution
import org.gaitsmith.internal.model.Robot
import org.gaitsmith.internal.model.Servo
import org.gaitsmith.internal.model.TaskController
import org.gaitsmith.internal.model.TaskModel

import static extension org.gaitsmith.internal.generator.source.JavaText.*
import static org.gaitsmith.internal.generator.source.Arguments.*

/** Prints the class that hands a Jacobi compensation controller's numbers and kernels to the runtime. */
final class CompensationTemplate {
    val TaskController controller
    val ClassFamily family
    val Robot robot
    val imports = new Imports

    new(TaskController controller, ClassFamily family) {
        this.controller = controller
        this.family = family
        robot = controller.robot
    }

    def CharSequence print(String className) {
        val kernels = new TaskKernels(robot, controller.tasks, "", false)
        val arguments = #[
            '''new «JavaFile.qualifiedName(robot.heading)»().description()''',
            named("period" -> controller.period),
            family.instantiate(kernels.subjects),
            family.instantiate(kernels.jacobian),
            family.instantiate(DampedSolver.plan(kernels.jacobianRows, controller.resolution.jointWeights.keySet))
        ]
        val routines = #[
            split("addTasks", tasks),
            split("addResolution", resolution(controller.resolution)),
            split("addJoints", joints),
            split("addDrive", if (controller.law.present) drive(controller.law.get) else "")
        ]
        '''«imports.print»«ConfigTemplate.print(className, "jacobi.", "CompensationConfig", arguments, routines.flatten.toList)»'''
    }

    private static def List<Routine> split(String name, CharSequence statements) {
        Routine.split(name, "CompensationConfig config", statements.toString.lines.toList)
    }

    private def CharSequence tasks() '''
        «IF controller.reference.present»
            config.follow(«robot.postures.indexOf(controller.reference.get)»); // «controller.reference.get.name.comment»
        «ENDIF»
        «FOR task : controller.tasks»
            config.task(«task.name.string», «named("held" -> task.held)»);
            «FOR it : task.rows»
                config.row(«named("axis" -> axis.ordinal, "p" -> p, "d" -> d, "weight" -> weight, "tolerance" -> tolerance)»); // «axis.spelling»
            «ENDFOR»
            «IF task.move != TaskModel.Goal.STAY»
                «val it = task.move.value»
                config.move(«named("absolute" -> task.move.absolute, "x" -> x, "y" -> y, "z" -> z)»);
            «ENDIF»
            «IF task.turn != TaskModel.Goal.STAY»
                «val it = task.turn.value»
                config.turn(«named("absolute" -> task.turn.absolute, "roll" -> x, "pitch" -> y, "yaw" -> z)»);
            «ENDIF»
        «ENDFOR»
    '''

    private def CharSequence resolution(Resolution it) '''
        «val turns = controller.tasks.exists[rows.exists[axis.angular]]»
        config.damping(«named("k" -> damping, "adaptiveBelow" -> adaptiveBelow, "curvature" -> Math.max(2 * robot.reach, if (turns) 1 else 0))»);
        «IF objectives != Objectives.NONE»
            config.objectives(«named("comfort" -> objectives.comfort, "avoidance" -> objectives.avoidance)»);
        «ENDIF»
        «FOR joint : jointWeights.entrySet»
            config.use(«named("joint" -> joint.key, "weight" -> joint.value)»); // «robot.coordinates.get(joint.key).name.comment»
        «ENDFOR»
    '''

    private def CharSequence joints() '''
        «JointsTemplate.clutches("config", robot)[0]»
        «FOR motion : controller.motions»
            «MotionsTemplate.tracks("config", motion)[Channels.of(it, controller)]»
        «ENDFOR»
        «IF !controller.played.empty»
            config.play(«named("seconds" -> controller.played.map[duration].max, "repeats" -> controller.played.exists[repeating])»);
        «ENDIF»
    '''

    private def dispatch CharSequence drive(JointLaw.PdGravity law) {
        val servos = Servo.byLink(robot)
        byKernel(DynamicsKernel.GRAVITY)[servos.get(link)]
    }

    private def dispatch CharSequence drive(JointLaw.ComputedTorque law) {
        byKernel(DynamicsKernel.INVERSE_DYNAMICS)[new Servo(law.bandwidth * law.bandwidth, 2 * law.bandwidth)]
    }

    /** The joints' own tasks are weighted like the singularity-robust inverse's damping. */
    private def dispatch CharSequence drive(JointLaw.Qp law) {
        val dynamics = new TaskDynamics(robot, controller.tasks.map[TaskDynamics.Task.of(it)].toList)
        val qp = new QpTemplate(imports, family)
        '''
            config.wholeBody(
                    «qp.terms(dynamics, robot, controller.tasks.size, controller.tasks.flatMap[rows].size)»,
                    «qp.kernels(dynamics)»,
                    «qp.shares(law.limits)»,
                    «qp.separations(law.limits, robot)»,
                    «named("postureWeight" -> controller.resolution.damping)»);
        '''
    }

    private def dispatch CharSequence drive(JointLaw unknown) {
        throw new IllegalArgumentException("no template for " + unknown)
    }

    private def CharSequence byKernel(DynamicsKernel kernel, (Coordinate)=>Servo gains) '''
        config.drive(«family.instantiate(DynamicsKernels.plan(robot, kernel))», «named("computedTorque" -> (kernel == DynamicsKernel.INVERSE_DYNAMICS))»);
        «FOR joint : robot.coordinates.indexed»
            «val it = gains.apply(joint.value)»
            config.jointGains(«named("joint" -> joint.key, "stiffness" -> stiffness, "jointDamping" -> damping)»); // «joint.value.name.comment»
        «ENDFOR»
    '''
}
