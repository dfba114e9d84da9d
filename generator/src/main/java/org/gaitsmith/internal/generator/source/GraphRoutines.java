package org.gaitsmith.internal.generator.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Node;

/** One graph as methods, which pass values to each other in the array "carried". */
final class GraphRoutines {
    private static final int ANGLES_PER_METHOD = 100;

    private final Schedule schedule;
    private final List<MethodCutter.Cut> cuts;
    private final Map<Node, Integer> carried = new HashMap<>();

    GraphRoutines(Graph graph) {
        schedule = new Schedule(graph);
        cuts = new MethodCutter(schedule).cut();
        cuts.forEach(this::findCarried);
    }

    private void findCarried(MethodCutter.Cut cut) {
        Set<Node> defined = new HashSet<>();
        for (Statement statement : cut.statements()) {
            schedule.forEachRead(statement, node -> {
                if (schedule.hasVariable(node) && !defined.contains(node)) {
                    carried.putIfAbsent(node, carried.size());
                }
            });
            if (statement.defines()) {
                defined.add(statement.node());
            }
        }
    }

    /** A method takes those of the arrays that it uses. If there is just one method, it has the given name. */
    List<Routine> write(String onlyName, JavaNames names, List<String> arrays) {
        List<Routine> routines = writeSines(names, arrays);
        for (MethodCutter.Cut cut : cuts) {
            String name = names.unique(cuts.size() == 1 ? onlyName : "compute" + JavaNames.type(cut.stage()), "");
            routines.add(new RoutineWriter(schedule, this::home).write(name, cut.statements(), arrays));
        }
        return routines;
    }

    private List<Routine> writeSines(JavaNames names, List<String> arrays) {
        List<Routine> routines = new ArrayList<>();
        List<Node> angles = List.copyOf(schedule.angles().keySet());
        for (int first = 0; first < angles.size(); first += ANGLES_PER_METHOD) {
            Set<String> used = new HashSet<>(Set.of("angle"));
            ExpressionPrinter printer =
                    new ExpressionPrinter(new Signs(node -> node.operation().isLeaf(), node -> false), node -> {
                        used.add(node.slot().array());
                        return StatementTemplate.element(node.slot());
                    });
            int end = Math.min(angles.size(), first + ANGLES_PER_METHOD);
            List<String> lines = new ArrayList<>();
            for (int index = first; index < end; index++) {
                lines.add(StatementTemplate.store(
                        StatementTemplate.element(new Node.Slot("angle", index)),
                        printer.value(angles.get(index), false)));
            }
            if (end == angles.size()) {
                lines.add(StatementTemplate.sines());
                used.addAll(Set.of("sin", "cos"));
            }
            List<String> parameters = arrays.stream()
                    .filter(used::contains)
                    .map(StatementTemplate::arrayParameter)
                    .toList();
            routines.add(new Routine(names.unique("computeSines", ""), parameters, lines));
        }
        return routines;
    }

    private Optional<Node.Slot> home(Node node) {
        return switch (node.operation()) {
            case INPUT -> Optional.of(node.slot());
            case SINE -> Optional.of(new Node.Slot("sin", schedule.angles().get(node.left())));
            case COSINE -> Optional.of(new Node.Slot("cos", schedule.angles().get(node.left())));
            default -> Optional.ofNullable(carried.get(node)).map(index -> new Node.Slot("carried", index));
        };
    }

    int carried() {
        return carried.size();
    }

    int sines() {
        return schedule.angles().size();
    }
}
