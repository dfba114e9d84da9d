package org.gaitsmith.internal.dsl.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.lang.model.SourceVersion;
import org.gaitsmith.internal.dsl.resolve.control.ControllerResolver;
import org.gaitsmith.internal.dsl.resolve.control.JavaClasses;
import org.gaitsmith.internal.dsl.resolve.files.Imports;
import org.gaitsmith.internal.dsl.resolve.files.ModelFile;
import org.gaitsmith.internal.dsl.resolve.files.Sources;
import org.gaitsmith.internal.dsl.resolve.gait.GaitResolver;
import org.gaitsmith.internal.dsl.resolve.gait.MotionResolver;
import org.gaitsmith.internal.dsl.resolve.gait.OptimizationResolver;
import org.gaitsmith.internal.dsl.resolve.hardware.HardwareResolver;
import org.gaitsmith.internal.dsl.resolve.robot.MotorsResolver;
import org.gaitsmith.internal.dsl.resolve.robot.RobotResolver;
import org.gaitsmith.internal.dsl.resolve.robot.ServoResolver;
import org.gaitsmith.internal.dsl.resolve.scenario.ScenarioResolver;
import org.gaitsmith.internal.dsl.resolve.scope.FileScope;
import org.gaitsmith.internal.dsl.resolve.scope.Index;
import org.gaitsmith.internal.dsl.resolve.scope.Likeness;
import org.gaitsmith.internal.dsl.resolve.scope.Namespace;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.RobotNames;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.resolve.values.Constants;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.walking.WalkingResolver;
import org.gaitsmith.internal.dsl.syntax.ConstantDecl;
import org.gaitsmith.internal.dsl.syntax.ControllerDecl;
import org.gaitsmith.internal.dsl.syntax.Declaration;
import org.gaitsmith.internal.dsl.syntax.DottedName;
import org.gaitsmith.internal.dsl.syntax.GaitDecl;
import org.gaitsmith.internal.dsl.syntax.HardwareDecl;
import org.gaitsmith.internal.dsl.syntax.MotionDecl;
import org.gaitsmith.internal.dsl.syntax.MotorsDecl;
import org.gaitsmith.internal.dsl.syntax.OptimizeDecl;
import org.gaitsmith.internal.dsl.syntax.RobotDecl;
import org.gaitsmith.internal.dsl.syntax.ScenarioDecl;
import org.gaitsmith.internal.dsl.syntax.ServoDecl;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Quantity;
import org.gaitsmith.internal.model.Catalogue;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Hardware;
import org.gaitsmith.internal.model.Heading;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Optimization;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.WalkingController;

/** Reads model files into the resolved model. No EMF object gets past this class and its {@link Index}. */
public final class ModelReader {
    private static final String DEFAULT_PACKAGE = "gaitsmith.generated";

    private final Problems problems = new Problems();
    private final Map<Declaration, Object> resolved = new LinkedHashMap<>();
    private final Set<Declaration> faulty = new HashSet<>();
    private final Map<Robot, List<RobotDecl>> lineages = new IdentityHashMap<>();
    private final Foresight foresight = new Foresight(problems, resolved);
    private final Imports files;

    private final UnaryOperator<Robot> refit;

    private ModelReader(Sources sources, UnaryOperator<Robot> refit) {
        this.refit = refit;
        files = new Imports(sources, problems);
    }

    public static Reading read(List<Path> paths, Sources sources) {
        return read(paths, sources, UnaryOperator.identity());
    }

    /** As if each robot were declared the way that a function changes it. */
    public static Reading read(List<Path> paths, Sources sources, UnaryOperator<Robot> refit) {
        ModelReader reader = new ModelReader(sources, refit);
        reader.files.load(paths).forEach(reader::resolve);
        if (reader.problems.errorCount() == 0) {
            reader.foresight.warn();
        }
        Model model = new Model(
                reader.all(Robot.class),
                reader.all(ControllerModel.class),
                reader.all(Scenario.class),
                reader.all(Hardware.class),
                reader.all(Catalogue.class),
                reader.all(Optimization.class));
        return new Reading(
                reader.problems.errorCount() == 0 ? Optional.of(model) : Optional.empty(),
                reader.problems.inOrder(),
                reader.files.paths(),
                new Index(reader.problems));
    }

