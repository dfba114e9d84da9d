package org.gaitsmith.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs JMH with its usual arguments, which a robot's file may precede, then prints how many times faster than the peer each benchmark was, as JSON. */
public final class Comparison {
    private Comparison() {}

    public static void main(String[] arguments) throws RunnerException, CommandLineOptionException {
        Map<String, Double> times = new LinkedHashMap<>();
        for (RunResult result : new Runner(options(arguments)).run()) {
            String name = result.getParams()
                    .getBenchmark()
                    .substring(Comparison.class.getPackageName().length() + 1);
            times.put(name, result.getPrimaryResult().getScore());
        }
        StringJoiner ratios = new StringJoiner(", ", "{", "}");
        times.forEach((name, time) -> {
            Double peer = times.get(name.replace(".gaitsmith", ".mecano"));
            if (name.endsWith("Benchmark.gaitsmith") && peer != null) {
                String key = Character.toLowerCase(name.charAt(0)) + name.substring(1, name.indexOf("Benchmark."));
                ratios.add(String.format(Locale.ROOT, "\"%s\": %.1f", key, peer / time));
            }
        });
        System.out.println(ratios);
    }

    private static Options options(String[] arguments) throws CommandLineOptionException {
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
        ChainedOptionsBuilder options = new OptionsBuilder()
                .parent(rest)
                .shouldFailOnError(true)
                .jvmArgsPrepend("-D" + AnyRobot.PROPERTY + "=" + file);
        return (rest.getIncludes().isEmpty()
                        ? options.include("\\.(ComJacobian|InverseDynamics|MassMatrix|Tick)Benchmark")
                        : options)
                .build();
    }
}
