package org.gaitsmith.internal.dsl.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.gaitsmith.internal.dsl.NameConverters;
import org.gaitsmith.internal.dsl.parse.SourceParser;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.syntax.Expr;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Span;

/** A declaration and those inside it. */
public record Outline(String kind, Span name, Span extent, List<Outline> children) {
    /** Empty if the text is too broken to have a structure. */
    public static Optional<List<Outline>> of(SourceText source) {
        try {
            return Optional.of(inside(SourceParser.parse(source).root(), source));
        } catch (BadInput broken) {
            return Optional.empty();
        }
    }

    public String plainName() {
        return NameConverters.unquoted(name.text());
    }

    private static List<Outline> inside(EObject parent, SourceText source) {
        List<Outline> entries = new ArrayList<>();
        for (EObject child : parent.eContents()) {
            if (Syntax.isDeclaration(child)) {
                entries.add(new Outline(
                        Syntax.kind(child),
                        Syntax.span(child, source),
                        Syntax.extent(child, source),
                        inside(child, source)));
            } else if (!(child instanceof Expr)) {
                entries.addAll(inside(child, source));
            }
        }
        entries.sort(Comparator.comparingInt(entry -> entry.extent().offset()));
        return entries;
    }
}
