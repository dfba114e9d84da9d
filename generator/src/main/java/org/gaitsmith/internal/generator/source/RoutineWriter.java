package org.gaitsmith.internal.generator.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gaitsmith.internal.generator.graph.Node;
import org.gaitsmith.internal.generator.graph.Operation;
import org.gaitsmith.internal.generator.graph.Section;

/** Writes the lines of one method of a kernel. */
final class RoutineWriter {
    private final Schedule schedule;
    private final Function<Node, Optional<Node.Slot>> home;
    private final JavaNames names = new JavaNames();
    private final Map<Node, String> locals = new HashMap<>();
    private final Map<Node, Integer> reads = new HashMap<>();
    private final Set<String> arrays = new HashSet<>();
    private final Set<String> offsets = new TreeSet<>();
    private final List<String> lines = new ArrayList<>();
    private final ExpressionPrinter printer;

    /** A node's home is the array element that holds it between methods, if it has one. */
    RoutineWriter(Schedule schedule, Function<Node, Optional<Node.Slot>> home) {
        this.schedule = schedule;
        this.home = home;
        this.printer = new ExpressionPrinter(
                schedule.signs(),
                node -> locals.containsKey(node)
                        ? locals.get(node)
                        : element(home.apply(node).orElseThrow()));
    }

    Routine write(String name, List<Statement> statements, List<String> allArrays) {
        statements.forEach(statement -> schedule.forEachRead(statement, node -> reads.merge(node, 1, Integer::sum)));
        Section section = null;
        for (Statement statement : statements) {
            if (statement.section() != section) {
                section = statement.section();
                if (!lines.isEmpty()) {
                    lines.add("");
                }
                lines.add(StatementTemplate.heading(section.comment()));
            }
            schedule.forEachRead(statement, this::loadIfShared);
            write(statement);
        }
        return new Routine(
                name,
                Stream.concat(
                                allArrays.stream().filter(arrays::contains).map(StatementTemplate::arrayParameter),
                                offsets.stream().map(StatementTemplate::offsetParameter))
                        .toList(),
                lines);
    }

    private void loadIfShared(Node node) {
        if (node.operation() != Operation.CONSTANT && !locals.containsKey(node) && reads.get(node) > 1) {
            String source = element(home.apply(node).orElseThrow());
            lines.add(StatementTemplate.declaration(declare(node), source));
        }
    }

    private void write(Statement statement) {
        Node node = statement.node();
        if (!statement.defines()) {
            lines.add(StatementTemplate.store(
                    element(statement.target().orElseThrow()), printer.value(node, statement.negated())));
            return;
        }
        String value = printer.computation(node, statement.negated());
        Optional<String> carried = home.apply(node).map(this::element);
        if (carried.isPresent() && !reads.containsKey(node)) {
            lines.add(StatementTemplate.store(carried.get(), value, nameOf(node)));
        } else {
            lines.add(StatementTemplate.declaration(declare(node), value));
            carried.ifPresent(element -> lines.add(StatementTemplate.store(element, locals.get(node))));
        }
    }

    private String declare(Node node) {
        String name = names.unique(nameOf(node), node.label().isPresent() ? "_" : "");
        locals.put(node, name);
        return name;
    }

    /** Every name has an underscore, so none is a keyword or one of the arrays. */
    private String nameOf(Node node) {
        if (node.label().isPresent()) {
            Node.Label label = node.label().get();
            return JavaNames.variable(label.subject())
                    + (label.negated() == schedule.isNegated(node) ? "_" : "_minus_")
                    + label.quantity();
        }
        return node.operation() == Operation.INPUT
                ? node.slot().array() + "_" + node.slot().index()
                : JavaNames.variable(node.section().subject()) + "_t";
    }

    private String element(Node.Slot slot) {
        arrays.add(slot.array());
        if (!slot.offset().isEmpty()) {
            offsets.add(slot.offset());
        }
        return StatementTemplate.element(slot);
    }
}
