package org.gaitsmith.internal.generator.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gaitsmith.internal.generator.graph.Node;
import org.gaitsmith.internal.generator.graph.Operation;
import org.gaitsmith.internal.generator.graph.Section;

/**
 * Cuts a schedule into methods, between limbs where it can. HotSpot compiles no method over 8000 bytes, and stops
 * inlining once a method and what it has inlined reach that size, so the estimate counts each fma's body too.
 */
final class MethodCutter {
    private static final int BUDGET = 7800;

    /** A method smaller than this is not worth a call, and takes the next stage in. */
    private static final int WORTHWHILE = 1200;

    private static final int READ = 4;
    private static final int ARRAY_TRANSFER = 10;
    private static final int OPERATOR = 2;
    private static final int INLINED_CALL = 25;

    private final Schedule schedule;

    /** Statements of one section, and an upper bound on their bytecode. */
    private record Block(List<Statement> statements, int bytes) {
        String stage() {
            return statements.get(0).section().stage();
        }

        /** A robot without limbs is all trunk, so there the joint says more. */
        String title() {
            return stage().equals(Section.TRUNK)
                    ? JavaNames.variable(statements.get(0).section().subject())
                    : stage();
        }
    }

    /** The statements of a method, and the stage that most of them belong to. */
    record Cut(String stage, List<Statement> statements) {}

    MethodCutter(Schedule schedule) {
        this.schedule = schedule;
    }

    List<Cut> cut() {
        List<Block> blocks = blocks();
        boolean fitsOne = blocks.stream().mapToLong(Block::bytes).sum() <= BUDGET;
        List<Cut> cuts = new ArrayList<>();
        List<Block> open = new ArrayList<>();
        int bytes = 0;
        for (Block block : blocks) {
            boolean newStage = !fitsOne
                    && bytes > WORTHWHILE
                    && !open.get(open.size() - 1).stage().equals(block.stage());
            if (newStage || bytes + block.bytes() > BUDGET) {
                cuts.add(join(open));
                open.clear();
                bytes = 0;
            }
            open.add(block);
            bytes += block.bytes();
        }
        if (!open.isEmpty()) {
            cuts.add(join(open));
        }
        return cuts;
    }

    private static Cut join(List<Block> blocks) {
        Map<String, Integer> sizes = new LinkedHashMap<>();
        blocks.forEach(block -> sizes.merge(block.title(), block.bytes(), Integer::sum));
        return new Cut(
                Collections.max(sizes.entrySet(), Map.Entry.comparingByValue()).getKey(),
                blocks.stream().flatMap(block -> block.statements().stream()).toList());
    }

    private List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        List<Statement> open = new ArrayList<>();
        Set<Node> atHand = new HashSet<>();
        int bytes = 0;
        for (Statement statement : schedule.statements()) {
            boolean full = bytes + bytes(statement, new HashSet<>()) > BUDGET;
            if (!open.isEmpty() && (full || open.get(0).section() != statement.section())) {
                blocks.add(new Block(List.copyOf(open), bytes));
                open.clear();
                atHand.clear();
                bytes = 0;
            }
            open.add(statement);
            bytes += bytes(statement, atHand);
        }
        if (!open.isEmpty()) {
            blocks.add(new Block(open, bytes));
        }
        return blocks;
    }

    /** Assumes that each result is also stored for a later method, and each operand not at hand loaded from one. */
    private int bytes(Statement statement, Set<Node> atHand) {
        int[] bytes = {READ + ARRAY_TRANSFER};
        schedule.forEachRead(statement, read -> {
            boolean loaded = read.operation() != Operation.CONSTANT && atHand.add(read);
            bytes[0] += READ + (loaded ? ARRAY_TRANSFER : 0);
        });
        atHand.add(statement.node());
        return bytes[0] + (statement.defines() || isInline(statement.node()) ? operatorBytes(statement.node()) : 0);
    }

    private int operatorBytes(Node node) {
        boolean call = node.operation() == Operation.INVERT_PIVOT;
        int bytes = 0;
        for (Node operand : List.of(node.left(), node.right())) {
            if (isInline(operand)) {
                bytes += operatorBytes(operand);
                call |= operand.operation() == Operation.MULTIPLY && node.operation() != Operation.MULTIPLY;
            }
        }
        return bytes + (call ? INLINED_CALL : 0) + OPERATOR;
    }

    private boolean isInline(Node node) {
        return !node.operation().isLeaf() && !schedule.hasVariable(node);
    }
}