    private <T> List<T> all(Class<T> type) {
        return resolved.values().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private void resolve(ModelFile file) {
        problems.setImportsSound(file.importsSound);
        Namespace<Declaration> declared = new Namespace<>("declaration", problems);
        Map<String, Optional<List<Quantity>>> constants = new LinkedHashMap<>();
        for (ModelFile visible : file.visible) {
            visible.declarations(Declaration.class).forEach(each -> declared.declare(each.getName(), each, each));
            constants.putAll(visible.constants);
        }
        List<ConstantDecl> own = file.declarations(ConstantDecl.class);
        Constants.evaluate(own, constants, problems);
        own.stream()
                .map(ConstantDecl::getName)
                .filter(constants::containsKey)
                .forEach(name -> file.constants.put(name, constants.get(name)));

        FileScope scope = new FileScope(declared, resolved, faulty, problems);
        Evaluator evaluator = new Evaluator(problems, constants);
        String javaPackage = javaPackage(file.parsed.root().getJavaPackage());
        resolveDeclarations(file, javaPackage, scope, evaluator);
        resolveDesign(file, javaPackage, scope, evaluator);
    }

    /** Each kind uses only the kinds before it. */
    private void resolveDeclarations(ModelFile file, String javaPackage, FileScope scope, Evaluator evaluator) {
        Function<DottedName, Optional<Robot>> robotOf = name -> scope.find(name, "robot", RobotDecl.class, Robot.class);
        file.declarations(ServoDecl.class)
                .forEach(servo -> scope.define(servo, () -> ServoResolver.resolve(servo, evaluator)));
        for (RobotDecl robot : file.declarations(RobotDecl.class)) {
            scope.define(robot, () -> robot(robot, heading(robot, javaPackage), scope, evaluator));
        }
        for (GaitDecl gait : file.declarations(GaitDecl.class)) {
            scope.define(
                    gait,
                    () -> Optional.of(gait)
                            .filter(own -> Likeness.inherit(own, own.getOriginal(), scope, problems))
                            .flatMap(whole -> robotOf.apply(whole.getRobot()))
                            .filter(robot -> scope.isSound(gait.getRobot()))
                            .flatMap(robot ->
                                    new GaitResolver(new RobotNames(robot, problems), evaluator).resolve(gait)));
        }
        for (MotionDecl motion : file.declarations(MotionDecl.class)) {
            scope.define(
                    motion,
                    () -> robotOf.apply(motion.getRobot())
                            .flatMap(robot -> new MotionResolver(motion, robot, evaluator).resolve(files)));
        }
        for (ControllerDecl controller : file.declarations(ControllerDecl.class)) {
            scope.define(
                    controller,
                    () -> Optional.of(controller)
                            .filter(own -> Likeness.inherit(own, own.getOriginal(), scope, problems))
                            .flatMap(whole -> robotOf.apply(whole.getRobot()))
                            .flatMap(robot ->
                                    controller(controller, robot, heading(controller, javaPackage), scope, evaluator)));
        }
        for (ScenarioDecl scenario : file.declarations(ScenarioDecl.class)) {
            scope.define(
                    scenario,
                    () -> scope.find(
                                    scenario.getController(), "controller", ControllerDecl.class, ControllerModel.class)
                            .flatMap(controller ->
                                    scenario(scenario, controller, heading(scenario, javaPackage), evaluator)));
        }
        for (HardwareDecl hardware : file.declarations(HardwareDecl.class)) {
            scope.define(
                    hardware,
                    () -> scope.find(
                                    hardware.getController(), "controller", ControllerDecl.class, ControllerModel.class)
                            .filter(controller -> scope.isSound(hardware.getController()))
                            .map(controller -> new HardwareResolver(hardware, controller, scope, evaluator)
                                    .resolve(heading(hardware, javaPackage))));
        }
    }

    private void resolveDesign(ModelFile file, String javaPackage, FileScope scope, Evaluator evaluator) {
        for (MotorsDecl motors : file.declarations(MotorsDecl.class)) {
            scope.define(motors, () -> MotorsResolver.resolve(motors, heading(motors, javaPackage), files, evaluator));
        }
        for (OptimizeDecl problem : file.declarations(OptimizeDecl.class)) {
            scope.define(
                    problem,
                    () -> scope.find(problem.getRobot(), "robot", RobotDecl.class, Robot.class)
                            .filter(robot -> scope.isSound(problem.getRobot()))
                            .flatMap(robot -> new OptimizationResolver(problem, robot, scope, evaluator)
                                    .resolve(heading(problem, javaPackage))));
        }
    }

    private Optional<Robot> robot(RobotDecl robot, Heading heading, FileScope scope, Evaluator evaluator) {
        List<RobotDecl> lineage = new ArrayList<>();
        Optional<Robot> original = Optional.empty();
        if (robot.getOriginal() != null) {
            original = scope.find(robot.getOriginal(), "robot", RobotDecl.class, Robot.class);
            if (original.isEmpty()
                    && scope.names(RobotDecl.class).contains(Syntax.text(robot.getOriginal()))
                    && scope.isSound(robot.getOriginal())) {
                problems.error(
                        robot.getOriginal(),
                        "a robot can only be like one that is declared before it; move that one up");
            }
            if (original.isEmpty() || !scope.isSound(robot.getOriginal())) {
                return Optional.empty();
            }
            lineage.addAll(lineages.get(original.get()));
        }
        lineage.add(robot);
        Optional<RobotDecl> imported = lineage.get(0).getUrdf() == null ? Optional.empty() : files.described(lineage);
        if (lineage.get(0).getUrdf() != null && imported.isEmpty()) {
            return Optional.empty();
        }
        Optional<Robot> result = new RobotResolver(lineage, imported, evaluator)
                .resolve(heading, scope)
                .map(refit);
        if (result.isPresent()) {
            lineages.put(result.get(), lineage);
            foresight.readUpright(robot, result.get(), original, evaluator);
        }
        return result;
    }

    private Optional<? extends ControllerModel> controller(
            ControllerDecl controller, Robot robot, Heading heading, FileScope scope, Evaluator evaluator) {
        if (!WalkingResolver.applies(controller, robot, scope)) {
            ControllerResolver resolver = new ControllerResolver(controller, robot, evaluator);
            return Optional.of(JavaClasses.implementation(controller, problems)
                    .<ControllerModel>map(own -> resolver.resolve(heading, scope, own))
                    .orElseGet(() -> resolver.resolve(heading, scope)));
        }
        return scope.isSound(controller.getRobot())
                ? new WalkingResolver(controller, robot, scope, evaluator).resolve(heading, files)
                : Optional.empty();
    }

    private Optional<Scenario> scenario(
            ScenarioDecl scenario, ControllerModel controller, Heading heading, Evaluator evaluator) {
        if (controller instanceof WalkingController walking) {
            return Optional.of(new ScenarioResolver(scenario, walking, evaluator).resolve(heading));
        }
        problems.error(
                scenario.getController(),
                "a scenario needs a controller that balances; let it follow a gait, or add 'balance zmp_com'");
        return Optional.empty();
    }

    private Heading heading(Declaration declaration, String javaPackage) {
        return new Heading(
                declaration.getName(), javaPackage, Syntax.documentation(declaration), problems.locate(declaration));
    }

    private String javaPackage(DottedName written) {
        if (written == null) {
            return DEFAULT_PACKAGE;
        }
        String name = Syntax.text(written);
        problems.checkName(written, name);
        boolean usable = written.getSegments().stream()
                .allMatch(segment -> segment.matches("[a-z][A-Za-z0-9_]*") && !SourceVersion.isKeyword(segment));
        if (!usable || name.matches("(java|javax|jdk|sun|com\\.sun)(\\..*)?")) {
            problems.error(
                    written,
                    Wording.quote(name) + " cannot be a Java package; use lower-case ASCII words that Java does not"
                            + " reserve, as in org.example.robot");
        }
        return name;
    }
}
