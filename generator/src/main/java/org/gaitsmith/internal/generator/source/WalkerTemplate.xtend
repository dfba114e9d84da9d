package org.gaitsmith.internal.generator.source

import org.gaitsmith.internal.model.WalkingController

import static extension org.gaitsmith.internal.generator.source.JavaText.comment
import static org.gaitsmith.internal.generator.source.JavaText.javadoc
import static org.gaitsmith.internal.generator.source.JavaText.number

/** Prints a walking controller's public class and its state machine. */
final class WalkerTemplate {
    static val PARENT = "org.gaitsmith.runtime.Walker"

    private new() {}

    static def CharSequence print(WalkingController controller, ClassFamily family, String config) '''
        «family.importOf(PARENT)»

        «javadoc(controller.heading.documentation, controller.summary)»
        public final class «family.className» extends «family.spell(PARENT)» {
            /** Allocates all the workspace that this instance will use. */
            public «family.className»() {
                super(«config».build());
            }

            «RobotTemplate.constants("Phases", "The phases of a step.", controller.gait.phases.map[name])»
        }
    '''

    private static def String summary(WalkingController it) {
        '''Stands and walks «robot.name», every «number(period)» s.'''.toString.comment
    }

    static def CharSequence phases(WalkingController controller, String className) {
        val gait = controller.gait
        val swinging = gait.phases.indexed.filter[value.singleSupport].map[key]
        '''
            import org.gaitsmith.runtime.internal.walking.config.PhaseMachine;

            /** The phases of one step. Times count from its start, and at its end the base limb changes. */
            final class «className» implements PhaseMachine {
                @Override
                public int next(int phase, double time, boolean touchdown) {
                    return switch (phase) {
                        «FOR phase : gait.phases.indexed»
                            «val next = if (phase.key + 1 < gait.phases.size) phase.key + 1 else "END"»
                            case «phase.key» -> «IF phase.value.untilTouchdown»touchdown || «ENDIF»time >= «number(gait.deadline(phase.key))» ? «next» : phase; // «phase.value.name.comment»
                        «ENDFOR»
                        default -> END;
                    };
                }

                @Override
                public boolean swings(int phase) {
                    return «IF swinging.empty»false«ELSE»«swinging.map["phase == " + it].join(" || ")»«ENDIF»;
                }
            }
        '''
    }
}
