package org.gaitsmith.internal.robot;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.hardware.HardwareRun;

/** Takes walking commands from lines of text. The end of the input stops the walk, since it means that nobody is watching. */
record Console(HardwareRun robot, BufferedReader in, Consumer<String> out) implements Runnable {
    static final String COMMANDS = "walk [FORWARD [SIDEWAYS [TURN]]] in m/s and deg/s, steps N, stop, quit";

    /** A file or /dev/null answers at once. */
    private static final long GLANCE_MILLISECONDS = 300;

    /** Starts to obey, on a thread of its own. False if the input is at its end already, or is not text. */
    boolean start() {
        CompletableFuture<Boolean> usable = new CompletableFuture<>();
        Thread reader = new Thread(
                () -> {
                    usable.complete(hasText());
                    run();
                },
                "gaitsmith-console");
        reader.setDaemon(true);
        reader.start();
        return usable.completeOnTimeout(true, GLANCE_MILLISECONDS, TimeUnit.MILLISECONDS)
                .join();
    }

    private boolean hasText() {
        try {
            char[] first = new char[16];
            in.mark(first.length);
            int count = in.read(first);
            in.reset();
            return count > 0 && isText(new String(first, 0, count));
        } catch (IOException closed) {
            return false;
        }
    }

    /** If standard input was closed, its descriptor is now one of the JVM's own files. */
    private static boolean isText(String line) {
        return line.indexOf(0) < 0;
    }

    /** A robot that holds after a fault is watched until it is told to finish, so a later 'quit' counts too. */
    @Override
    public void run() {
        boolean quitting = false;
        try {
            for (String line = in.readLine(); line != null && isText(line); line = in.readLine()) {
                if (line.strip().equalsIgnoreCase("quit")) {
                    quit();
                    quitting = true;
                } else if (!quitting) {
                    obey(line);
                }
            }
        } catch (IOException broken) {
            out.accept("Cannot read commands: " + broken.getMessage());
        }
        if (!quitting) {
            quit();
        }
    }

    private void quit() {
        if (robot.controller() instanceof Walker) {
            robot.stopAfter(0);
        }
        robot.finish();
    }

    private void obey(String line) {
        String[] words = line.strip().toLowerCase(Locale.ROOT).split("\\s+");
        try {
            if (words[0].equals("walk") && words.length <= 4) {
                double[] speeds = Arrays.copyOf(
                        Stream.of(words)
                                .skip(1)
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        3);
                robot.walk(words.length == 1 ? fullSpeed() : speeds[0], speeds[1], Math.toRadians(speeds[2]));
            } else if (words[0].equals("steps") && words.length == 2) {
                takeSteps(Integer.parseUnsignedInt(words[1]));
            } else if (words[0].equals("stop") && words.length == 1) {
                robot.stopAfter(0);
            } else if (!words[0].isEmpty()) {
                out.accept("The commands are: " + COMMANDS);
            }
        } catch (IllegalArgumentException | IllegalStateException refused) {
            out.accept("Not done (" + refused.getMessage() + "). The commands are: " + COMMANDS);
        }
    }

    void takeSteps(int count) {
        robot.walk(fullSpeed(), 0, 0, count);
    }

    private double fullSpeed() {
        return robot.controller() instanceof Walker walker ? walker.fullSpeed() : 0;
    }
}
