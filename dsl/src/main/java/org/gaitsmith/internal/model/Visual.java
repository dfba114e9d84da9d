package org.gaitsmith.internal.model;

import java.nio.file.Path;

/**
 * A mesh that shows a link. The file need not exist: only a report opens it.
 *
 * @param placement from the file's coordinates to the link's; it may scale and reflect
 */
public record Visual(Path file, Transform placement) {
    public Visual movedBy(Transform transform) {
        return new Visual(file, transform.times(placement));
    }
}
