package org.gaitsmith.internal.dsl.mesh;

import java.util.ArrayList;
import java.util.List;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Visual;

/**
 * The meshes that show a robot.
 *
 * @param byLink empty for a link that has none to show, and so is drawn as a capsule
 * @param notes what could not be shown
 */
public record Skin(List<List<Simplified>> byLink, List<String> notes) {
    /** With no more triangles than given, over all links. */
    public static Skin of(Robot robot, int mostTriangles) {
        List<Visual> all = robot.tree().links().stream()
                .flatMap(link -> link.visuals().stream())
                .toList();
        // Half is shared evenly, and half by the files' sizes, which stand for their detail.
        double weights = all.stream().mapToDouble(Skin::weight).sum();
        List<List<Simplified>> byLink = new ArrayList<>();
        List<Diagnostic> faults = new ArrayList<>();
        for (Link link : robot.tree().links()) {
            List<Simplified> meshes = new ArrayList<>();
            for (Visual visual : link.visuals()) {
                try {
                    int share = (int) (mostTriangles * (1.0 / all.size() + weight(visual) / weights) / 2);
                    meshes.add(Simplified.of(MeshFiles.read(visual.file()), visual.placement(), share));
                } catch (BadInput bad) {
                    faults.add(bad.diagnostics().get(0));
                }
            }
            byLink.add(meshes);
        }
        return new Skin(
                byLink,
                faults.stream()
                        .limit(1)
                        .map(first -> faults.size() + " of " + all.size() + " meshes cannot be shown, such as "
                                + first.location().file().getFileName() + ": " + first.message() + ".")
                        .toList());
    }

    private static double weight(Visual visual) {
        return Math.sqrt(1.0 + visual.file().toFile().length());
    }
}
