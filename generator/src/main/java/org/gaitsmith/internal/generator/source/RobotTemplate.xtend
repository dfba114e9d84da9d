package org.gaitsmith.internal.generator.source

import java.util.List
import org.gaitsmith.internal.generator.kinematics.KernelPlan
import org.gaitsmith.internal.model.Robot

import static org.gaitsmith.internal.generator.source.JavaText.javadoc

import static extension org.gaitsmith.internal.generator.source.JavaText.comment

/** Prints a robot's public class. */
final class RobotTemplate {
    private new() {}

    static def CharSequence print(Robot robot, ClassFamily family, String config, List<KernelPlan> kernels) {
        val parent = "org.gaitsmith.runtime." + (if (robot.floating) "FloatingKinematics" else "Kinematics")
        '''
            «family.importOf(parent)»

            «javadoc(robot.heading.documentation, "The kinematics of " + robot.name.comment + ".")»
            public final class «family.className» extends «family.spell(parent)» {
                /** Allocates all the workspace that this instance will use. */
                public «family.className»() {
                    super(«config».build()«FOR kernel : kernels», «family.instantiate(kernel)»«ENDFOR»);
                }

                «constants("Joints", "Indices into position vectors and columns of Jacobians.", robot.coordinates.map[name])»

                «constants("Frames", "Every body's frame, and the named ones.", robot.frames.map[name])»

                «constants("Limbs", "The limbs.", robot.limbs.map[name])»

                «constants("Postures", "The named postures.", robot.postures.map[name])»
            }
        '''
    }

    static def CharSequence constants(String holder, String summary, List<String> names) {
        val identifiers = new JavaNames
        '''
            /** «summary» */
            public static final class «holder» {
                «FOR name : names.indexed»
                    /** «name.value.comment» */
                    public static final int «identifiers.unique(JavaNames.constant(name.value), "_")» = «name.key»;

                «ENDFOR»
                private «holder»() {}
            }
        '''
    }
}
