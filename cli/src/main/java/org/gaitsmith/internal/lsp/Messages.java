package org.gaitsmith.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.gaitsmith.internal.dsl.editor.Blocks;
import org.gaitsmith.internal.dsl.editor.Colouring;
import org.gaitsmith.internal.dsl.editor.Finding;
import org.gaitsmith.internal.dsl.editor.Outline;
import org.gaitsmith.internal.dsl.editor.Proposal;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.model.Location;

/** Puts the results of the editor services into the protocol's messages. */
final class Messages {
    /** In the order of {@link Colouring.Kind}. */
    static final SemanticTokensLegend LEGEND =
            new SemanticTokensLegend(List.of("keyword", "number", "type", "string", "comment"), List.of());

    private Messages() {}

    static Diagnostic diagnostic(Finding finding) {
        return new Diagnostic(
                Places.range(finding.span()),
                finding.message(),
                finding.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "gaitsmith");
    }

    static CodeAction fix(String uri, Finding finding, String replacement) {
        CodeAction action = new CodeAction(Finding.title(replacement));
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(diagnostic(finding)));
        action.setEdit(new WorkspaceEdit(
                Map.of(uri, List.of(new TextEdit(Places.range(finding.span()), replacement)))));
        return action;
    }

    static CompletionItem item(Proposal proposal, Range replaced, boolean snippets) {
        CompletionItem item = new CompletionItem(proposal.label());
        item.setDetail(proposal.detail());
        if (!proposal.documentation().isEmpty()) {
            item.setDocumentation(proposal.documentation());
        }
        item.setSortText(proposal.kind().ordinal() + proposal.label());
        item.setKind(
                switch (proposal.kind()) {
                    case NAME -> CompletionItemKind.Reference;
                    case KEYWORD -> CompletionItemKind.Keyword;
                    case TEMPLATE -> CompletionItemKind.Snippet;
                    case UNIT -> CompletionItemKind.Unit;
                });
        String text = proposal.plainText();
        if (snippets && proposal.kind() == Proposal.Kind.TEMPLATE) {
            AtomicInteger fields = new AtomicInteger();
            text = Proposal.FIELD
                    .matcher(proposal.text())
                    .replaceAll(field -> "\\${" + fields.incrementAndGet() + ":$1}");
            item.setInsertTextFormat(InsertTextFormat.Snippet);
        }
        item.setTextEdit(Either.forLeft(new TextEdit(replaced, text)));
        return item;
    }

    static SymbolKind kind(Outline entry) {
        return switch (entry.kind()) {
            case "const" -> SymbolKind.Constant;
            case "robot", "controller", "hardware" -> SymbolKind.Class;
            case "limb", "gait", "motion", "scenario" -> SymbolKind.Struct;
            default -> SymbolKind.Field;
        };
    }

    /** A block's last line stays in view, since another block may start on it. */
    static List<FoldingRange> folds(SourceText source) {
        List<FoldingRange> ranges = new ArrayList<>();
        for (Blocks.Fold fold : new Blocks(source).folds()) {
            FoldingRange range = new FoldingRange(fold.firstLine() - 1, fold.lastLine() - (fold.isComment() ? 1 : 2));
            range.setKind(fold.isComment() ? FoldingRangeKind.Comment : null);
            if (range.getEndLine() > range.getStartLine()) {
                ranges.add(range);
            }
        }
        return ranges;
    }

    static DocumentSymbol symbol(Outline entry) {
        return new DocumentSymbol(
                entry.name().text(),
                kind(entry),
                Places.range(entry.extent()),
                Places.range(entry.name()),
                entry.kind(),
                entry.children().stream().map(Messages::symbol).toList());
    }

    /** Each token is placed from the one before, and lies on one line. */
    static SemanticTokens tokens(SourceText source) {
        List<Integer> data = new ArrayList<>();
        int line = 1;
        int column = 1;
        for (Colouring.Run run : Colouring.of(source.text())) {
            Matcher piece = Pattern.compile("[^\r\n]+")
                    .matcher(source.text())
                    .region(run.offset(), run.offset() + run.length());
            while (piece.find()) {
                Location place = source.locate(piece.start());
                data.addAll(List.of(
                        place.line() - line,
                        place.column() - (place.line() == line ? column : 1),
                        piece.end() - piece.start(),
                        run.kind().ordinal(),
                        0));
                line = place.line();
                column = place.column();
            }
        }
        return new SemanticTokens(data);
    }

    static ResponseErrorException refusal(BadInput bad) {
        return new ResponseErrorException(new ResponseError(
                ResponseErrorCode.RequestFailed, bad.diagnostics().get(0).message(), null));
    }
}
