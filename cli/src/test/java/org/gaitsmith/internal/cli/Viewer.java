package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitsmith.lab.internal.report.Columns;

/** {@code gaitsmith view} on a thread of this process, and requests to it. */
final class Viewer implements AutoCloseable {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final Thread thread;
    private final URI address;

    record Reply(int status, String head, String body) {}

    Viewer(Object... arguments) {
        String[] words = Stream.concat(Stream.of("view", "--no-browser"), Stream.of(arguments))
                .map(Object::toString)
                .toArray(String[]::new);
        thread = new Thread(() -> Main.run(new PrintWriter(out, true), new PrintWriter(err, true), words));
        thread.start();
        await("the address", () -> out.toString().contains("Ctrl+C") || !thread.isAlive(), done -> done);
        assertThat(out.toString()).as(err.toString()).startsWith("Open http://127.0.0.1:");
        address = URI.create(out.toString().split("\\s+")[1]);
    }

    /** Looks until a test holds. The patience is for a busy machine. */
    static <T> T await(String what, Supplier<T> look, Predicate<T> test) {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(4);
        T seen = look.get();
        for (; !test.test(seen); seen = look.get()) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("waited in vain for " + what + ", and last saw " + seen);
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
        return seen;
    }

    URI address() {
        return address;
    }

    String host() {
        return "Host: " + address.getAuthority();
    }

    /** On a bare socket, since Java's clients send no Host but the true one. */
    Reply request(String method, String path, String body, String... headers) {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.setSoTimeout(240_000);
            socket.getOutputStream()
                    .write((method + " " + path + " HTTP/1.1\r\n"
                                    + Stream.of(headers)
                                            .map(header -> header + "\r\n")
                                            .collect(Collectors.joining())
                                    + "Connection: close\r\nContent-Length: " + body.length() + "\r\n\r\n" + body)
                            .getBytes(StandardCharsets.UTF_8));
            String[] parts =
                    new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\r\n\r\n", 2);
            return new Reply(Integer.parseInt(parts[0].split(" ")[1]), parts[0], parts[1]);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    JsonObject get(String name) {
        return JsonParser.parseString(
                        request("GET", address.getPath() + name, "", host()).body())
                .getAsJsonObject();
    }

    JsonObject state() {
        return get("state?since=1e9");
    }

    Reply post(String body) {
        return request("POST", address.getPath() + "command", body, host());
    }

    String send(String kind, double... values) {
        Reply reply = post(new Gson().toJson(Map.of("kind", kind, "values", values)));
        assertThat(reply.status()).as(reply.body()).isEqualTo(200);
        return reply.body();
    }

    /** Lets some seconds of the simulation pass. */
    void pass(double seconds) {
        double end = state().get("time").getAsDouble() + seconds;
        JsonObject state = await(
                end + " s",
                this::state,
                seen -> seen.get("time").getAsDouble() >= end
                        || !seen.get("status").getAsString().matches("Running|Playing"));
        assertThat(state.get("time").getAsDouble()).as(state.toString()).isGreaterThanOrEqualTo(end);
    }

    static double[] com(JsonObject state) {
        return Stream.of("x", "y", "z")
                .mapToDouble(axis -> state.getAsJsonObject("com").get(axis).getAsDouble())
                .toArray();
    }

    /** Runs the command that a save gave, and holds its trace against the paused robot. */
    Invocation assertReplays(String command, Path report) throws IOException {
        JsonObject state = state();
        assertThat(state.get("status").getAsString()).isEqualTo("Paused");
        Invocation replay =
                Invocation.of(Stream.concat(Stream.of(command.split(" ")).skip(1), Stream.of("-o", report))
                        .toArray());
        double[] row = Files.readAllLines(report.resolve("trace.csv")).stream()
                .skip(1)
                .map(line -> Stream.of(line.split(","))
                        .limit(Columns.BODY.size())
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .filter(values -> Math.abs(values[0] - state.get("time").getAsDouble()) < 1e-4)
                .findFirst()
                .orElseThrow(() -> new AssertionError(replay));
        assertThat(Arrays.copyOfRange(row, Columns.BODY.indexOf("com_x"), row.length))
                .containsExactly(com(state), within(2e-6));
        return replay;
    }

    @Override
    public void close() {
        // The physics engine swallows an interrupt that comes during its step.
        await(
                "the end",
                () -> {
                    thread.interrupt();
                    return thread.isAlive();
                },
                alive -> !alive);
    }
}
