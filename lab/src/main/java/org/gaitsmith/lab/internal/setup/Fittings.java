package org.gaitsmith.lab.internal.setup;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.csv.ActuatorSheet;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Robot;

/** The unformatted lines that give an imported robot its drives and its IMU. */
final class Fittings {
    private Fittings() {}

    /** What the user does not state is left out, so that every run names it as assumed. */
    static String drives(Robot robot, Equipment equipment, Consumer<Diagnostic> warnings) throws BadInput {
        String table = equipment.actuators().isPresent()
                ? ActuatorSheet.read(equipment.actuators().get(), robot, warnings)
                        .table()
                : equipment.servo().map(servo -> servo.table(robot)).orElse("");
        return !equipment.torqueDrives()
                ? table
                : "// The stiffness and damping are the most that a command may ask for.\ndrive torque\n" + table;
    }

    static String imu(Robot robot, String link) throws BadInput {
        List<String> names = robot.frames().stream().map(Frame::name).toList();
        if (!names.contains(link)) {
            throw new BadInput(start(robot), "--imu: " + Wording.unknown("link", link, names));
        }
        return "imu " + fresh(robot, "imu") + " on " + Spelling.name(link) + "\n";
    }

    /** A name that no frame or joint has, or starts with. */
    static String fresh(Robot robot, String preferred) {
        boolean taken = Stream.concat(
                        robot.frames().stream().map(Frame::name),
                        robot.tree().links().stream().map(link -> link.joint().name()))
                .anyMatch(name -> name.equals(preferred) || name.startsWith(preferred + "."));
        return taken ? fresh(robot, preferred + "_") : preferred;
    }

    private static Location start(Robot robot) {
        return Location.startOf(robot.heading().location().file());
    }
}
