package org.gaitsmith.internal.dsl.csv;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gaitsmith.internal.dsl.csv.Spreadsheet.Cell;
import org.gaitsmith.internal.dsl.csv.Spreadsheet.Line;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Wording;

/** Which way each row of a Denavit-Hartenberg table moves, from its variable and from the columns that say so. */
final class DhJoints {
    private static final List<String> TYPES = List.of("revolute", "continuous", "prismatic", "fixed");
    private static final Map<String, String> OTHER_NAMES = Map.of(
            "revolute",
            "rot|rotary|rotation|rotational|rotating|hinge",
            "prismatic",
            "lin|linear|slide|slider|sliding|t|translation|translational",
            "fixed",
            "rigid|static");

    private final DhColumns columns;
    private final List<Diagnostic> found;
    private final Map<String, Cell> variables = new HashMap<>();
    private final boolean anglesVary;
    private final boolean lengthsVary;

    /** A row's joint, and its theta and d without the variable. */
    record Joint(String type, boolean reversed, Cell theta, Cell d) {
        boolean slides() {
            return type.equals("prismatic");
        }
    }

    DhJoints(DhColumns columns, List<Line> rows, List<Diagnostic> found) {
        this.columns = columns;
        this.found = found;
        anglesVary = rows.stream().anyMatch(row -> varies(columns.cell(row, "theta")));
        lengthsVary = rows.stream().anyMatch(row -> varies(columns.cell(row, "d")));
    }

    private static boolean varies(Cell cell) {
        try {
            return DhCell.of(cell).varies();
        } catch (BadInput misused) {
            return true;
        }
    }

    Joint of(Line row) throws BadInput {
        DhCell theta = DhCell.of(columns.cell(row, "theta"));
        DhCell d = DhCell.of(columns.cell(row, "d"));
        String type = statedType(row).orElseGet(() -> impliedType(row, theta, d));
        boolean slides = type.equals("prismatic");
        for (DhCell cell : List.of(theta, d)) {
            Cell written = cell.constant();
            boolean own = !type.equals("fixed") && slides == (cell == d);
            if (cell.varies() && (!own || cell.variable().startsWith(cell == d ? "\u03B8" : "d"))) {
                throw new BadInput(
                        written.location(),
                        written.quoted() + " is not the variable of this " + type
                                + " joint, so it needs a number; write its value");
            }
            Cell first = cell.variable().length() > 1 ? variables.putIfAbsent(cell.variable(), written) : null;
            if (first != null) {
                throw new BadInput(
                        written.location(),
                        written.quoted() + " has the variable of line "
                                + first.location().line()
                                + " again; give it one of its own, and couple the two with 'mimics' in the model");
            }
        }
        boolean negated = theta.reversed() || d.reversed();
        boolean flipped = flipped(row);
        if (negated && flipped) {
            throw new BadInput(
                    row.location(), "both the variable's sign and a column reverse this joint; keep one of the two");
        }
        return new Joint(type, (negated || flipped) && !type.equals("fixed"), theta.constant(), d.constant());
    }

    private String impliedType(Line row, DhCell theta, DhCell d) {
        if (theta.varies() || d.varies()) {
            boolean marked = d.variable().startsWith("q") && !theta.variable().startsWith("q")
                    || d.constant().written().endsWith("*");
            return theta.varies() && !marked ? "revolute" : "prismatic";
        }
        if (anglesVary || lengthsVary) {
            found.add(Diagnostic.warning(
                    row.location(),
                    "this row has no variable, though others have, and is taken as "
                            + (anglesVary ? "fixed" : "revolute") + "; add a column 'type' to say so, or otherwise"));
        }
        return anglesVary ? "fixed" : "revolute";
    }

    private Optional<String> statedType(Line row) throws BadInput {
        Cell cell = columns.cell(row, "type");
        String written = cell.text().toLowerCase(Locale.ROOT);
        Optional<String> named = TYPES.stream()
                .filter(each -> !written.isEmpty()
                        && (each.startsWith(written) || written.matches(OTHER_NAMES.getOrDefault(each, each))))
                .findFirst();
        if (named.isEmpty() && !written.isEmpty()) {
            throw new BadInput(cell.location(), Wording.unknown("type", cell.written(), TYPES));
        }
        Cell sigma = columns.cell(row, "sigma");
        if (sigma.text().isEmpty()) {
            return named;
        }
        if (!sigma.text().matches("[012]([.,]0+)?")) {
            throw new BadInput(
                    sigma.location(),
                    "sigma is " + sigma.quoted()
                            + "; write 0 for a joint that turns, 1 for one that slides, or 2 for a fixed row");
        }
        String numbered =
                List.of("revolute", "prismatic", "fixed").get(sigma.text().charAt(0) - '0');
        if (named.filter(type -> !type.replace("continuous", "revolute").equals(numbered))
                .isPresent()) {
            throw new BadInput(
                    sigma.location(),
                    "sigma " + sigma.quoted() + " is a " + numbered + " joint, but the type is " + cell.quoted()
                            + "; correct one");
        }
        return named.or(() -> Optional.of(numbered));
    }

    private boolean flipped(Line row) throws BadInput {
        boolean flag = columns.has("flip");
        Cell cell = columns.cell(row, flag ? "flip" : "direction");
        String text = DhCell.plain(cell.text()).toLowerCase(Locale.ROOT).replaceFirst("[.,]0+$", "");
        if (text.matches(flag ? "1|true|yes|y" : "-1|negative|reversed?")) {
            return true;
        }
        // A lone minus sign may be a direction or an empty cell, so it is refused as one.
        if (text.matches(flag ? "|-|0|false|no|n" : "|\\+?1|positive|normal")) {
            return false;
        }
        throw new BadInput(
                cell.location(),
                columns.heading(flag ? "flip" : "direction").quoted() + " is " + cell.quoted() + "; write "
                        + (flag
                                ? "1 for a joint that is reversed, and else 0"
                                : "-1 for a joint that is reversed, and else 1"));
    }
}
