package org.gaitsmith.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.lab.internal.view.Choice;
import org.gaitsmith.lab.internal.view.Session;
import org.gaitsmith.lab.internal.view.ViewServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "view",
        description = {
            "Shows the robot in a browser, and follows the file as it is saved.",
            "With a controller it runs physics in real time: keys or a gamepad drive, a click sets a goal and a drag pushes.",
            "The page is served to this machine alone, until Ctrl+C."
        })
final class ViewCommand extends ModelCommand {
    @Parameters(paramLabel = "FILE", description = "The .gait file.")
    private Path file;

    @Option(names = "--robot", paramLabel = "NAME", description = "Shows this robot with sliders, without physics.")
    private String robot;

    @Option(
            names = "--controller",
            paramLabel = "NAME",
            description = "The controller; by default the scenario's, or the file's first.")
    private String controller;

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            description = "A scenario to play, and to drive in; by default level ground and a robot as modelled.")
    private String scenario;

    @Option(names = "--port", paramLabel = "N", description = "The port; by default any that is free.")
    private int port;

    @Option(names = "--no-browser", description = "Only prints the page's address.")
    private boolean noBrowser;

    @Mixin
    private Includes includes;

    @Override
    public Integer call() throws BadInput {
        require(
                robot == null || controller == null && scenario == null,
                "--robot shows no controller or scenario; leave one out");
        require(port >= 0 && port <= 0xFFFF, "--port must be from 0 to 65535");
        return includes.during(this, this::serve);
    }

    private Integer serve() throws BadInput {
        try (Session session = open();
                ViewServer server = new ViewServer(session, port)) {
            out().println("Open " + server.address());
            out().println("Ctrl+C ends.");
            if (!noBrowser) {
                browse(server);
            }
            session.run();
        } catch (IOException failure) {
            err().println("gaitsmith: error: cannot listen on port " + port + ": " + failure.getMessage()
                    + "; choose another with --port");
            return Main.FAILED;
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }

    private Session open() throws BadInput {
        try {
            return new Session(file, new Choice(robot, controller, scenario), err()::println);
        } catch (IllegalArgumentException unknown) {
            throw usage(unknown.getMessage());
        }
    }

    /** Without a display, xdg-open would start a browser in this terminal. */
    private void browse(ViewServer server) {
        String system = System.getProperty("os.name");
        List<String> opener = system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler")
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open");
        if (opener.contains("xdg-open")
                && System.getenv("DISPLAY") == null
                && System.getenv("WAYLAND_DISPLAY") == null) {
            return;
        }
        try {
            new ProcessBuilder(Stream.concat(
                                    opener.stream(),
                                    Stream.of(server.oneTimeAddress().toString()))
                            .toList())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException failure) {
            err().println("Cannot start a browser with " + opener.get(0) + "; open the address yourself.");
        }
    }
}
