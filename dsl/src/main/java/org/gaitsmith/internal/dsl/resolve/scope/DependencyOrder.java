package org.gaitsmith.internal.dsl.resolve.scope;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Sorts things after what they depend on, without recursion, so that a long chain cannot overflow the stack. */
public final class DependencyOrder {
    private static final int MOST_NAMED = 8;

    private DependencyOrder() {}

    /** Each cycle goes to the handler, starting with the item whose dependency closes it; that edge is ignored. */
    public static <T> List<T> of(Collection<T> items, Function<T, List<T>> dependencies, Consumer<List<T>> onCycle) {
        Set<T> done = new LinkedHashSet<>();
        Map<T, Integer> depths = new HashMap<>();
        List<T> path = new ArrayList<>();
        Deque<Iterator<T>> pending = new ArrayDeque<>(List.of(items.iterator()));
        while (!pending.isEmpty()) {
            if (!pending.peek().hasNext()) {
                pending.pop();
                if (!path.isEmpty()) {
                    done.add(path.remove(path.size() - 1));
                }
                continue;
            }
            T next = pending.peek().next();
            if (!depths.containsKey(next)) {
                depths.put(next, path.size());
                path.add(next);
                pending.push(dependencies.apply(next).iterator());
            } else if (!done.contains(next)) {
                List<T> cycle = new ArrayList<>(path.subList(depths.get(next), path.size()));
                Collections.rotate(cycle, 1);
                onCycle.accept(cycle);
            }
        }
        return List.copyOf(done);
    }

    /** Such as "a -> b -> a". */
    public static <T> String describe(List<T> cycle, Function<T, String> name) {
        return cycle.stream().limit(MOST_NAMED).map(name).collect(Collectors.joining(" -> "))
                + (cycle.size() > MOST_NAMED ? " -> ... -> " : " -> ")
                + name.apply(cycle.get(0));
    }
}
