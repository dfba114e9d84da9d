package org.gaitsmith.internal.generator.source

import java.util.List
import org.gaitsmith.internal.generator.kinematics.KernelPlan
import org.gaitsmith.internal.generator.kinematics.KinematicsKernels
import org.gaitsmith.internal.generator.kinematics.Segment
import org.gaitsmith.internal.generator.kinematics.Skeleton
import org.gaitsmith.internal.model.Coordinate
import org.gaitsmith.internal.model.DynamicsKernel
import org.gaitsmith.internal.model.Frame
import org.gaitsmith.internal.model.JointType
import org.gaitsmith.internal.model.Limb
import org.gaitsmith.internal.model.Posture
import org.gaitsmith.internal.model.Robot

import static org.gaitsmith.internal.generator.source.JavaText.numbers

import static extension org.gaitsmith.internal.generator.source.JavaText.comment
import static extension org.gaitsmith.internal.generator.source.JavaText.number
import static extension org.gaitsmith.internal.generator.source.JavaText.string

/** Prints the class that hands a robot's names, numbers and kernels to the runtime. */
final class RobotConfigTemplate {
    val Robot robot
    val ClassFamily family
    val KinematicsKernels kernels

    new(Robot robot, ClassFamily family, KinematicsKernels kernels) {
        this.robot = robot
        this.family = family
        this.kernels = kernels
    }

    /** The kernels' classes join the family as they are mentioned. A dynamics kernel's role is its name in the model. */
    def CharSequence print(String className, List<KernelPlan> dynamics) {
        val arguments = #[
            robot.name.string,
            '''/* mass= */ «robot.tree.mass.number»''',
            family.instantiate(kernels.poses),
            family.instantiate(kernels.com),
            family.instantiate(kernels.comJacobian)
        ]
        val routines = #[
            split("addJoints", robot.coordinates.map[joint]),
            split("addSegments", kernels.skeleton.segments.map[segment]),
            split("addFrames", robot.frames.map[frame(kernels.skeleton)]),
            split("addLimbs", robot.limbs.flatMap[limb]),
            split("addPostures", robot.postures.flatMap[posture]),
            split("addDynamics", dynamics(dynamics))
        ]
        ConfigTemplate.print(className, "kernel.", "RobotConfig", arguments, routines.flatMap[it].toList)
    }

    private static def List<Routine> split(String name, Iterable<? extends CharSequence> statements) {
        Routine.split(name, "RobotConfig config", newArrayList(statements.map[toString.stripTrailing]))
    }

    private static def joint(Coordinate it) '''
        config.joint(«name.string», /* prismatic= */ «type == JointType.PRISMATIC»,
                /* lower= */ «limits.lower.number», /* upper= */ «limits.upper.number»,
                /* speed= */ «limits.speed.number», /* effort= */ «limits.effort.number»);
    '''

    private static def segment(Segment it) '''
        config.segment(/* parent= */ «parent», /* joint= */ «drive.coordinate», /* multiplier= */ «drive.multiplier.number», /* prismatic= */ «slides»); // «name.comment»
    '''

    private static def frame(Frame it, Skeleton skeleton) {
        val offset = skeleton.placementOf(it)
        '''
            config.frame(«name.string», /* segment= */ «skeleton.segmentOf(link)», /* offset...= */
                    «FOR row : 0 ..< 3»
                        «numbers(offset.rotation.row(row).toArray)», «offset.translation.get(row).number»«IF row < 2»,«ELSE»);«ENDIF»
                    «ENDFOR»
        '''
    }

    private def List<String> dynamics(List<KernelPlan> plans) {
        '''
            «IF !robot.payloads.empty»
                config.payloadsOn(«IF robot.payloads.size > 1»/* frames...= */ «ENDIF»«robot.payloads.map[robot.frames.indexOf(it)].join(", ")»); // «robot.payloads.map[name.comment].join(", ")»
            «ENDIF»
            «FOR plan : plans»
                «IF plan.signature == KernelPlan.Signature.DERIVATIVES»
                    config.derivatives(«family.instantiate(plan)»);
                «ELSE»
                    config.dynamics(«plan.role.string», «family.instantiate(plan)»);
                «ENDIF»
            «ENDFOR»
            «IF robot.kernels.contains(DynamicsKernel.REGRESSOR)»
                «val skeleton = kernels.skeleton»
                «FOR segment : skeleton.segments.drop(if (robot.floating) 0 else 1)»
                    config.linkParameters(«robot.tree.get(skeleton.linkOf(segment)).name.string»);
                    «IF segment.index > 0»
                        config.jointParameters(«segment.name.string»);
                    «ENDIF»
                «ENDFOR»
            «ENDIF»
        '''.toString.lines.toList
    }

    private def List<String> limb(Limb limb) {
        '''
            config.limb(«limb.name.string», «family.instantiate(kernels.limbJacobian(limb))»);
            «FOR joint : limb.coordinates»
                config.limbJoint(«joint»); // «robot.coordinates.get(joint).name.comment»
            «ENDFOR»
            «IF limb.sole.present»
                «val sole = limb.sole.get»
                config.sole(/* frame= */ «robot.frames.indexOf(sole.frame)», /* length= */ «sole.length.number», /* width= */ «sole.width.number», «family.instantiate(kernels.supportComJacobian(limb))»);
            «ENDIF»
        '''.toString.lines.toList
    }

    private def List<String> posture(Posture it) {
        '''
            config.posture(«name.string»);
            «FOR entry : positions.entrySet»
                config.position(/* joint= */ «entry.key», /* position= */ «entry.value.number»); // «robot.coordinates.get(entry.key).name.comment»
            «ENDFOR»
        '''.toString.lines.toList
    }
}
