package org.gaitsmith.internal.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The stairs, ramps and stones of a scenario.
 *
 * @param mapError by how much the controller's map of them is off along each axis; empty if it has none
 */
public record Landscape(List<Block> blocks, OptionalDouble mapError) {
    public static final Landscape BARE = new Landscape(List.of(), OptionalDouble.empty());

    /** A walker's map holds one more, for the floor. */
    public static final int MOST_BLOCKS = 255;

    public boolean isKnown() {
        return mapError.isPresent() && !blocks.isEmpty();
    }

    /** The block whose top is the ground at a point; empty on the floor. */
    public Optional<Block> blockAt(Vector3 point) {
        return blocks.stream()
                .filter(block -> block.covers(point) && block.heightAt(point) > 0)
                .max(Comparator.comparingDouble(block -> block.heightAt(point)));
    }

    public double heightAt(Vector3 point) {
        return blockAt(point).map(block -> block.heightAt(point)).orElse(0.0);
    }
}
