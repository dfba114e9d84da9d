package org.gaitsmith.internal.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.gaitsmith.internal.dsl.editor.Completion;
import org.gaitsmith.internal.dsl.editor.Outline;
import org.gaitsmith.internal.dsl.format.Formatter;
import org.gaitsmith.internal.dsl.resolve.scope.Index;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Span;
import org.gaitsmith.internal.dsl.text.Spelling;

/** Answers the protocol's requests about a document from the editor services. */
final class Requests implements TextDocumentService {
    private final Documents documents;
    private volatile boolean snippets;

    private interface AtCaret<T> {
        T on(SourceText source, int caret) throws BadInput;
    }

    Requests(Documents documents) {
        this.documents = documents;
    }

    void setSnippets(boolean supported) {
        snippets = supported;
    }

    private <T> CompletableFuture<T> ask(TextDocumentPositionParams place, AtCaret<T> query) {
        return documents.ask(
                place.getTextDocument().getUri(),
                source -> query.on(source, Places.offset(source, place.getPosition())));
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        documents.set(
                params.getTextDocument().getUri(), params.getTextDocument().getText());
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        params.getContentChanges()
                .forEach(change -> documents.set(params.getTextDocument().getUri(), change.getText()));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        documents.close(params.getTextDocument().getUri());
    }

    /** A file that others import may exist only now. */
    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        documents.check();
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return ask(
                params,
                (source, caret) -> Either.forLeft(Completion.at(source, caret, documents.buffers()).stream()
                        .map(each -> Messages.item(
                                each, Places.range(new Span(source, each.offset(), caret - each.offset())), snippets))
                        .toList()));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return ask(
                params,
                (source, caret) -> documents
                        .read(source.file())
                        .index()
                        .describe(source.file(), caret)
                        .map(text -> new Hover(new MarkupContent(MarkupKind.PLAINTEXT, text)))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return ask(
                params,
                (source, caret) ->
                        Either.forLeft(named(source, caret).map(found -> location(found.declaration())).stream()
                                .toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return ask(
                params,
                (source, caret) -> documents.navigation().references(source.file(), caret).stream()
                        .filter(each -> params.getContext().isIncludeDeclaration()
                                || !each.word().equals(each.declaration()))
                        .map(each -> location(each.word()))
                        .toList());
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return ask(
                params,
                (source, caret) -> named(source, caret)
                        .map(found -> Either3.<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forSecond(
                                new PrepareRenameResult(Places.range(found.word()), found.name())))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return ask(
                params,
                (source, caret) -> new WorkspaceEdit(
                        documents.navigation().rename(source.file(), caret, params.getNewName()).stream()
                                .collect(Collectors.groupingBy(
                                        word -> documents.uri(word.source().file()),
                                        Collectors.mapping(
                                                word -> new TextEdit(
                                                        Places.range(word), Spelling.name(params.getNewName())),
                                                Collectors.toList())))));
    }

    @Override
    @SuppressWarnings("deprecation") // The protocol's signature names the older kind of symbol too.
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return documents.ask(
                params.getTextDocument().getUri(),
                source -> Outline.of(source).orElse(List.of()).stream()
                        .map(entry -> Either.<SymbolInformation, DocumentSymbol>forRight(Messages.symbol(entry)))
                        .toList());
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return documents.ask(params.getTextDocument().getUri(), source -> {
            String formatted = Formatter.format(source);
            return formatted.equals(source.text())
                    ? List.of()
                    : List.of(new TextEdit(
                            Places.range(new Span(source, 0, source.text().length())), formatted));
        });
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        String uri = params.getTextDocument().getUri();
        return documents.ask(
                uri,
                source -> documents.findings(source.file()).stream()
                        .filter(finding -> finding.span().offset()
                                        <= Places.offset(
                                                source, params.getRange().getEnd())
                                && Places.offset(source, params.getRange().getStart())
                                        <= finding.span().end())
                        .flatMap(finding -> finding.replacements().stream()
                                .map(text -> Either.<Command, CodeAction>forRight(Messages.fix(uri, finding, text))))
                        .toList());
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return documents.ask(params.getTextDocument().getUri(), Messages::tokens);
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return ask(
                params,
                (source, caret) -> documents.read(source.file()).index().occurrencesIn(source.file(), caret).stream()
                        .map(each -> new DocumentHighlight(
                                Places.range(each.word()),
                                each.word().equals(each.declaration())
                                        ? DocumentHighlightKind.Write
                                        : DocumentHighlightKind.Read))
                        .toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return documents.ask(params.getTextDocument().getUri(), Messages::folds);
    }

    private Optional<Index.Occurrence> named(SourceText source, int caret) {
        return documents.read(source.file()).index().occurrenceAt(source.file(), caret);
    }

    private Location location(Span span) {
        return new Location(documents.uri(span.source().file()), Places.range(span));
    }
}
