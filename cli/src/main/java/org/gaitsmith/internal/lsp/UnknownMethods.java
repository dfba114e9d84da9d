package org.gaitsmith.internal.lsp;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * Answers "method not found" to a request that the server does not serve, and ignores such a notification. LSP4J hands a
 * method that it does not know to an endpoint, and throws for one that it knows and that is not implemented.
 */
final class UnknownMethods implements Endpoint {
    /** Kept, since a logger that nobody holds forgets its filter. */
    private static final Logger LOG = Logger.getLogger(RemoteEndpoint.class.getName());

    UnknownMethods() {
        LOG.setFilter(entry -> !isUnimplemented(entry.getThrown()));
    }

    static ResponseError answer(Throwable failure) {
        return isUnimplemented(failure) ? notFound("") : RemoteEndpoint.DEFAULT_EXCEPTION_HANDLER.apply(failure);
    }

    /** The same exception from our own code is a fault, and is reported as one. */
    private static boolean isUnimplemented(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof UnsupportedOperationException
                        && cause.getStackTrace()[0].getClassName().startsWith("org.eclipse.lsp4j.services."));
    }

    private static ResponseError notFound(String detail) {
        return new ResponseError(ResponseErrorCode.MethodNotFound, "method not found" + detail, null);
    }

    @Override
    public CompletableFuture<?> request(String method, Object parameter) {
        return CompletableFuture.failedFuture(new ResponseErrorException(notFound(": " + method)));
    }

    @Override
    public void notify(String method, Object parameter) {}
}
