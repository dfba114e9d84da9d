package org.gaitsmith.internal.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.gaitsmith.internal.dsl.editor.Outline;

/** Answers the protocol's messages about all models together. */
record Workspace(Documents documents) implements WorkspaceService {
    static List<Path> paths(List<WorkspaceFolder> folders) {
        return folders.stream().map(WorkspaceFolder::getUri).map(Places::path).toList();
    }

    @Override
    @SuppressWarnings("deprecation") // The protocol's signature names the older kind of symbol too.
    public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
            WorkspaceSymbolParams params) {
        return documents.work(() -> Either.forRight(documents.models().stream()
                .flatMap(model -> Outline.of(documents.buffers().orEmpty(model)).stream())
                .flatMap(top -> symbols(top, "", Objects.toString(params.getQuery(), "")))
                .toList()));
    }

    private Stream<WorkspaceSymbol> symbols(List<Outline> entries, String container, String query) {
        return entries.stream()
                .flatMap(entry -> Stream.concat(
                        Stream.of(entry)
                                .filter(each -> matches(each.plainName(), query))
                                .map(each -> new WorkspaceSymbol(
                                        each.plainName(),
                                        Messages.kind(each),
                                        Either.forLeft(new Location(
                                                documents.uri(
                                                        each.name().source().file()),
                                                Places.range(each.name()))),
                                        container)),
                        symbols(
                                entry.children(),
                                (container.isEmpty() ? "" : container + ".") + entry.plainName(),
                                query)));
    }

    /** As the protocol advises: the query's letters in their order, in any case. */
    private static boolean matches(String name, String query) {
        String folded = name.toLowerCase(Locale.ROOT);
        int next = 0;
        for (char letter : query.toLowerCase(Locale.ROOT).toCharArray()) {
            next = folded.indexOf(letter, next) + 1;
            if (next == 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        documents.changeFolders(
                paths(params.getEvent().getAdded()), paths(params.getEvent().getRemoved()));
    }

    /** There is nothing to configure. */
    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        documents.check();
    }
}
