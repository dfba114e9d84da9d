package org.gaitsmith.internal.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.runtime.internal.own.UserCodeFailure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The gaitsmith command. */
@Command(
        name = "gaitsmith",
        description = "Turns a .gait model of a walking robot into allocation-free Java.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {
            InitCommand.class,
            CheckCommand.class,
            FormatCommand.class,
            GenerateCommand.class,
            EvalCommand.class,
            PreviewCommand.class,
            SimulateCommand.class,
            ViewCommand.class,
            CompareCommand.class,
            AnalyzeCommand.class,
            TeachCommand.class,
            OptimizeCommand.class,
            SizeCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            CalibrateCommand.class,
            PackageCommand.class,
            EmulateCommand.class,
            ReportCommand.class,
            LspCommand.class
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:Success", "1:The model is wrong or the run failed", "2:Wrong usage"})
public final class Main {
    static final int FAILED = 1;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (failure instanceof UserCodeFailure own) {
                        err.println("gaitsmith: error: " + Diagnostic.printable(own.getMessage()));
                        return FAILED;
                    }
                    if (!(failure instanceof BadInput bad)) {
                        throw failure;
                    }
                    bad.diagnostics().forEach(err::println);
                    return FAILED;
                })
                .execute(arguments);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"gaitsmith " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
