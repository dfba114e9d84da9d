package org.gaitsmith.internal.dsl.resolve.control;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gaitsmith.internal.dsl.resolve.scope.FileScope;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.syntax.ControllerDecl;
import org.gaitsmith.internal.dsl.syntax.MotionDecl;
import org.gaitsmith.internal.dsl.syntax.Play;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Motion;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.TaskController;
import org.gaitsmith.internal.model.TaskModel;

/** Reads the motions that a task controller plays. */
final class PlayedMotions {
    private PlayedMotions() {}

    static List<Motion> read(
            ControllerDecl controller,
            Robot robot,
            List<TaskModel> tasks,
            Optional<Motion> followed,
            FileScope scope,
            Problems problems) {
        List<Motion> motions = new ArrayList<>();
        Set<String> driven = new HashSet<>();
        followed.ifPresent(motion ->
                motion.tracks().forEach(track -> driven.add(track.channel().title())));
        boolean tasksKnown = tasks.size() == controller.getTasks().size();
        for (Play play : controller.getPlays()) {
            scope.find(play.getMotion(), "motion", MotionDecl.class, Motion.class)
                    .filter(motion -> problems.require(
                            motion.robot() == robot,
                            play.getMotion(),
                            Wording.quote(motion.name()) + " is for "
                                    + Wording.quote(motion.robot().name()) + "; name one for this robot"))
                    .ifPresent(motion -> {
                        motions.add(motion);
                        for (Motion.Track track : motion.tracks()) {
                            check(play, track.channel(), tasksKnown ? Optional.of(tasks) : Optional.empty(), problems);
                            problems.require(
                                    driven.add(track.channel().title()),
                                    play,
                                    "an earlier motion also sets "
                                            + Wording.quote(track.channel().title()) + "; remove one column");
                        }
                    });
        }
        return List.copyOf(motions);
    }

    private static void check(Play play, Motion.Channel channel, Optional<List<TaskModel>> tasks, Problems problems) {
        if (channel instanceof Motion.OfZmp) {
            problems.error(play, "a fixed robot has no ZMP; remove those columns");
        } else if (channel instanceof Motion.OfLimbEnd end) {
            problems.require(
                    tasks.filter(known -> TaskController.taskOf(end, known) < 0).isEmpty(),
                    play,
                    "the motion sets " + Wording.quote(end.title()) + "; add a task for "
                            + Wording.quote(end.limb().end().name()) + " on that axis");
        }
    }
}
