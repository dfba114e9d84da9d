package org.gaitsmith.lab.internal.view;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.runtime.internal.own.UserCodeFailure;

/**
 * Serves a session on the loopback address. Every path starts with a random token, which keeps out the machine's other
 * users. The Host must be this server's, which keeps out a site that has pointed its own name here, and so must an Origin.
 */
public final class ViewServer implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int LARGEST_COMMAND = 4096;
    private static final int TOKEN_BYTES = 16;
    private static final String JSON = "application/json";

    private final Session session;
    private final PageFiles files = new PageFiles();
    private final String token = secret();
    private final AtomicReference<String> ticket = new AtomicReference<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;
    private final Set<String> hosts;

    private record Reply(int status, PageFiles.Content content) {
        Reply(int status, String text) {
            this(status, new PageFiles.Content("text/plain", text));
        }
    }

    /** A port of zero takes any that is free. */
    public ViewServer(Session session, int port) throws IOException {
        this.session = session;
        // Otherwise each reply's body waits 40 ms for its header to be acknowledged.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(new InetSocketAddress(LOOPBACK, port), 0);
        // A browser leaves HTTP's own port out.
        String suffix = port == 80 ? "" : ":" + server.getAddress().getPort();
        hosts = Set.of(LOOPBACK + suffix, "localhost" + suffix);
        server.setExecutor(threads);
        server.createContext("/", this::handle);
        server.start();
    }

    private static String secret() {
        byte[] bytes = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    public URI address() {
        return addressOf(token);
    }

    /** An address that leads to the page once. It is for a browser's command line, which other users can read. */
    public URI oneTimeAddress() {
        String fresh = secret();
        ticket.set(fresh);
        return addressOf(fresh);
    }

    private URI addressOf(String secret) {
        return URI.create("http://" + LOOPBACK + ":" + server.getAddress().getPort() + "/" + secret + "/");
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply = answer(exchange);
            Headers headers = exchange.getResponseHeaders();
            headers.set("Content-Type", reply.content.type() + "; charset=utf-8");
            headers.set("Content-Security-Policy", files.policy());
            headers.set("Cross-Origin-Resource-Policy", "same-origin");
            headers.set("Referrer-Policy", "same-origin");
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Cache-Control", "no-store");
            byte[] body = exchange.getRequestMethod().equals("HEAD")
                    ? new byte[0]
                    : reply.content.text().getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(reply.status, body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private Reply answer(HttpExchange exchange) throws IOException {
        List<String> host = exchange.getRequestHeaders().getOrDefault("Host", List.of());
        if (host.size() != 1 || !hosts.contains(host.get(0))) {
            return new Reply(403, "This server answers only to the address that gaitsmith view printed.");
        }
        if (!exchange.getRequestHeaders().getOrDefault("Origin", List.of()).stream()
                .allMatch(("http://" + host.get(0))::equals)) {
            return new Reply(403, "This server takes no requests from other sites.");
        }
        String[] path =
                Objects.toString(exchange.getRequestURI().getRawPath(), "").split("/", 3);
        String given = path.length > 1 ? path[1] : "";
        String unused = ticket.get();
        boolean admitted = unused != null && matches(given, unused) && ticket.compareAndSet(unused, null);
        if (admitted || path.length == 2 && matches(given, token)) {
            exchange.getResponseHeaders().set("Location", "/" + token + "/");
            return new Reply(303, "");
        }
        if (!matches(given, token)) {
            return new Reply(403, "The token is wrong. Open the whole address that gaitsmith view printed.");
        }
        String method = path[2].equals("command") ? "POST" : "GET";
        if (!exchange.getRequestMethod().equals(method)) {
            exchange.getResponseHeaders().set("Allow", method);
            return new Reply(405, "This takes " + method + ".");
        }
        try {
            return route(path[2], exchange);
        } catch (IllegalArgumentException refused) {
            return new Reply(400, String.valueOf(refused.getMessage()));
        }
    }

    /** In a time that does not tell how much of it is right. */
    private static boolean matches(String given, String secret) {
        return MessageDigest.isEqual(secret.getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8));
    }

    private Reply route(String name, HttpExchange exchange) throws IOException {
        String query = exchange.getRequestURI().getQuery();
        return switch (name) {
            case "scene" -> new Reply(200, new PageFiles.Content(JSON, session.scene()));
            case "state" ->
                new Reply(
                        200,
                        new PageFiles.Content(
                                JSON,
                                session.state(
                                        query == null ? -1 : Double.parseDouble(query.replaceFirst("^since=", "")))));
            case "command" -> obey(exchange.getRequestBody().readNBytes(LARGEST_COMMAND + 1));
            default ->
                files.find(name)
                        .map(content -> new Reply(200, content))
                        .orElseGet(() -> new Reply(404, "There is no such file."));
        };
    }

    private Reply obey(byte[] body) {
        if (body.length > LARGEST_COMMAND) {
            return new Reply(413, "The command is too long.");
        }
        try {
            return new Reply(
                    200,
                    session.submit(Command.parse(new String(body, StandardCharsets.UTF_8)))
                            .get());
        } catch (ExecutionException failure) {
            Throwable cause = failure.getCause();
            boolean refused = cause instanceof IllegalArgumentException
                    || cause instanceof BadInput
                    || cause instanceof UserCodeFailure;
            return refused ? new Reply(400, cause.getMessage()) : new Reply(500, cause.toString());
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
            return new Reply(503, "The server is closing.");
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
