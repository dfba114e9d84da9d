package org.gaitsmith.internal.generator.source

import java.util.List
import org.gaitsmith.internal.model.Servo
import org.gaitsmith.internal.model.Sole
import org.gaitsmith.internal.model.WalkingController

import static org.gaitsmith.internal.generator.source.JavaText.numbers

import static extension org.gaitsmith.internal.generator.source.JavaText.comment

/** Prints the statements that tell a walking controller of its servos and of what its soles sense. */
final class ServoTemplate {
    private new() {}

    /** The expressions create the kernels of the loads on the left and the right sole, if there are any. */
    static def List<String> lines(WalkingController controller, List<String> loads) {
        val robot = controller.robot
        val servos = Servo.byLink(robot)
        val shares = controller.compensation
        '''
            config.compensate(«numbers(shares.sag, shares.lead, shares.inertia)»); // shares of sag, lead and inertia
            «IF !loads.empty»
                config.loads(«loads.join(", ")»);
            «ENDIF»
            «FOR leg : controller.gait.stance.legs.filter[sole.get.sensing == Sole.Sensing.NONE]»
                config.withoutSoleSensor(«robot.limbs.indexOf(leg)»); // «leg.name.comment»
            «ENDFOR»
            // Joint, stiffness, damping, armature, friction.
            «FOR joint : robot.coordinates.indexed»
                «val it = servos.get(joint.value.link)»
                config.servo(«joint.key», «numbers(if (gap > 0) 0 else stiffness, damping, armature, friction)»); // «joint.value.name.comment»
            «ENDFOR»
        '''.toString.lines.toList
    }
}
