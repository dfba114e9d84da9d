package org.gaitsmith.eclipse.wizard;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.gaitsmith.eclipse.Form;
import org.gaitsmith.internal.model.BuiltInServos;

/** Asks what a URDF does not say: the robot's drives, sensors and cycle. */
final class EquipmentPage extends WizardPage {
    private Form form;
    private Combo imu;
    private Text more;
    private boolean walks;

    EquipmentPage() {
        super("equipment", "Drives and sensors", null);
        setDescription("All of these are optional. The greyed ones need the feet.");
    }

    @Override
    public void createControl(Composite parent) {
        form = new Form(parent, () -> {});
        form.option(
                "--actuators",
                form.file("Actuators:", "A CSV file of each joint's stiffness, effort and so on", "*.csv"));
        imu = form.option("--imu", form.choice("IMU's link:", List.of()));
        form.option("--servo", form.choice("Servo:", BuiltInServos.names()));
        form.option("--drive", form.choice("Joints take:", List.of("position", "torque")));
        form.option("--sole-sensors", form.choice("Soles sense:", List.of("wrench", "switch", "none")));
        form.option("--period", form.text("Cycle:", "Such as 8 ms"));
        more = form.text("More arguments:", "See gaitsmith import --help");
        setWalks(walks);
        setControl(form.control());
    }

    void offer(List<String> links) {
        Form.offer(imu, links);
    }

    void setWalks(boolean hasFeet) {
        walks = hasFeet;
        if (form != null) {
            form.enable(walks, "--servo", "--drive", "--sole-sensors", "--period");
        }
    }

    List<String> arguments() {
        return Stream.concat(form.arguments().stream(), Stream.of(DebugPlugin.parseArguments(more.getText())))
                .toList();
    }
}
