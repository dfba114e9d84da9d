package org.gaitsmith.runtime.internal.walking.route;

import java.util.List;
import java.util.stream.Stream;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.walking.state.Foothold;
import org.gaitsmith.runtime.walking.Surface;

/** The ground as the walker was told of it. The highest surface over a point counts, and where none is, the plane z = 0. */
final class GroundMap {
    static final int CAPACITY = 256;

    /** Two surfaces that differ by less than this share of a sole's length are one. */
    private static final double FLUSH = 0.005;

    /** A surface, with the direction of its length. */
    static final class Patch {
        final Foothold centre = new Foothold();
        double cos;
        double sin;
        double halfLength;
        double halfWidth;

        double along(double x, double y) {
            return cos * (x - centre.x) + sin * (y - centre.y);
        }

        double across(double x, double y) {
            return cos * (y - centre.y) - sin * (x - centre.x);
        }

        /** How far a point is from the outline: positive outside, and negative inside. */
        double outside(double x, double y) {
            return Math.max(Math.abs(along(x, y)) - halfLength, Math.abs(across(x, y)) - halfWidth);
        }

        /** Writes the middle of one of its four edges, facing the side that a point is on. Returns half the edge's length. */
        double edge(int index, Foothold point, Foothold middle) {
            boolean end = index < 2;
            double offset = (index % 2 == 0 ? 1 : -1) * (end ? halfLength : halfWidth);
            put(middle, end ? offset : 0, end ? 0 : offset);
            boolean ahead = (end ? along(point.x, point.y) : across(point.x, point.y)) > offset;
            middle.yaw = centre.yaw + (end ? 0 : Math.PI / 2) + (ahead ? 0 : Math.PI);
            return end ? halfWidth : halfLength;
        }

        /** Moves a foothold to a point in this one's axes. */
        void put(Foothold foot, double along, double across) {
            foot.x = centre.x + cos * along - sin * across;
            foot.y = centre.y + sin * along + cos * across;
        }
    }

    private final Patch[] patches = Stream.generate(Patch::new).limit(CAPACITY).toArray(Patch[]::new);
    private final Foothold floor = new Foothold();
    private final Foothold probe = new Foothold();
    private final double halfLength;
    private final double halfWidth;
    private final double flush;
    private int count;

    GroundMap(StepReach.Soles soles) {
        halfLength = soles.length() / 2;
        halfWidth = soles.width() / 2;
        flush = FLUSH * soles.length();
    }

    void set(List<Surface> surfaces) {
        if (surfaces.size() > CAPACITY) {
            throw new IllegalArgumentException(
                    "a map has at most " + CAPACITY + " surfaces, not " + surfaces.size() + "; give the nearest");
        }
        for (count = 0; count < surfaces.size(); count++) {
            Surface surface = surfaces.get(count);
            Patch patch = patches[count];
            patch.centre.set(surface.x(), surface.y(), surface.z(), surface.yaw());
            patch.centre.tilt(surface.roll(), surface.pitch());
            patch.cos = Math.cos(surface.yaw());
            patch.sin = Math.sin(surface.yaw());
            patch.halfLength = surface.length() / 2;
            patch.halfWidth = surface.width() / 2;
        }
    }

    int size() {
        return count;
    }

    Patch patch(int index) {
        return patches[index];
    }

    /** The plane of the ground at a point. */
    Foothold planeAt(double x, double y) {
        Foothold top = floor;
        for (int index = 0; index < count; index++) {
            Patch patch = patches[index];
            if (patch.outside(x, y) <= 0 && (top == floor || patch.centre.heightAt(x, y) > top.heightAt(x, y))) {
                top = patch.centre;
            }
        }
        return top;
    }

    double heightAt(double x, double y) {
        return planeAt(x, y).heightAt(x, y);
    }

    /** Gives a foothold the height and the slope of the ground under its centre. */
    void lay(Foothold foot) {
        Foothold plane = planeAt(foot.x, foot.y);
        foot.z = plane.heightAt(foot.x, foot.y);
        foot.slopeX = plane.slopeX;
        foot.slopeY = plane.slopeY;
    }

    /** Whether a sole lies flat there, with margins along it and across it. */
    boolean fits(Foothold foot, double along, double across) {
        Foothold plane = planeAt(foot.x, foot.y);
        double cos = Math.cos(foot.yaw);
        double sin = Math.sin(foot.yaw);
        double length = halfLength + along;
        double width = halfWidth + across;
        for (int corner = 0; corner < 4; corner++) {
            double ahead = corner < 2 ? length : -length;
            double aside = corner % 2 == 0 ? width : -width;
            double x = foot.x + cos * ahead - sin * aside;
            double y = foot.y + sin * ahead + cos * aside;
            if (Math.abs(heightAt(x, y) - plane.heightAt(x, y)) > flush) {
                return false;
            }
        }
        for (int index = 0; index < count; index++) {
            if (overlaps(patches[index], foot, cos, sin, length, width) && standsOut(patches[index], foot, plane)) {
                return false;
            }
        }
        return true;
    }

    /** Two rectangles overlap unless a side of one of them parts them. */
    private static boolean overlaps(Patch patch, Foothold foot, double cos, double sin, double length, double width) {
        double same = Math.abs(cos * patch.cos + sin * patch.sin);
        double cross = Math.abs(sin * patch.cos - cos * patch.sin);
        double x = patch.centre.x - foot.x;
        double y = patch.centre.y - foot.y;
        return Math.abs(patch.along(foot.x, foot.y)) < patch.halfLength + same * length + cross * width
                && Math.abs(patch.across(foot.x, foot.y)) < patch.halfWidth + cross * length + same * width
                && Math.abs(cos * x + sin * y) < length + same * patch.halfLength + cross * patch.halfWidth
                && Math.abs(cos * y - sin * x) < width + cross * patch.halfLength + same * patch.halfWidth;
    }

    private boolean standsOut(Patch patch, Foothold foot, Foothold plane) {
        patch.put(
                probe,
                Checks.clamp(patch.along(foot.x, foot.y), -patch.halfLength, patch.halfLength),
                Checks.clamp(patch.across(foot.x, foot.y), -patch.halfWidth, patch.halfWidth));
        return patch.centre.heightAt(probe.x, probe.y) > plane.heightAt(probe.x, probe.y) + flush;
    }

    boolean hasEdgeNear(Foothold foot, double distance) {
        for (int index = 0; index < count; index++) {
            if (Math.abs(patches[index].outside(foot.x, foot.y)) < distance) {
                return true;
            }
        }
        return false;
    }

    /** The highest ground that a sole passes over between two footholds. */
    double ridge(Foothold from, Foothold to) {
        double way = Math.hypot(to.x - from.x, to.y - from.y);
        int samples = 1 + (int) (way / halfLength);
        double highest = Double.NEGATIVE_INFINITY;
        for (int sample = 0; sample <= samples; sample++) {
            probe.setBetween(from, to, (double) sample / samples);
            double x = probe.x;
            double y = probe.y;
            double cos = Math.cos(probe.yaw);
            double sin = Math.sin(probe.yaw);
            highest = Math.max(highest, heightAt(x, y));
            for (int index = 0; index < count; index++) {
                Patch patch = patches[index];
                if (overlaps(patch, probe, cos, sin, halfLength, halfWidth)) {
                    highest = Math.max(highest, patch.centre.heightAt(x, y));
                }
            }
        }
        return highest;
    }
}
