package org.gaitsmith.internal.dsl.resolve.scope;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.gaitsmith.internal.dsl.keywords.Entry;
import org.gaitsmith.internal.dsl.keywords.Keywords;
import org.gaitsmith.internal.dsl.parse.ParsedFile;
import org.gaitsmith.internal.dsl.syntax.Column;
import org.gaitsmith.internal.dsl.syntax.DottedName;
import org.gaitsmith.internal.dsl.syntax.Table;
import org.gaitsmith.internal.dsl.syntax.UnitPower;
import org.gaitsmith.internal.dsl.units.Units;

/** Looks up the words of a syntax tree that are the language's own: keywords, columns and units. */
public final class Glossary {
    private Glossary() {}

    /** The keyword that starts the table around something. */
    public static String tableOf(EObject part) {
        return Syntax.kind(EcoreUtil2.getContainerOfType(part, Table.class).eContainer());
    }

    public static Optional<Entry> of(Column column) {
        return Keywords.column(tableOf(column), Syntax.text(column.getTitle()));
    }

    /** The keyword that starts the table whose column has its title at an offset. */
    public static Optional<String> tableAt(ParsedFile file, int offset) {
        return wordAt(file, offset).flatMap(Glossary::titled).map(Glossary::tableOf);
    }

    /** Plain lines about the word that touches a caret. */
    static Optional<String> describe(ParsedFile file, int caret) {
        return wordAt(file, caret)
                .or(() -> wordAt(file, caret - 1))
                .flatMap(word -> titled(word)
                        .map(Glossary::of)
                        .orElseGet(() -> keyword(word))
                        .map(Entry::describe)
                        .or(() -> unit(word)));
    }

    private static Optional<ILeafNode> wordAt(ParsedFile file, int offset) {
        return Optional.ofNullable(NodeModelUtils.getNode(file.root()))
                .map(node -> NodeModelUtils.findLeafNodeAtOffset(node.getRootNode(), offset))
                .filter(leaf ->
                        !leaf.isHidden() && Character.isLetter(leaf.getText().charAt(0)));
    }

    private static Optional<Column> titled(ILeafNode word) {
        return NodeModelUtils.findActualSemanticObjectFor(word) instanceof DottedName name
                        && name.eContainer() instanceof Column column
                ? Optional.of(column)
                : Optional.empty();
    }

    private static Optional<Entry> keyword(ILeafNode word) {
        return word.getGrammarElement() instanceof Keyword keyword
                ? Keywords.find(
                        GrammarUtil.containingRule(keyword).getName(),
                        neighbour(word, INode::getPreviousSibling),
                        word.getText(),
                        neighbour(word, INode::getNextSibling))
                : Optional.empty();
    }

    private static String neighbour(INode node, UnaryOperator<INode> next) {
        INode other = next.apply(node);
        while (other instanceof ILeafNode leaf && leaf.isHidden()) {
            other = next.apply(other);
        }
        return other instanceof ILeafNode ? other.getText() : "";
    }

    private static Optional<String> unit(ILeafNode word) {
        return NodeModelUtils.findActualSemanticObjectFor(word) instanceof UnitPower
                ? Units.find(word.getText())
                        .map(unit -> "1 " + word.getText() + " is "
                                + unit.dimension().noun() + " of "
                                + Facts.spell(new double[] {unit.value()}, List.of(unit.dimension())))
                : Optional.empty();
    }
}
