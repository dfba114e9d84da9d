package org.gaitsmith.internal.dsl.resolve.scope;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.documentation.IEObjectDocumentationProvider;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.gaitsmith.internal.dsl.parse.Language;
import org.gaitsmith.internal.dsl.syntax.Cell;
import org.gaitsmith.internal.dsl.syntax.Column;
import org.gaitsmith.internal.dsl.syntax.DhTable;
import org.gaitsmith.internal.dsl.syntax.DottedName;
import org.gaitsmith.internal.dsl.syntax.Expr;
import org.gaitsmith.internal.dsl.syntax.Reference;
import org.gaitsmith.internal.dsl.syntax.Row;
import org.gaitsmith.internal.dsl.syntax.UnitPower;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Span;

/** Small questions about the syntax tree. */
public final class Syntax {
    private Syntax() {}

    public static String text(DottedName name) {
        return String.join(".", name.getSegments());
    }

    /** The name, if the expression is nothing else. */
    public static Optional<String> asName(Expr expression) {
        return expression instanceof Reference reference ? Optional.of(text(reference.getPath())) : Optional.empty();
    }

    static int offset(EObject subject) {
        return NodeModelUtils.findActualNodeFor(Inherited.place(subject)).getOffset();
    }

    /** The doc comment before a declaration, or the empty string. */
    public static String documentation(EObject declaration) {
        String comment =
                Language.service(IEObjectDocumentationProvider.class).getDocumentation(Inherited.origin(declaration));
        return comment == null ? "" : comment.lines().map(String::strip).collect(Collectors.joining("\n"));
    }

    /** Whether something gives a name: by a keyword, or as the joint of a row in a DH table. */
    public static boolean isDeclaration(EObject subject) {
        if (subject instanceof Reference
                && subject.eContainer() instanceof Cell cell
                && cell.eContainer().eContainer().eContainer() instanceof DhTable table) {
            List<Column> columns = table.getTable().getHeader().getColumns();
            int column = ((Row) cell.eContainer()).getCells().indexOf(cell);
            return column < columns.size()
                    && text(columns.get(column).getTitle()).equals("joint");
        }
        return !(subject instanceof UnitPower) && subject.eClass().getEStructuralFeature("name") != null;
    }

    /** The keyword that a declaration starts with. */
    public static String kind(EObject declaration) {
        return declaration instanceof Reference
                ? "joint"
                : StreamSupport.stream(
                                NodeModelUtils.findActualNodeFor(declaration)
                                        .getLeafNodes()
                                        .spliterator(),
                                false)
                        .filter(leaf -> !leaf.isHidden())
                        .findFirst()
                        .orElseThrow()
                        .getText();
    }

    /** The name of what has one, and the whole of anything else. */
    public static Span span(EObject subject, SourceText source) {
        EStructuralFeature name = subject.eClass().getEStructuralFeature("name");
        List<INode> named = name == null ? List.of() : NodeModelUtils.findNodesForFeature(subject, name);
        return named.isEmpty()
                ? extent(subject, source)
                : new Span(source, named.get(0).getOffset(), named.get(0).getLength());
    }

    public static Span extent(EObject subject, SourceText source) {
        INode node = NodeModelUtils.findActualNodeFor(Inherited.place(subject));
        return new Span(source, node.getOffset(), node.getLength());
    }
}
