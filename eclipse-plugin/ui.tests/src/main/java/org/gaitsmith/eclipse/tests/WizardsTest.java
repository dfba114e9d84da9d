package org.gaitsmith.eclipse.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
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
    void aNewProjectGeneratesAndWalks() throws CoreException, CommandException {
        Shell dialog = open(PlatformUI.getWorkbench().getNewWizardRegistry(), "newProject");
        fillFirstField(dialog, "my biped");
        confirm(dialog);
        IProject created = project.getWorkspace().getRoot().getProject("my biped");
        await("the Java", created.getFile("src-gen/robot/Walk.java")::exists);
        click("scenario st^roll");
        command("simulate");
        await("the report", () -> !RecordingBrowser.OPENED.isEmpty());
        assertTrue(RecordingBrowser.OPENED.remove(0).toString().endsWith("gaitsmith-report/report.html"));
        String summary = created.getFile("gaitsmith-report/summary.json").readString();
        assertTrue(summary.contains("\"passed\": true") && summary.contains("\"steps\": 10"), summary);
    }

    @Test
    void aSimulationCanBeCancelled() throws CoreException, IOException, CommandException {
        example("mahru.gait");
        IDE.openEditor(page, example("scenarios.gait"));
        click("scenario pa^per");
        command("simulate");
        Path draft = project.getLocation().toPath().resolve("gaitsmith-report/trace.csv.part");
        await("the run", () -> Files.exists(draft));
        Job job = Stream.of(Job.getJobManager().find(null))
                .filter(each -> each.getName().startsWith("Simulating"))
                .findFirst()
                .orElseThrow();
        job.cancel();
        await("the end", () -> job.getResult() != null);
        assertEquals(IStatus.CANCEL, job.getResult().getSeverity());
        assertEquals(
                0,
                ProcessHandle.current()
                        .children()
                        .filter(child -> child.info().command().orElse("").endsWith("java"))
                        .count());
        assertFalse(Files.exists(draft));
        assertEquals(List.of(), RecordingBrowser.OPENED);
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
