package org.gaitsmith.internal.robot;

import java.util.List;
import java.util.stream.IntStream;
import org.gaitsmith.runtime.hardware.HardwareRun;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The --port option of the commands that run on hardware. */
public final class Ports {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "Replaces the model's port. Give one for each bus, in order.")
    private List<String> names = List.of();

    public boolean isEmpty() {
        return names.isEmpty();
    }

    /** The ports to use, given the model's. */
    public List<String> orElse(List<String> declared) {
        check(declared.size());
        return isEmpty() ? declared : names;
    }

    private void check(int buses) {
        if (!isEmpty() && names.size() != buses) {
            throw new CommandLine.ParameterException(
                    command.commandLine(), "give --port once for each of the " + buses + " buses");
        }
    }

    public void applyTo(HardwareRun run, int buses) {
        check(buses);
        IntStream.range(0, names.size()).forEach(bus -> run.port(bus, names.get(bus)));
    }
}
