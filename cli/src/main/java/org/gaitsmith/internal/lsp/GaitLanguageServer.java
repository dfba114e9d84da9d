package org.gaitsmith.internal.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The life cycle of a Language Server Protocol connection. */
public final class GaitLanguageServer implements LanguageServer, WorkspaceService {
    private final Documents documents = new Documents();
    private final Requests requests = new Requests(documents);
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private volatile boolean shutDown;

    private GaitLanguageServer() {}

    /** Returns when the client has left: true if it asked for a shutdown first. */
    public static boolean serve(InputStream in, OutputStream out) {
        GaitLanguageServer server = new GaitLanguageServer();
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out);
        server.documents.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        CompletableFuture.runAsync(() -> {
            try {
                listening.get();
                server.ended.complete(null);
            } catch (InterruptedException | ExecutionException failure) {
                server.ended.completeExceptionally(failure);
            }
        });
        server.ended.join();
        return server.shutDown;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        documents.setFolders(Stream.ofNullable(params.getWorkspaceFolders())
                .flatMap(List::stream)
                .map(WorkspaceFolder::getUri)
                .map(Places::path)
                .toList());
        requests.setSnippets(Optional.ofNullable(params.getCapabilities())
                .map(all -> all.getTextDocument())
                .map(text -> text.getCompletion())
                .map(completion -> completion.getCompletionItem())
                .map(item -> item.getSnippetSupport())
                .orElse(false));
        ServerCapabilities offered = new ServerCapabilities();
        offered.setTextDocumentSync(TextDocumentSyncKind.Full);
        offered.setCompletionProvider(new CompletionOptions(false, List.of(".")));
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setRenameProvider(new RenameOptions(true));
        offered.setDocumentSymbolProvider(true);
        offered.setDocumentFormattingProvider(true);
        offered.setCodeActionProvider(true);
        offered.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Messages.LEGEND, true));
        return CompletableFuture.completedFuture(new InitializeResult(offered, new ServerInfo("gaitsmith")));
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        ended.complete(null);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return requests;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }

    /** There is nothing to configure. */
    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        documents.check();
    }
}
