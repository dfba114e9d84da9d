package org.gaitsmith.eclipse.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.internal.ui.DebugUIPlugin;
import org.eclipse.debug.internal.ui.launchConfigurations.LaunchShortcutExtension;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Run configurations, their console, and what they leave in the workbench. */
class RunTest extends User {
    private final ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();

    @AfterEach
    void forgetTheRuns() throws CoreException {
        launches.removeLaunches(launches.getLaunches());
        for (ILaunchConfiguration each : launches.getLaunchConfigurations()) {
            each.delete();
        }
        RecordingBrowser.OPENED.clear();
    }

    private IProcess process(int index) {
        await(
                "the process",
                () -> launches.getLaunches().length > index && launches.getLaunches()[index].getProcesses().length > 0);
        return launches.getLaunches()[index].getProcesses()[0];
    }

    private TextConsole consoleWith(String words, IProcess process) {
        await(
                words,
                () -> DebugUITools.getConsole(process) instanceof TextConsole console
                        && console.getDocument().get().contains(words));
        return (TextConsole) DebugUITools.getConsole(process);
    }

    private void follow(TextConsole console, String words) {
        Supplier<IHyperlink> link =
                () -> console.getHyperlink(console.getDocument().get().lastIndexOf(words) + 1);
        await("a link on " + words, () -> link.get() != null);
        link.get().linkActivated();
    }

    private IMarker[] failures() {
        try {
            return project.findMarkers(PREFIX + "runProblem", false, IResource.DEPTH_INFINITE);
        } catch (CoreException failure) {
            throw new AssertionError(failure);
        }
    }

    @Test
    void aFallIsMarkedWithItsCauseUntilTheNextRun() throws CoreException, IOException, CommandException {
        example("mahru.gait");
        IFile model = write("my fall.gait", """
                import "mahru.gait"

                scenario shove for Walk {
                    steps 0
                    push (600, 0, 0) N for 0.2 s at 0.1 s
                }
                """);
        IDE.openEditor(page, model);
        click("steps^ 0");
        command("simulate");
        TextConsole console = consoleWith("the robot fell", process(0));
        await("the report", () -> !RecordingBrowser.OPENED.isEmpty());
        assertTrue(RecordingBrowser.OPENED.remove(0).toString().endsWith("robots/gaitsmith-report/report.html"));
        assertTrue(project.getFile("gaitsmith-report/summary.json").readString().contains("\"fell\": true"));
        assertEquals(
                List.of(model), Stream.of(failures()).map(IMarker::getResource).toList());
        assertEquals(3, failures()[0].getAttribute(IMarker.LINE_NUMBER, 0));
        assertTrue(failures()[0].getAttribute(IMarker.MESSAGE, "").matches("the robot fell.*push.*"));
        hover("scenario sh^ove", "the robot fell");
        screenshot("fall");

        page.closeAllEditors(false);
        follow(console, "my fall.gait:3");
        assertEquals(text().getText().indexOf("shove"), text().getCaretOffset());
        follow(console, "report.html");
        assertEquals(1, RecordingBrowser.OPENED.size());

        command("simulate");
        await("the old failure to go", () -> failures().length == 0);
        assertEquals(1, launches.getLaunchConfigurations().length);
        await(
                "the second run",
                () -> Stream.of(launches.getLaunches())
                        .anyMatch(each -> !each.isTerminated() && each.getProcesses().length > 0));
        IProcess second = Stream.of(launches.getLaunches())
                .filter(each -> !each.isTerminated())
                .findFirst()
                .orElseThrow()
                .getProcesses()[0];
        second.terminate();
        await("the end", second::isTerminated);
        assertTrue(ProcessHandle.current()
                .children()
                .noneMatch(child -> child.info().commandLine().orElse("").contains("simulate")));
        pause(200);
        assertEquals(1, RecordingBrowser.OPENED.size());
    }

    /** Fills in the dialog's fields, by their labels, and runs. */
    private IProcess configure(String verb, Consumer<Shell> fill) throws CoreException {
        launches.removeLaunches(launches.getLaunches());
        ILaunchConfiguration made = launches.getLaunchConfigurationType(PREFIX + "launch." + verb)
                .newInstance(null, verb)
                .doSave();
        whenDialog("Run Configurations", dialog -> {
            assertFalse(dialog.getDefaultButton().getEnabled());
            set(dialog, "Model:", "${workspace_loc:/robots/neck.gait}");
            fill.accept(dialog);
            await("the Run button", dialog.getDefaultButton()::getEnabled);
            confirm(dialog);
        });
        DebugUITools.openLaunchConfigurationDialogOnGroup(
                page.getWorkbenchWindow().getShell(),
                new StructuredSelection(made),
                IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
        return process(0);
    }

    @Test
    void theDialogRunsEachCommandWithItsOptions() throws CoreException {
        write("neck.gait", """
                robot Neck { body base  body head on base { joint pan revolute { limits (-80, 80) deg }  mass 0.2 kg } }
                controller Look for Neck every 8 ms { task gaze: orientation of head on rz { turn by 20 deg } }
                hardware Desk for Look { bus dynamixel "COM3" 2000000 baud { servos {
                    | joint | model      | id |
                    | pan   | XM430_W350 | 19 |
                } } }
                """);
        IProcess packing = configure("package", dialog -> {
            assertEquals(List.of("Desk"), List.of(((Combo) field(dialog, "Hardware block:")).getItems()));
            set(dialog, "Hardware block:", "Desk");
            set(dialog, "Output:", "out/my neck.jar");
            screenshot("configuration");
        });
        consoleWith("Wrote out/my neck.jar", packing);
        await("the jar", project.getFile("out/my neck.jar")::exists);
        consoleWith(
                "the model has no walking controller",
                configure("compare", dialog -> set(dialog, "Controllers:", "Look")));
        consoleWith(
                "--iterations must be at least 1",
                configure("optimize", dialog -> set(dialog, "Most iterations:", "0")));
    }

    @Test
    void runAsOffersEachCommandForAModelOnly() throws CoreException {
        for (IFile file : List.of(write("a.gait", ""), write("a.txt", ""))) {
            List<String> offered =
                    DebugUIPlugin.getDefault().getLaunchConfigurationManager().getLaunchShortcuts(file).stream()
                            .map(LaunchShortcutExtension::getLabel)
                            .sorted()
                            .toList();
            assertEquals(
                    file.getName().endsWith(".txt")
                            ? List.of()
                            : List.of(
                                    "Gaitsmith Compare",
                                    "Gaitsmith Optimize",
                                    "Gaitsmith Package",
                                    "Gaitsmith Simulate"),
                    offered);
        }
    }
}
