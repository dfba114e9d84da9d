package org.gaitsmith.internal.generator.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gaitsmith.internal.generator.graph.Node;
import org.gaitsmith.internal.generator.kinematics.KernelPlan;

/** A kernel as methods and the arrays that pass values between them, ready for the template. */
public final class KernelLayout {
    private static final int ANGLES_PER_METHOD = 100;

    private final KernelPlan plan;
    private final Schedule schedule;
    private final Map<Node, Integer> carried = new HashMap<>();
    private final Map<String, Integer> workspace = new LinkedHashMap<>();
    private final List<Routine> routines = new ArrayList<>();

    public KernelLayout(KernelPlan plan) {
        this.plan = plan;
        this.schedule = new Schedule(plan.graph());
        List<MethodCutter.Cut> cuts = new MethodCutter(schedule).cut();
        cuts.forEach(this::findCarried);
        if (sines() > 0) {
            Stream.of("angle", "sin", "cos").forEach(array -> workspace.put(array, sines()));
        }
        if (!carried.isEmpty()) {
            workspace.put("carried", carried.size());
        }
        List<String> arrays = Stream.concat(plan.signature().arrays().stream(), workspace.keySet().stream())
                .toList();
        JavaNames names = new JavaNames();
        writeSines(names, arrays);
        for (MethodCutter.Cut cut : cuts) {
            String name = names.unique("compute" + (cuts.size() == 1 ? "All" : JavaNames.type(cut.stage())), "");
            routines.add(new RoutineWriter(schedule, this::home).write(name, cut.statements(), arrays));
        }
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

    private void writeSines(JavaNames names, List<String> arrays) {
        List<Node> angles = List.copyOf(schedule.angles().keySet());
        for (int first = 0; first < angles.size(); first += ANGLES_PER_METHOD) {
            Set<String> used = new HashSet<>(Set.of("angle"));
            ExpressionPrinter printer =
                    new ExpressionPrinter(node -> node.operation().isLeaf(), node -> false, node -> {
                        used.add(node.slot().array());
                        return node.slot().array() + "[" + node.slot().index() + "]";
                    });
            int end = Math.min(angles.size(), first + ANGLES_PER_METHOD);
            List<String> lines = new ArrayList<>();
            for (int index = first; index < end; index++) {
                lines.add(StatementTemplate.store("angle[" + index + "]", printer.value(angles.get(index), false)));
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
    }

    private Optional<Node.Slot> home(Node node) {
        return switch (node.operation()) {
            case INPUT -> Optional.of(node.slot());
            case SINE -> Optional.of(new Node.Slot("sin", schedule.angles().get(node.left())));
            case COSINE -> Optional.of(new Node.Slot("cos", schedule.angles().get(node.left())));
            default -> Optional.ofNullable(carried.get(node)).map(index -> new Node.Slot("carried", index));
        };
    }

    public KernelPlan plan() {
        return plan;
    }

    /** The arrays that an instance owns, with their lengths. */
    public Map<String, Integer> workspace() {
        return workspace;
    }

    public List<Routine> routines() {
        return routines;
    }

    public int operations() {
        return schedule.operations();
    }

    public int sines() {
        return schedule.angles().size();
    }

    public boolean calls(String function) {
        return routines.stream()
                .flatMap(routine -> routine.lines().stream())
                .anyMatch(line -> line.contains(function + "("));
    }
}
