package org.gaitsmith.eclipse.wizard;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;
import org.gaitsmith.eclipse.Form;
import org.gaitsmith.eclipse.Resources;
import org.gaitsmith.internal.dsl.description.Description;
import org.gaitsmith.internal.dsl.resolve.files.RobotFiles;
import org.gaitsmith.internal.dsl.text.BadInput;

/** Asks for the URDF, its feet, and where the model goes. */
final class UrdfPage extends WizardPage {
    private static final String AUTO = "auto";

    private final Optional<IContainer> folder;
    private final EquipmentPage equipment;
    private Form form;
    private Text urdf;
    private Text target;
    private Combo left;
    private Combo right;

    UrdfPage(Optional<IContainer> folder, EquipmentPage equipment) {
        super("urdf", "Robot from URDF or MJCF", null);
        this.folder = folder;
        this.equipment = equipment;
        setDescription("Name the feet, or choose auto, to get a model that walks.");
        setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
        form = new Form(parent, this::validate);
        urdf = form.file("URDF or MJCF file:", "", "*.urdf;*.xacro;*.xml;*.mjcf");
        target = form.browsed("New model:", "project/robot.gait", this::chooseFolder);
        left = form.choice("Left foot:", List.of(AUTO));
        right = form.choice("Right foot:", List.of());
        form.option("--sole", form.text("Sole in m:", "length,width; by default from the foot's shapes"));
        form.option("--sole-offset", form.text("Sole's centre in m:", "x,y,z in the left foot (optional)"));
        form.option(
                "--package-path", form.folder("Meshes' packages:", "A ROS package, or a folder of them (optional)"));
        form.option("--floating", form.check("The robot is floating, as it is if it has feet"));
        form.option("--xacro", form.check("Run xacro on the file first, which runs the code in it"));
        urdf.addModifyListener(event -> readLinks(urdf.getText()));
        folder.map(UrdfPage::modelIn).ifPresent(target::setText);
        setControl(form.control());
    }

    private static String modelIn(IContainer folder) {
        return folder.getFullPath().append("robot.gait").makeRelative().toString();
    }

    private String chooseFolder() {
        ContainerSelectionDialog dialog =
                new ContainerSelectionDialog(getShell(), folder.orElse(null), false, "The model's folder:");
        return dialog.open() == Window.OK && dialog.getResult().length > 0
                ? ((IPath) dialog.getResult()[0])
                        .append("robot.gait")
                        .makeRelative()
                        .toString()
                : null;
    }

    /** Off the workbench's thread, since an MJCF file's masses may come from its meshes. */
    private void readLinks(String file) {
        Display display = urdf.getDisplay();
        CompletableFuture.supplyAsync(() -> links(file))
                .thenAccept(links -> display.asyncExec(() -> {
                    if (!urdf.isDisposed() && urdf.getText().equals(file)) {
                        Form.offer(
                                left,
                                Stream.concat(Stream.of(AUTO), links.stream()).toList());
                        Form.offer(right, links);
                        equipment.offer(links);
                    }
                }));
    }

    /** The import itself says what is wrong with a file. */
    private static List<String> links(String file) {
        try {
            return new File(file).isFile()
                    ? RobotFiles.read(Path.of(file)).links().stream()
                            .map(Description.Body::name)
                            .toList()
                    : List.of();
        } catch (BadInput unreadable) {
            return List.of();
        }
    }

    private Optional<String> feet() {
        String first = left.getText().strip();
        return first.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        first.equals(AUTO)
                                ? AUTO
                                : first + "," + right.getText().strip());
    }

    private void validate() {
        boolean named = !left.getText().strip().equals(AUTO);
        right.setEnabled(named);
        form.enable(feet().isPresent(), "--sole", "--sole-offset");
        equipment.setWalks(feet().isPresent());
        String trouble = null;
        if (!new File(urdf.getText()).isFile()) {
            trouble = "Choose a URDF or MJCF file.";
        } else if (!ResourcesPlugin.getWorkspace()
                        .validatePath("/" + target.getText(), IResource.FILE)
                        .isOK()
                || !model().getParent().isAccessible()
                || !Resources.isModel(model())) {
            trouble = "Name a .gait file in a folder of the workspace.";
        } else if (model().exists()) {
            trouble = "That model exists; choose another name.";
        } else if (named
                && (left.getText().isBlank() != right.getText().isBlank()
                        || feet().isPresent() && left.getText().equals(right.getText()))) {
            trouble = "Name two different links as the feet, or none.";
        }
        // An empty form is no mistake yet.
        setErrorMessage(urdf.getText().isEmpty() ? null : trouble);
        setPageComplete(trouble == null);
    }

    IFile model() {
        return ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromOSString(target.getText()));
    }

    List<String> arguments() {
        return Stream.of(
                        form.arguments(),
                        feet().map(links -> "--feet=" + links).stream().toList(),
                        List.of("--", urdf.getText()))
                .flatMap(List::stream)
                .toList();
    }
}
