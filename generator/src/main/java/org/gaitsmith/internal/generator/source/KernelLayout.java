package org.gaitsmith.internal.generator.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gaitsmith.internal.generator.kinematics.JointLoops;
import org.gaitsmith.internal.generator.kinematics.KernelPlan;

/** A kernel as methods and the arrays that pass values between them, ready for the template. */
public final class KernelLayout {
    private final KernelPlan plan;
    private final int sines;
    private final Map<String, Integer> workspace = new LinkedHashMap<>();
    private final List<Routine> routines;
    private final Map<String, List<Routine>> steps = new LinkedHashMap<>();

    public KernelLayout(KernelPlan plan) {
        this.plan = plan;
        GraphRoutines unrolled = new GraphRoutines(plan.graph());
        sines = unrolled.sines();
        if (sines > 0) {
            Stream.of("angle", "sin", "cos").forEach(array -> workspace.put(array, sines));
        }
        Map<String, GraphRoutines> looped = new LinkedHashMap<>();
        plan.loops().ifPresent(loops -> {
            workspace.put(JointLoops.TERMS, loops.length());
            looped.put("outward", new GraphRoutines(loops.outward()));
            looped.put("inward", new GraphRoutines(loops.inward()));
            looped.put("pair", new GraphRoutines(loops.pair()));
            looped.put("root", new GraphRoutines(loops.root()));
        });
        Stream.concat(Stream.of(unrolled), looped.values().stream())
                .filter(part -> part.carried() > 0)
                .forEach(part -> workspace.merge("carried", part.carried(), Math::max));
        List<String> arrays = new ArrayList<>(plan.signature().arrays());
        arrays.add(KernelPlan.PAYLOADS);
        arrays.addAll(workspace.keySet());
        JavaNames names = new JavaNames();
        routines = unrolled.write("computeAll", names, arrays);
        looped.forEach((name, part) -> steps.put(name, part.write("compute" + JavaNames.type(name), names, arrays)));
    }

    public KernelPlan plan() {
        return plan;
    }

    /** The arrays that an instance owns, with their lengths. */
    public Map<String, Integer> workspace() {
        return workspace;
    }

    /** Of the unrolled part. */
    public List<Routine> routines() {
        return routines;
    }

    /** The methods of each of the {@link JointLoops}' steps, by its name. */
    public Map<String, List<Routine>> steps() {
        return steps;
    }

    public int operations() {
        return plan.graph().operations()
                + plan.loops().map(JointLoops::operations).orElse(0);
    }

    public int sines() {
        return sines;
    }

    public boolean calls(String function) {
        return Stream.concat(routines.stream(), steps.values().stream().flatMap(List::stream))
                .flatMap(routine -> routine.lines().stream())
                .anyMatch(line -> line.contains(function + "("));
    }

    public boolean readsPayloads() {
        String parameter = StatementTemplate.arrayParameter(KernelPlan.PAYLOADS);
        return routines.stream().anyMatch(routine -> routine.parameters().contains(parameter));
    }
}
