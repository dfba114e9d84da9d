package org.gaitsmith.eclipse.run;

import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.gaitsmith.eclipse.Ids;

/** A command that has a kind of run configuration. */
enum Verb {
    SIMULATE(
            "gaitsmith-report",
            new Setting("--scenario", "Scenario:", "scenario", ""),
            new Setting("--controller", "Controller:", "controller", ""),
            new Setting("--steps", "Steps:", "", "The scenario's, or 10"),
            Setting.INCLUDE),
    COMPARE(
            "gaitsmith-report",
            new Setting("--controller", "Controllers:", "", "Names between commas; by default all in the file"),
            new Setting("--scenario", "Scenarios:", "", "Names between commas; by default all in the file"),
            new Setting("--directions", "Sides to push from:", "", "4"),
            new Setting("--steps", "Steps:", "", "0, which pushes the standing robot"),
            Setting.INCLUDE),
    OPTIMIZE(
            "gaitsmith-report",
            new Setting("--problem", "Optimize block:", "optimize", ""),
            new Setting("--iterations", "Most iterations:", "", "Optional")),
    PACKAGE("target/robot.jar", new Setting("--hardware", "Hardware block:", "hardware", ""), Setting.INCLUDE);

    static final String OUTPUT = "--output";

    private final String output;
    private final List<Setting> settings;

    /** @param declaration the keyword of the declaration that it names, or the empty string */
    record Setting(String option, String label, String declaration, String hint) {
        static final Setting INCLUDE =
                new Setting("--include", "Your own classes:", "", "A jar, or a folder of classes or sources");
    }

    Verb(String output, Setting... settings) {
        this.output = output;
        this.settings = List.of(settings);
    }

    static Verb of(ILaunchConfiguration configuration) throws CoreException {
        return named(configuration.getType().getIdentifier().substring(Ids.LAUNCH.length()));
    }

    static Verb named(String command) {
        return valueOf(command.toUpperCase(Locale.ROOT));
    }

    String command() {
        return name().toLowerCase(Locale.ROOT);
    }

    ILaunchConfigurationType type() {
        return DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurationType(Ids.LAUNCH + command());
    }

    /** By default, from the project's folder. */
    String output() {
        return output;
    }

    List<Setting> settings() {
        return settings;
    }
}
