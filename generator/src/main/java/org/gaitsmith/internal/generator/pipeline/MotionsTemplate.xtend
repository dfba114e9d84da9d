package org.gaitsmith.internal.generator.pipeline

import java.util.List
import org.gaitsmith.internal.model.Motion
import org.gaitsmith.internal.model.Replay
import org.gaitsmith.internal.model.Robot
import org.gaitsmith.internal.model.WalkingController

import static extension org.gaitsmith.internal.generator.source.JavaText.*
import static org.gaitsmith.internal.generator.source.Arguments.*

/** Prints the statements that give a controller its motions, its trajectories and their corrections. */
package final class MotionsTemplate {
    /** Keeps a string constant well under a class file's 65535 bytes. */
    static val KEYS_PER_LINE = 500

    private new() {}

    static def List<String> statements(WalkingController it) {
        '''
            «FOR motion : motions»
                «tracks("motions", motion, robot, effectors)»
            «ENDFOR»
            «IF replay.present»
                «FOR step : replay.get.steps»
                    «primitive(step)»
                «ENDFOR»
            «ENDIF»
        '''.toString.lines.toList
    }

    static def CharSequence tracks(String receiver, Motion motion, Robot robot, List<WalkingController.Effector> effectors) {
        tracks(receiver, motion)[Channels.of(it, robot, effectors)]
    }

    static def CharSequence tracks(String receiver, Motion motion, (Motion.Channel)=>Integer channel) '''
        «val keys = motion.times.size»
        «FOR track : motion.tracks»
            «receiver».track(«named("channel" -> channel.apply(track.channel))», «motion.ends.name.string»); // «(motion.name + ": " + track.channel.title).comment»
            «FOR first : (0 ..< keys).filter[it % KEYS_PER_LINE == 0]»
                «receiver».keys("«FOR key : first ..< Math.min(keys, first + KEYS_PER_LINE) SEPARATOR " "»«motion.times.get(key).number» «track.values.get(key).number»«ENDFOR»");
            «ENDFOR»
        «ENDFOR»
    '''

    private static def CharSequence primitive(WalkingController controller, Replay.Step step) '''
        «val coordinates = Replay.coordinates(controller.robot)»
        motions.primitive(«step.motion.name.string», «named("onLeft" -> step.onLeft, "liftOff" -> step.liftOff, "touchdown" -> step.touchdown, "forward" -> step.travel.x, "sideways" -> step.travel.y, "turn" -> step.travel.z)»);
        «tracks("motions", step.motion, controller.robot, controller.effectors)»
        «FOR it : controller.replay.get.corrections.filter[isFor(step)].sortBy[time]»
            motions.correct(«named("time" -> Math.min(time, step.motion.duration), "channel" -> channel, "offset" -> value)»); // «coordinates.get(channel).comment»
        «ENDFOR»
    '''
}
