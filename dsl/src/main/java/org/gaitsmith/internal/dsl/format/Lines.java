package org.gaitsmith.internal.dsl.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.TerminalRule;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.gaitsmith.internal.dsl.parse.ParsedFile;
import org.gaitsmith.internal.dsl.syntax.BalanceDecl;
import org.gaitsmith.internal.dsl.syntax.Call;
import org.gaitsmith.internal.dsl.syntax.Cell;
import org.gaitsmith.internal.dsl.syntax.Column;
import org.gaitsmith.internal.dsl.syntax.CostTerm;
import org.gaitsmith.internal.dsl.syntax.DottedName;
import org.gaitsmith.internal.dsl.syntax.Event;
import org.gaitsmith.internal.dsl.syntax.Expr;
import org.gaitsmith.internal.dsl.syntax.GaitFile;
import org.gaitsmith.internal.dsl.syntax.Header;
import org.gaitsmith.internal.dsl.syntax.OptimizeDecl;
import org.gaitsmith.internal.dsl.syntax.ResolverDecl;
import org.gaitsmith.internal.dsl.syntax.Row;
import org.gaitsmith.internal.dsl.syntax.Signed;
import org.gaitsmith.internal.dsl.syntax.Table;
import org.gaitsmith.internal.dsl.syntax.UnitPower;

/** Cuts a file's tokens into lines, and decides the space between neighbours. */
final class Lines {
    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|\r|\n");
    private static final Set<String> TIGHT_BEFORE = Set.of(",", ")", ":", ".", "^", "\u00B2", "\u00B3");
    private static final Set<String> TIGHT_AFTER = Set.of("(", ".", "^");

    /** Spacing tells "kg*m^2" from "2 * thigh" to a reader, so the author's choice stands. */
    private static final Set<String> AS_WRITTEN = Set.of("*", "/", "\u00B7", "\u00D7", "\u22C5", "\u03C0", "\u00B0");

    private final List<Line> lines = new ArrayList<>();
    private final Set<Integer> statementStarts = new HashSet<>();
    private final Set<Integer> rowStarts = new HashSet<>();
    private final Set<Integer> rowEnds = new HashSet<>();
    private List<Line.Piece> pieces = new ArrayList<>();
    private boolean afterBlank;
    private boolean continues;
    private boolean inRow;
    private boolean rowEnded;
    private boolean tightNext;
    private ILeafNode previous;

    private Lines() {}

    static List<Line> of(ParsedFile file) {
        Lines lines = new Lines();
        ICompositeNode root = NodeModelUtils.getNode(file.root());
        if (root != null) {
            file.root().eAllContents().forEachRemaining(lines::survey);
            lines.cut(root.getRootNode());
        }
        return lines.lines;
    }

    private void survey(EObject element) {
        if (element instanceof Row || element instanceof Header) {
            INode node = NodeModelUtils.getNode(element);
            rowStarts.add(node.getOffset());
            rowEnds.add(node.getEndOffset());
        } else if (isStatement(element)) {
            statementStarts.add(NodeModelUtils.findActualNodeFor(element).getOffset());
        }
    }

    private static boolean isStatement(EObject element) {
        boolean placement = element.eContainingFeature().getName().equals("placement")
                || element.eContainer() instanceof Event event
                        && !event.getKind().equals("noise");
        return !(placement
                || element instanceof Expr
                || element instanceof CostTerm
                || element instanceof DottedName
                || element instanceof UnitPower
                || element instanceof Table
                || element instanceof Column
                || element instanceof Cell);
    }

    private void cut(ICompositeNode root) {
        String space = "";
        for (ILeafNode leaf : root.getLeafNodes()) {
            if (leaf.getGrammarElement() instanceof TerminalRule rule
                    && rule.getName().equals("WS")) {
                space += leaf.getText();
            } else if (leaf.getLength() > 0) {
                add(leaf, space);
                space = "";
            }
        }
        endLine();
    }

    private void add(ILeafNode leaf, String space) {
        long breaks = LINE_BREAK.matcher(space).results().count();
        boolean comment = leaf.isHidden();
        boolean startsRow = rowStarts.contains(leaf.getOffset());
        boolean afterLineComment =
                previous != null && previous.isHidden() && previous.getText().startsWith("//");
        if (breaks > 0 && (!inRow || afterLineComment) || !comment && (startsRow || rowEnded)) {
            endLine();
            afterBlank = breaks > 1;
        }
        if (pieces.isEmpty()) {
            continues =
                    !comment && !startsStatement(leaf) && !Set.of("{", "}", ")").contains(leaf.getText());
        }
        pieces.add(new Line.Piece(pieces.isEmpty() ? "" : spaceBefore(leaf, space), leaf.getText(), comment));
        if (!comment) {
            rowEnded = rowEnds.contains(leaf.getEndOffset());
            inRow = (inRow || startsRow) && !rowEnded;
            tightNext = TIGHT_AFTER.contains(leaf.getText()) || isSign(leaf);
        }
        previous = leaf;
    }

    private boolean startsStatement(ILeafNode leaf) {
        return statementStarts.contains(leaf.getOffset())
                || leaf.getText().equals("package") && leaf.getSemanticElement() instanceof GaitFile
                || Set.of("using", "minimize", "force").contains(leaf.getText())
                        && Stream.of(ResolverDecl.class, OptimizeDecl.class, BalanceDecl.class)
                                .anyMatch(block -> block.isInstance(leaf.getSemanticElement()));
    }

    private boolean isSign(ILeafNode leaf) {
        boolean operator = leaf.getText().matches("[-+\u2212\u2013]");
        EObject owner = leaf.getSemanticElement();
        return operator && (owner instanceof Signed || previous.getText().equals("^"));
    }

    private String spaceBefore(ILeafNode leaf, String written) {
        String text = leaf.getText();
        String before = previous.getText();
        if (leaf.isHidden() || previous.isHidden()) {
            return " ";
        }
        if (startsStatement(leaf)) {
            return before.equals("{") || before.equals(",") ? " " : "  ";
        }
        boolean call = text.equals("(") && leaf.getSemanticElement() instanceof Call;
        if (tightNext || call || TIGHT_BEFORE.contains(text) || before.equals("{") && text.equals("}")) {
            return "";
        }
        boolean asWritten = (AS_WRITTEN.contains(text) || AS_WRITTEN.contains(before)) && !text.matches("[|}]");
        return asWritten && written.isEmpty() && !before.matches("[|,=]") ? "" : " ";
    }

    private void endLine() {
        if (!pieces.isEmpty()) {
            lines.add(new Line(pieces, afterBlank, continues));
            pieces = new ArrayList<>();
        }
    }
}
