package org.gaitsmith.internal.dsl.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.gaitsmith.internal.dsl.GaitStandaloneSetup;
import org.gaitsmith.internal.dsl.editor.Buffers;
import org.gaitsmith.internal.dsl.editor.Finding;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.syntax.ControllerDecl;
import org.gaitsmith.internal.dsl.syntax.GaitFile;
import org.gaitsmith.internal.dsl.syntax.Measure;
import org.gaitsmith.internal.dsl.syntax.RobotDecl;
import org.gaitsmith.internal.dsl.syntax.SyntaxFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GaitValidatorTest {
    private static final Injector INJECTOR = new GaitStandaloneSetup().createInjectorAndDoEMFRegistration();

    private final ResourceSet models = new ResourceSetImpl();

    @TempDir
    private Path folder;

    private Resource load(String name, String text) throws IOException {
        return models.getResource(
                URI.createFileURI(Files.writeString(folder.resolve(name), text).toString()), true);
    }

    private static List<Issue> issues(Resource model) {
        return INJECTOR.getInstance(IResourceValidator.class).validate(model, CheckMode.ALL, CancelIndicator.NullImpl);
    }

    @Test
    void emfsOwnValidationBlamesTheObjectOnce() throws IOException {
        EObject root = load("a b.gait", "controller C for NoSuchRobot every 3 kg {}")
                .getContents()
                .get(0);
        for (int run = 0; run < 2; run++) {
            assertThat(Diagnostician.INSTANCE.validate(root).getChildren())
                    .singleElement()
                    .satisfies(found -> {
                        assertThat(found.getMessage()).startsWith("unknown robot 'NoSuchRobot'");
                        assertThat(found.getData().get(0))
                                .isSameAs(((ControllerDecl) root.eContents().get(0)).getRobot());
                    });
        }
        assertThat(ServiceLoader.load(ISetup.class)).hasAtLeastOneElementOfType(GaitStandaloneSetup.class);
    }

    /** Each case of the diagnostics' own test that needs no fixture. */
    @Test
    void xtextReportsWhatTheCommandLineDoes() throws IOException {
        int compared = 0;
        for (String block :
                Files.readString(Path.of("src/test/resources/diagnostics.txt")).split("(?m)^=== ")) {
            if (!block.isEmpty() && !block.matches("(?s).*\n(ARM|BIPED)\n.*")) {
                String name = compared++ + ".gait";
                Resource model = load(
                        name,
                        block.replaceFirst(".*\n", "")
                                .replaceAll("(?m)^=> .*\n?", "")
                                .strip());
                Path file = folder.resolve(name);
                List<String> expected = Finding.in(
                                Buffers.NONE.orEmpty(file),
                                ModelReader.read(List.of(file), Buffers.NONE).diagnostics())
                        .stream()
                        .map(each -> each.span().offset() + " " + each.isError() + " " + each.message()
                                + each.replacements())
                        .toList();
                assertThat(issues(model))
                        .as(block)
                        .isNotEmpty()
                        .map(each -> each.getOffset() + " " + (each.getSeverity() == Severity.ERROR) + " "
                                + each.getMessage()
                                + Arrays.toString(Objects.requireNonNullElse(each.getData(), new String[0])))
                        .isEqualTo(expected);
                models.getResources().clear();
            }
        }
        assertThat(compared).isGreaterThan(20);
    }

    @Test
    void seesWhatAProgramChangesInTheModelAndInItsImports() throws IOException {
        Resource arm = load(
                "arm.gait",
                "robot Arm { body a  body b on a { joint j revolute  mass 1 kg }  posture up { j = 1 rad } }");
        Resource model = load(
                "a.gait",
                "import \"arm.gait\"\ncontroller C for Arm every 3 ms { follow up  hold h: orientation of b on rz }");
        assertThat(issues(model)).isEmpty();

        ControllerDecl controller = (ControllerDecl)
                ((GaitFile) model.getContents().get(0)).getDeclarations().get(0);
        ((Measure) controller.getPeriod()).getUnits().get(0).setName("kg");
        assertThat(issues(model)).singleElement().satisfies(issue -> {
            assertThat(issue.getMessage()).startsWith("'every' must be a time");
            assertThat(issue.getLineNumber()).isEqualTo(2);
        });

        ((GaitFile) arm.getContents().get(0)).getDeclarations().get(0).setName("Leg");
        assertThat(issues(model)).extracting(Issue::getMessage).containsExactly("unknown robot 'Arm'; use 'Leg'");
    }

    @Test
    void checksAModelThatWasNeverText() {
        GaitFile root = SyntaxFactory.eINSTANCE.createGaitFile();
        RobotDecl robot = SyntaxFactory.eINSTANCE.createRobotDecl();
        root.getDeclarations().add(robot);
        Resource model = models.createResource(URI.createURI("memory:/built.gait"));
        model.getContents().add(root);
        assertThat(issues(model))
                .singleElement()
                .extracting(Issue::getMessage)
                .asString()
                .contains("cannot be written as text");
        robot.setName("Empty");
        assertThat(issues(model))
                .singleElement()
                .extracting(Issue::getMessage)
                .asString()
                .contains("body");
    }
}
