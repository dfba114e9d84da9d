package org.gaitsmith.eclipse.editor;

import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.gaitsmith.internal.dsl.editor.Finding;

/** Offers the replacements for the problems on the caret's line. */
record QuickFixes(GaitEditor editor) implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        Analysis analysis = editor.current();
        int line = analysis.source().line(context.getOffset());
        return analysis.findings().stream()
                .filter(finding -> finding.span().first().line() <= line
                        && line <= finding.span().last().line())
                .flatMap(finding -> finding.replacements().stream()
                        .map(text -> new CompletionProposal(
                                text,
                                finding.span().offset(),
                                finding.span().length(),
                                text.length(),
                                null,
                                Finding.title(text),
                                null,
                                null)))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return editor.latest().stream()
                .flatMap(analysis -> analysis.findings().stream())
                .anyMatch(finding -> finding.message().equals(annotation.getText())
                        && !finding.replacements().isEmpty());
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
