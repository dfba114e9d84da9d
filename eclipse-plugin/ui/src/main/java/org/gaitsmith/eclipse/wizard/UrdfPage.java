package org.gaitsmith.eclipse.wizard;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.gaitsmith.eclipse.Resources;

/** Asks for the URDF, its feet, and where the model goes. */
final class UrdfPage extends WizardPage {
    private final Optional<IContainer> folder;
    private final Map<String, Text> options = new LinkedHashMap<>();
    private Text urdf;
    private Text target;

    UrdfPage(Optional<IContainer> folder) {
        super("urdf", "Robot from URDF", null);
        this.folder = folder;
        setDescription("Name the feet to get a model that walks.");
        setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        form.setLayout(new GridLayout(3, false));
        urdf = field(form, "URDF file:", "", 1);
        Button browse = new Button(form, SWT.PUSH);
        browse.setText("Browse...");
        browse.addListener(
                SWT.Selection,
                event -> Optional.ofNullable(new FileDialog(getShell(), SWT.OPEN).open())
                        .ifPresent(urdf::setText));
        target = field(form, "New model:", "project/robot.gait", 2);
        folder.ifPresent(chosen -> target.setText(
                chosen.getFullPath().append("robot.gait").makeRelative().toString()));
        options.put("--feet", field(form, "Feet's links:", "auto, or left_foot,right_foot (optional)", 2));
        options.put("--sole", field(form, "Sole in m:", "length,width (by default from the collision shapes)", 2));
        options.put("--sole-offset", field(form, "Sole's centre in m:", "x,y,z in the left foot (optional)", 2));
        Stream.of(urdf, target).forEach(text -> text.addModifyListener(event -> validate()));
        setControl(form);
    }

    private static Text field(Composite form, String label, String hint, int columns) {
        new Label(form, SWT.NONE).setText(label);
        Text text = new Text(form, SWT.BORDER);
        text.setMessage(hint);
        text.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false, columns, 1));
        return text;
    }

    private void validate() {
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
        }
        setErrorMessage(trouble);
        setPageComplete(trouble == null);
    }

    IFile model() {
        return ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromOSString(target.getText()));
    }

    List<String> arguments() {
        return Stream.concat(
                        options.entrySet().stream()
                                .filter(option -> !option.getValue().getText().isBlank())
                                .map(option -> option.getKey() + "="
                                        + option.getValue().getText().strip().replaceAll("\\s*,\\s*", ",")),
                        Stream.of("--", urdf.getText()))
                .toList();
    }
}
