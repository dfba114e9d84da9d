package org.gaitsmith.eclipse.editor;

import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.templates.DocumentTemplateContext;
import org.eclipse.jface.text.templates.Template;
import org.eclipse.jface.text.templates.TemplateContextType;
import org.eclipse.jface.text.templates.TemplateProposal;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.gaitsmith.eclipse.Ids;
import org.gaitsmith.eclipse.Resources;
import org.gaitsmith.internal.dsl.editor.Completion;
import org.gaitsmith.internal.dsl.editor.Proposal;
import org.gaitsmith.internal.dsl.text.SourceText;

/** Completion. */
record Proposals(GaitEditor editor) implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int caret) {
        IDocument document = viewer.getDocument();
        SourceText source = new SourceText(editor.file(), document.get());
        return Completion.at(source, caret, Resources.buffers()).stream()
                .map(each -> each.kind() == Proposal.Kind.TEMPLATE
                        ? template(each, source, document, caret)
                        : new Word(each, document, caret))
                .toArray(ICompletionProposal[]::new);
    }

    private static ICompletionProposal template(Proposal proposal, SourceText source, IDocument document, int caret) {
        Region replaced = new Region(proposal.offset(), caret - proposal.offset());
        String line = source.text().substring(source.offset(source.line(caret), 1), proposal.offset());
        String text = proposal.text().replace("\n", source.lineBreak() + line.replaceFirst("\\S.*", ""));
        return new TemplateProposal(
                new Template(proposal.label(), proposal.detail(), Ids.EDITOR, text, false),
                new DocumentTemplateContext(
                        new TemplateContextType(Ids.EDITOR), document, replaced.getOffset(), replaced.getLength()),
                replaced,
                null);
    }

    /** Stays in the list, and replaces all that has been typed, while the user types on. */
    private record Word(Proposal proposal, IDocument document, int caret)
            implements ICompletionProposal, ICompletionProposalExtension2 {
        @Override
        public boolean validate(IDocument changed, int offset, DocumentEvent event) {
            return offset >= proposal.offset() && proposal.matches(changed.get().substring(proposal.offset(), offset));
        }

        @Override
        public void apply(ITextViewer viewer, char trigger, int modifiers, int offset) {
            new CompletionProposal(proposal.text(), proposal.offset(), offset - proposal.offset(), 0).apply(document);
        }

        @Override
        public void apply(IDocument changed) {
            apply(null, ' ', 0, caret);
        }

        @Override
        public Point getSelection(IDocument changed) {
            return new Point(proposal.offset() + proposal.text().length(), 0);
        }

        @Override
        public String getDisplayString() {
            return proposal.label() + " - " + proposal.detail();
        }

        @Override
        public String getAdditionalProposalInfo() {
            return proposal.documentation().isEmpty() ? null : Hover.wrapped(proposal.documentation());
        }

        @Override
        public Image getImage() {
            return null;
        }

        @Override
        public IContextInformation getContextInformation() {
            return null;
        }

        @Override
        public void selected(ITextViewer viewer, boolean toggled) {}

        @Override
        public void unselected(ITextViewer viewer) {}
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int caret) {
        return null;
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return null;
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
