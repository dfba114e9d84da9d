package org.gaitsmith.eclipse.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.internal.core.JavaModelManager;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.junit.jupiter.api.Test;

class WizardsTest extends User {
    private Shell open(IWizardRegistry registry, String name) throws CoreException {
        IWorkbenchWizard wizard = registry.findWizard(PREFIX + name).createWizard();
        wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project));
        WizardDialog dialog = new WizardDialog(page.getWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        return dialog.getShell();
    }

    private static void fillFirstField(Shell dialog, String value) {
        inside(dialog, Text.class)
                .filter(Text::getEditable)
                .findFirst()
                .orElseThrow()
                .setText(value);
    }

    @Test
    void aNewProjectIsInitsAndItsJavaCompiles() throws CoreException, IOException {
        // Only searches need the index, and making it takes longer than all these tests.
        JavaModelManager.getIndexManager().disable();
        PlatformUI.getWorkbench().showPerspective("org.eclipse.ui.resourcePerspective", page.getWorkbenchWindow());
        Shell dialog = open(PlatformUI.getWorkbench().getNewWizardRegistry(), "newProject");
        fillFirstField(dialog, "my biped");
        confirm(dialog);
        assertEquals(PREFIX + "perspective", page.getPerspective().getId());
        assertEquals("biped.gait", editor().getTitle());
        IProject created = project.getWorkspace().getRoot().getProject("my biped");
        assertTrue(created.getFile("pom.xml").readString().contains("<artifactId>my-biped<"));
        assertTrue(created.getFile("src/test/java/robot/WalkTest.java").exists());

        created.getFile("src/main/java/Main.java")
                .create(
                        "class Main { org.gaitsmith.runtime.Walker walker = new robot.Walk(); }"
                                .getBytes(StandardCharsets.UTF_8),
                        true,
                        false,
                        null);
        created.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
        assertEquals(
                List.of(),
                Stream.of(created.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
                        .map(marker -> marker.getResource().getName() + ": " + marker.getAttribute(IMarker.MESSAGE, ""))
                        .toList());
        assertTrue(created.getFile("target/eclipse/classes/robot/Bench.class").exists());
        assertTrue(created.getFile("target/eclipse/classes/Main.class").exists());

        IProjectDescription description = created.getDescription();
        description.setNatureIds(
                Stream.concat(Stream.of(description.getNatureIds()), Stream.of("org.eclipse.m2e.core.maven2Nature"))
                        .toArray(String[]::new));
        created.setDescription(description, IResource.AVOID_NATURE_CONFIG, null);
        created.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
        assertFalse(created.getFile("src-gen/robot/Walk.java").exists(), "Maven generates it now");
    }

    @Test
    void offersTheLinksAndPassesTheOptionsOn() throws CoreException {
        Shell dialog = open(PlatformUI.getWorkbench().getImportWizardRegistry(), "importUrdf");
        IFile urdf = write("arm.urdf", """
                <robot name="arm"><link name="base"/><link name="tip"/>
                <joint name="elbow" type="continuous"><parent link="base"/><child link="tip"/></joint></robot>""");
        set(dialog, "URDF or MJCF file:", urdf.getLocation().toOSString());
        set(dialog, "New model:", "");
        whenDialog("Folder Selection", User::confirm);
        inside(dialog, Button.class)
                .filter(each -> each.getText().equals("Browse..."))
                .toList()
                .get(1)
                .notifyListeners(SWT.Selection, new Event());
        assertEquals("robots/robot.gait", ((Text) field(dialog, "New model:")).getText());
        Combo left = (Combo) field(dialog, "Left foot:");
        await("the links", () -> List.of(left.getItems()).equals(List.of("auto", "base", "tip")));
        left.select(1);
        assertFalse(button(dialog, "Finish").getEnabled(), "one foot is not enough");
        set(dialog, "Right foot:", "base");
        assertFalse(button(dialog, "Finish").getEnabled());
        set(dialog, "Right foot:", "tip");
        screenshot("import");
        button(dialog, "Next >").notifyListeners(SWT.Selection, new Event());
        set(dialog, "Cycle:", "5 s");
        confirm(dialog);
        assertTrue(
                inside(dialog, Text.class).anyMatch(message -> message.getText().contains("--period takes a time")));

        button(dialog, "< Back").notifyListeners(SWT.Selection, new Event());
        set(dialog, "Left foot:", "");
        set(dialog, "Right foot:", "");
        button(dialog, "Next >").notifyListeners(SWT.Selection, new Event());
        assertFalse(field(dialog, "Cycle:").getEnabled());
        ((Combo) field(dialog, "IMU's link:")).select(1);
        set(
                dialog,
                "Actuators:",
                write("drives.csv", "joint,effort (kgf*cm)\nelbow,100\n")
                        .getLocation()
                        .toOSString());
        confirm(dialog);
        assertTrue(
                text().getText().matches("(?s).*imu \\w+ on tip.*")
                        && text().getText().contains("9.80665"),
                text().getText());
    }

    @Test
    void importsAUrdfAfterRefusingABrokenOne() throws CoreException {
        Shell dialog = open(PlatformUI.getWorkbench().getImportWizardRegistry(), "importUrdf");
        fillFirstField(
                dialog,
                write("arm.urdf", "<robot name='arm'><link/></robot>")
                        .getLocation()
                        .toOSString());
        confirm(dialog);
        assertTrue(
                inside(dialog, Text.class).anyMatch(message -> message.getText().contains("arm.urdf:1:")));
        write("arm.urdf", """
                <robot name="arm"><link name="base"/><link name="tip"/>
                <joint name="elbow" type="continuous"><parent link="base"/><child link="tip"/></joint></robot>""");
        confirm(dialog);
        assertEquals("robot.gait", editor().getTitle());
        assertTrue(text().getText().contains("joint elbow continuous"));
    }
}
