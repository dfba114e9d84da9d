package org.gaitsmith.internal.generator.pipeline

import java.util.List
import org.gaitsmith.internal.model.Robot
import org.gaitsmith.internal.model.Servo
import org.gaitsmith.internal.model.WalkingController

import static extension org.gaitsmith.internal.generator.source.JavaText.*
import static org.gaitsmith.internal.generator.source.Arguments.*

/** Prints the statements that tell a controller of its servos and clutches. */
package final class JointsTemplate {
    private new() {}

    static def List<String> servos(WalkingController controller) {
        val robot = controller.robot
        val servos = Servo.byLink(robot)
        '''
            «FOR joint : robot.coordinates.indexed»
                «val it = servos.get(joint.value.link)»
                servos.servo(«named("joint" -> joint.key, "stiffness" -> if (gap > 0) 0.0 else stiffness, "damping" -> damping, "armature" -> armature, "friction" -> friction)»); // «joint.value.name.comment»
            «ENDFOR»
            «clutches("servos", robot)[controller.gait.stance.carryingSign(robot, it)]»
        '''.toString.lines.toList
    }

    /** The sign is that of the torque with which a joint carries the robot, or zero outside the legs. */
    static def CharSequence clutches(String receiver, Robot robot, (int)=>int sign) '''
        «val servos = Servo.byLink(robot)»
        «FOR joint : robot.clutches»
            «val coordinate = robot.coordinates.get(joint)»
            «val it = servos.get(coordinate.link)»
            «receiver».clutch(«named("joint" -> joint, "extension" -> sign.apply(joint), "gap" -> gap, "rotor" -> rotor, "effort" -> coordinate.limits.effort, "stiffness" -> stiffness, "damping" -> damping)»); // «coordinate.name.comment»
        «ENDFOR»
    '''
}
