package org.gaitsmith.internal.generator.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gaitsmith.internal.generator.graph.Node;
import org.gaitsmith.internal.generator.graph.Operation;
import org.gaitsmith.internal.generator.graph.Section;

/**
 * Cuts a schedule into methods, between sections, where the fewest values must pass through an array. HotSpot compiles no
 * method over 8000 bytes, and stops inlining once a method and what it has inlined reach that size, so the estimate counts
 * each fma's body too.
 */
final class MethodCutter {
    /** Well under that limit: in longer methods the JIT spills more values than further cuts would pass on. */
    private static final int BUDGET = 5000;

    /** A call, with its checks of the arrays' lengths, costs as much as this many loads or stores. */
    private static final int CALL = 25;

    // Upper bounds on bytecode.
    private static final int LOCAL = 4;
    private static final int ELEMENT = 8;
    private static final int OPERATOR = 1;
    private static final int FMA = 25;
    private static final int OTHER_CALL = 64;

    private final Schedule schedule;
    private final ExpressionPrinter printer;
    private final List<Block> blocks = new ArrayList<>();
    private final Map<Node, Integer> definedIn = new HashMap<>();
    private final Map<Node, Integer> lastReadIn = new HashMap<>();

    /** Statements of one section, which stay together. */
    private static final class Block {
        final List<Statement> statements = new ArrayList<>();

        /** What they read and do not define. */
        final Set<Node> needs = new HashSet<>();

        int bytes;

        /** A robot without limbs is all trunk, so there the joint says more. */
        String title() {
            Section section = statements.get(0).section();
            return section.stage().equals(Section.TRUNK) ? JavaNames.variable(section.subject()) : section.stage();
        }
    }

    /** The statements of a method, and the stage that most of them belong to. */
    record Cut(String stage, List<Statement> statements) {}

    MethodCutter(Schedule schedule) {
        this.schedule = schedule;
        printer = new ExpressionPrinter(schedule.signs(), node -> "x");
        schedule.statements().forEach(this::add);
    }

    private void add(Statement statement) {
        List<Node> reads = new ArrayList<>();
        schedule.forEachRead(statement, reads::add);
        int bytes = bytes(statement, reads.size());
        Block open = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
        if (open == null
                || open.statements.get(0).section() != statement.section()
                || open.bytes + transfers(open.needs.size() + open.statements.size()) > BUDGET / 2) {
            open = new Block();
            blocks.add(open);
        }
        int index = blocks.size() - 1;
        open.statements.add(statement);
        open.bytes += bytes;
        for (Node read : reads) {
            if (read.operation() != Operation.CONSTANT && definedIn.getOrDefault(read, -1) != index) {
                open.needs.add(read);
                lastReadIn.put(read, index);
            }
        }
        if (statement.defines()) {
            definedIn.put(statement.node(), index);
        }
    }

    /** Without the loads and stores that depend on where the cuts are. */
    private int bytes(Statement statement, int reads) {
        String text = statement.defines()
                ? printer.computation(statement.node(), statement.negated())
                : printer.value(statement.node(), statement.negated());
        int bytes = (statement.defines() ? LOCAL : ELEMENT) + reads * (LOCAL + OPERATOR);
        for (int at = text.indexOf('(', 1); at > 0; at = text.indexOf('(', at + 1)) {
            bytes += text.startsWith("fma", at - 3) ? FMA : Character.isLetter(text.charAt(at - 1)) ? OTHER_CALL : 0;
        }
        return bytes;
    }

    private static int transfers(int count) {
        return count * (LOCAL + ELEMENT);
    }

    /** The cheapest way to each boundary between blocks follows from those to the boundaries before it. */
    List<Cut> cut() {
        int[] cost = new int[blocks.size() + 1];
        int[] start = new int[blocks.size() + 1];
        Arrays.fill(cost, 1, cost.length, Integer.MAX_VALUE);
        int[] exports = new int[blocks.size()];
        lastReadIn.keySet().stream().filter(definedIn::containsKey).forEach(node -> exports[definedIn.get(node)]++);
        for (int first = 0; first < blocks.size(); first++) {
            Set<Node> loads = new HashSet<>();
            int stores = 0;
            int bytes = 0;
            for (int last = first; last < blocks.size() && bytes + transfers(loads.size()) <= BUDGET; last++) {
                bytes += blocks.get(last).bytes;
                stores += exports[last];
                for (Node need : blocks.get(last).needs) {
                    if (definedIn.getOrDefault(need, -1) < first) {
                        loads.add(need);
                    } else if (lastReadIn.get(need) == last) {
                        stores--;
                    }
                }
                int total = cost[first] + CALL + loads.size() + stores;
                if (bytes + transfers(loads.size() + stores) <= BUDGET && total < cost[last + 1]) {
                    cost[last + 1] = total;
                    start[last + 1] = first;
                }
            }
        }
        Deque<Cut> cuts = new ArrayDeque<>();
        for (int end = blocks.size(); end > 0; end = start[end]) {
            cuts.addFirst(join(blocks.subList(start[end], end)));
        }
        return List.copyOf(cuts);
    }

    private static Cut join(List<Block> blocks) {
        Map<String, Integer> sizes = new LinkedHashMap<>();
        blocks.forEach(block -> sizes.merge(block.title(), block.bytes, Integer::sum));
        return new Cut(
                Collections.max(sizes.entrySet(), Map.Entry.comparingByValue()).getKey(),
                blocks.stream().flatMap(block -> block.statements.stream()).toList());
    }
}
