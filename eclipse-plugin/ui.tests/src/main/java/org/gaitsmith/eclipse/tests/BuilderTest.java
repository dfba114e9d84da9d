package org.gaitsmith.eclipse.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BuilderTest extends User {
    @BeforeEach
    void turnTheBuilderOn() throws CommandException, CoreException {
        toggle();
        assertTrue(project.hasNature(PREFIX + "nature"));
    }

    private void toggle() throws CommandException {
        IHandlerService handlers = PlatformUI.getWorkbench().getService(IHandlerService.class);
        IEvaluationContext context = handlers.createContextSnapshot(false);
        context.addVariable(ISources.ACTIVE_CURRENT_SELECTION_NAME, new StructuredSelection(project));
        handlers.executeCommandInContext(
                new ParameterizedCommand(
                        PlatformUI.getWorkbench()
                                .getService(ICommandService.class)
                                .getCommand(PREFIX + "toggleNature"),
                        null),
                null,
                context);
    }

    private IFile java(String name) {
        return project.getFile("src-gen/p/" + name + ".java");
    }

    private IMarker[] build() throws CoreException {
        project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
        return project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE);
    }

    @Test
    void savingWritesJavaAndRemovesWhatIsStale() throws CoreException {
        IDE.openEditor(page, write("a.gait", "package p\nrobot Arm { body b }\n"));
        await("Arm", java("Arm")::exists);
        type("Arm", "Leg");
        page.saveEditor(editor(), false);
        await("Leg alone", () -> java("Leg").exists() && !java("Arm").exists());
        project.getFile("a.gait").delete(true, null);
        await("nothing", () -> !java("Leg").exists());
    }

    @Test
    void marksAnErrorAndKeepsTheLastJava() throws CoreException, CommandException {
        write("sizes.gait", "const weight = 1 kg");
        write("a.gait", "package p import \"sizes.gait\"\nrobot Arm { body b { mass weight } }\n");
        build();
        write("sizes.gait", "const weight = 1 m");
        List<IMarker> errors = Stream.of(build())
                .filter(marker -> marker.getResource() instanceof IFile)
                .toList();
        assertEquals(1, errors.size());
        assertEquals(2, errors.get(0).getAttribute(IMarker.LINE_NUMBER, 0));
        assertEquals(
                "weight".length(),
                errors.get(0).getAttribute(IMarker.CHAR_END, 0) - errors.get(0).getAttribute(IMarker.CHAR_START, 0));
        assertTrue(java("Arm").exists());
        toggle();
        assertFalse(errors.get(0).exists());
    }

    @Test
    void neverTouchesAFileThatItDidNotGenerate() throws CoreException {
        write("a.gait", "package p robot Arm { body b }");
        build();
        write("src-gen/p/Leg.java", "class Leg {}");
        java("Arm").copy(java("Copy").getFullPath(), true, null);
        write("a.gait", "package p robot Leg { body b }");
        assertTrue(Stream.of(build())
                .anyMatch(marker -> marker.getAttribute(IMarker.MESSAGE, "").contains("will not overwrite")));
        write("a.gait", "package p robot Head { body b }");
        build();
        assertTrue(java("Head").exists() && !java("Arm").exists());
        project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
        assertEquals("class Leg {}", java("Leg").readString());
        assertTrue(java("Copy").exists());
    }
}
