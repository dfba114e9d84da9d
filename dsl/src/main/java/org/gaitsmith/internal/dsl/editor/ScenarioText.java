package org.gaitsmith.internal.dsl.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.gaitsmith.internal.dsl.parse.SourceParser;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.syntax.Event;
import org.gaitsmith.internal.dsl.syntax.Property;
import org.gaitsmith.internal.dsl.syntax.ScenarioDecl;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Span;

/** A scenario's statements as they are written, for a tool that derives another scenario from it. */
public final class ScenarioText {
    /** What a scenario does to a robot and for how long, as opposed to where and with what. */
    private static final Set<String> PLOT = Set.of("walk", "stop", "footsteps", "push", "steps", "duration");

    private ScenarioText() {}

    /** Without expectations, and unless the plot is wanted without orders, pushes and length. */
    public static List<String> statements(SourceText source, String scenario, boolean plot) throws BadInput {
        return SourceParser.parse(source).root().getDeclarations().stream()
                .filter(each -> each instanceof ScenarioDecl && each.getName().equals(scenario))
                .flatMap(each -> each.eContents().stream())
                .filter(each -> each instanceof Event || each instanceof Property)
                .filter(each -> plot
                        || !PLOT.contains(each instanceof Event event ? event.getKind() : ((Property) each).getKey()))
                .map(each -> Syntax.extent(each, source))
                .sorted(Comparator.comparingInt(Span::offset))
                .map(Span::text)
                .toList();
    }
}
