package org.gaitsmith.internal.robot;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.hardware.Binding;
import org.gaitsmith.runtime.hardware.HardwareRun;
import org.gaitsmith.runtime.hardware.StopCause;
import picocli.CommandLine;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The entry point of a packaged jar. It may use nothing but the runtime and picocli. */
@Command(
        name = "java -jar ROBOT.jar",
        description = {
            "Runs a generated controller on its servos, in soft real time.",
            "Standard input takes: " + Console.COMMANDS + "."
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:The run finished",
            "1:It could not start, or a fault stopped it",
            "2:Wrong usage",
            "129, 130, 143:SIGHUP, SIGINT or SIGTERM ended it, after the safe state"
        })
public final class RobotMain implements Callable<Integer> {
    /** Holds the name of the binding's class. */
    public static final String BINDING_RESOURCE = "gaitsmith-binding.txt";

    private static final int EXIT_SECONDS = 2;

    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    @Mixin
    private Ports ports;

    @Option(
            names = "--log",
            paramLabel = "FILE",
            description = "A new file for the log; by default one named after the time.")
    private Path log = Path.of(
            LocalDateTime.now().format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-SSS", Locale.ROOT)) + ".gaitlog");

    @ArgGroup
    private Mode mode = new Mode();

    private static final class Mode {
        @Option(names = "--scan", description = "List the devices that answer, and end.")
        private boolean scan;

        @Option(names = "--dry-run", description = "Check everything and show the readings, with the torque left off.")
        private boolean dryRun;

        @Option(names = "--torque-off", description = "Let go of every joint, and end. Hold the robot first.")
        private boolean torqueOff;

        @Option(names = "--reboot", description = "Clear the errors that servos have latched, and end.")
        private boolean reboot;

        @Option(
                names = "--until-signal",
                description = "Stand, or hold the task, without reading commands, as in a service.")
        private boolean untilSignal;

        @Option(
                names = "--steps",
                paramLabel = "N",
                description = "Walk so many steps and finish, without reading commands.")
        private Integer steps;

        @Option(
                names = "--replay",
                paramLabel = "LOG",
                description = "Check that the controller gives a log's commands again. No port is opened.")
        private Path replay;
    }

    public static void main(String[] arguments) {
        int status = new CommandLine(new RobotMain()).setExpandAtFiles(false).execute(arguments);
        // The serial library's own shutdown may hang on a port that is stuck.
        CompletableFuture.delayedExecutor(EXIT_SECONDS, TimeUnit.SECONDS)
                .execute(() -> Runtime.getRuntime().halt(status));
        System.exit(status);
    }

    @Override
    public Integer call() throws ReflectiveOperationException {
        try (InputStream name = RobotMain.class.getResourceAsStream("/" + BINDING_RESOURCE)) {
            Binding binding = Class.forName(new String(name.readAllBytes(), StandardCharsets.UTF_8))
                    .asSubclass(Binding.class)
                    .getConstructor()
                    .newInstance();
            HardwareRun run = new HardwareRun(binding).log(log).notes(System.out::println);
            ports.applyTo(run, binding.config().buses().size());
            require(
                    mode.steps == null || mode.steps >= 0 && run.controller() instanceof Walker,
                    "--steps needs a walking controller, and zero or more");
            return perform(run);
        } catch (FileAlreadyExistsException taken) {
            System.err.println("error: " + taken.getFile() + " exists; name a new file for the log");
        } catch (FileSystemException unusable) {
            System.err.println("error: cannot open " + unusable.getMessage());
        } catch (IOException failure) {
            System.err.println("error: " + failure.getMessage());
        }
        return 1;
    }

    private int perform(HardwareRun run) throws IOException {
        if (mode.scan) {
            run.scan().forEach(System.out::println);
        } else if (mode.torqueOff) {
            run.torqueOff();
        } else if (mode.reboot) {
            List<String> done = run.reboot();
            System.out.println(done.isEmpty() ? "No servo has an error" : "Cleared " + String.join(", ", done));
        } else if (mode.replay != null) {
            System.out.println("All commands of " + run.replay(mode.replay) + " ticks are the same");
        } else if (mode.dryRun) {
            takeCommands(run);
            run.dryRun();
        } else {
            if (!takeCommands(run)) {
                throw new IOException(
                        "standard input gives no commands, so the torque stays off; give --steps N or --until-signal");
            }
            StopCause cause = run.run();
            System.out.println("The log is " + log);
            return cause == StopCause.FINISH ? 0 : 1;
        }
        return 0;
    }

    /** False if nobody can give any. */
    private boolean takeCommands(HardwareRun run) {
        Console console = new Console(
                run, new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)), System.err::println);
        if (mode.steps != null) {
            console.takeSteps(mode.steps);
            run.finish();
        }
        return mode.steps != null || mode.untilSignal || console.start();
    }

    private void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new CommandLine.ParameterException(spec.commandLine(), otherwise);
        }
    }
}
