package org.gaitsmith.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH with its usual arguments, which a robot's file may precede, then prints each {@link Timing}, and how many times faster than the peer each benchmark was, as JSON. */
public final class Comparison {
    private Comparison() {}

    public static void main(String[] arguments) throws RunnerException, CommandLineOptionException, IOException {
        Map<String, Timing> times = new LinkedHashMap<>();
        for (RunResult result : new Runner(options(arguments)).run()) {
            String name = result.getParams()
                    .getBenchmark()
                    .substring(Comparison.class.getPackageName().length() + 1);
            String parameters = result.getParams().getParamsKeys().stream()
                    .map(key -> " " + key + "=" + result.getParams().getParam(key))
                    .collect(Collectors.joining());
            times.put(name + parameters, Timing.of(result));
        }
        System.out.printf("%nThe best iteration of each benchmark:%n");
        times.forEach((name, time) -> System.out.printf("%-44s %s%n", name, time.describe()));
        StringJoiner ratios = new StringJoiner(", ", "{", "}");
        times.forEach((name, time) -> {
            Timing peer = times.get(name.replace(".gaitsmith", ".mecano").replace("WholeBodyTick", "InverseDynamics"));
            if (name.endsWith("Benchmark.gaitsmith") && peer != null) {
                String key = Character.toLowerCase(name.charAt(0)) + name.substring(1, name.indexOf("Benchmark."));
                ratios.add(String.format(Locale.ROOT, "\"%s\": %.1f", key, peer.best() / time.best()));
            }
        });
        System.out.println(ratios);
    }

    private static Options options(String[] arguments) throws CommandLineOptionException, IOException {
        if (arguments.length == 0 || !arguments[0].matches("(?is).*\\.(urdf|xml|gait)")) {
            return new CommandLineOptions(arguments);
        }
        Path file = Path.of(arguments[0]).toAbsolutePath();
        try {
            AnyRobot.model(file, "");
        } catch (AssertionError unreadable) {
            System.err.println(unreadable.getMessage());
            System.exit(1);
        }
        CommandLineOptions rest = new CommandLineOptions(Arrays.copyOfRange(arguments, 1, arguments.length));
        System.err.println("Measuring for some minutes; -v NORMAL shows every iteration.");
        boolean wanted = rest.getIncludes().isEmpty()
                || rest.getIncludes().stream().anyMatch(name -> name.contains("WholeBody"));
        Optional<Path> biped = wanted && !file.toString().endsWith(".gait")
                ? WavingBiped.write(file, System.err::println)
                : Optional.empty();
        ChainedOptionsBuilder options = new OptionsBuilder()
                .parent(rest)
                .verbosity(rest.verbosity().orElse(VerboseMode.SILENT))
                .shouldFailOnError(true)
                .jvmArgsPrepend(
                        "-D" + AnyRobot.PROPERTY + "=" + file, "-D" + WavingBiped.PROPERTY + "=" + biped.orElse(file));
        return (rest.getIncludes().isEmpty()
                        ? options.include(
                                "\\.(ComJacobian|InverseDynamics|MassMatrix|ForwardDynamics|CentroidalMatrix|Tick"
                                        + (biped.isPresent() ? "|WholeBodyTick" : "") + ")Benchmark")
                        : options)
                .build();
    }
}
