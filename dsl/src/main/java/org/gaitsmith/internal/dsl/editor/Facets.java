package org.gaitsmith.internal.dsl.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.mesh.Simplified;
import org.gaitsmith.internal.dsl.mesh.Skin;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Visual;

/** A robot's meshes, coarse enough to be painted one triangle at a time. Reading them is slow, so a view keeps them. */
public final class Facets {
    public static final Facets NONE = new Facets(List.of(), List.of());

    private static final int MOST_TRIANGLES = 12_000;

    private final List<List<Visual>> visuals;
    private final List<List<Simplified>> byLink;

    private Facets(List<List<Visual>> visuals, List<List<Simplified>> byLink) {
        this.visuals = visuals;
        this.byLink = byLink;
    }

    /** A mesh that cannot be read is left out. */
    public static Facets of(Robot robot) {
        return new Facets(visualsOf(robot), Skin.of(robot, MOST_TRIANGLES).byLink());
    }

    private static List<List<Visual>> visualsOf(Robot robot) {
        return robot.tree().links().stream().map(Link::visuals).toList();
    }

    /** Whether a robot, perhaps edited since, has these same meshes. */
    public boolean suit(Robot robot) {
        List<List<Visual>> own = visualsOf(robot);
        return own.equals(visuals) || visuals.isEmpty() && own.stream().allMatch(List::isEmpty);
    }

    /** Each link's, at its pose. */
    List<Sketch.Facet> posed(IntFunction<Transform> poses) {
        List<Sketch.Facet> facets = new ArrayList<>();
        for (int link = 0; link < byLink.size(); link++) {
            Transform pose = poses.apply(link);
            for (Simplified mesh : byLink.get(link)) {
                for (int first = 0; first < mesh.corners().length; first += 3) {
                    facets.add(new Sketch.Facet(
                            link,
                            IntStream.range(first, first + 3)
                                    .mapToObj(mesh::corner)
                                    .map(pose::apply)
                                    .toList()));
                }
            }
        }
        return facets;
    }
}
