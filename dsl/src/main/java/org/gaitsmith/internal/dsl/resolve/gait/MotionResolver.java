package org.gaitsmith.internal.dsl.resolve.gait;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.gaitsmith.internal.dsl.csv.Spreadsheet;
import org.gaitsmith.internal.dsl.csv.Title;
import org.gaitsmith.internal.dsl.resolve.files.Imports;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.RobotNames;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Tables;
import org.gaitsmith.internal.dsl.syntax.Column;
import org.gaitsmith.internal.dsl.syntax.MotionDecl;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Motion;
import org.gaitsmith.internal.model.Robot;

/** Reads a motion from its table or its CSV file. */
public final class MotionResolver {
    private static final int MOST_ERRORS = 20;

    private final MotionDecl motion;
    private final Evaluator evaluator;
    private final Problems problems;
    private final KeyFrames keys;
    private final RobotNames names;
    private final int errorsBefore;

    public MotionResolver(MotionDecl motion, Robot robot, Evaluator evaluator) {
        this.motion = motion;
        this.evaluator = evaluator;
        this.problems = evaluator.problems();
        this.keys = new KeyFrames(robot, motion.isTrajectory(), problems);
        this.names = new RobotNames(robot, problems);
        this.errorsBefore = problems.errorCount();
    }

    public Optional<Motion> resolve(Imports files) {
        if (motion.getTable() != null) {
            readTable();
        } else {
            files.dataFile(motion, motion.getFile()).ifPresent(this::readFile);
        }
        return problems.errorCount() == errorsBefore ? keys.finish(motion) : Optional.empty();
    }

    private void readTable() {
        for (Column column : motion.getTable().getHeader().getColumns()) {
            names.noteJoints(column.getTitle());
            names.noteLimbOf(column.getTitle());
        }
        for (Tables.Values row :
                new Tables(evaluator).values(motion.getTable(), keys.titles(), List.of(KeyFrames.TIME))) {
            row.settings()
                    .all()
                    .forEach(cell -> cell.scalar(keys.dimension(cell.key()))
                            .ifPresent(value -> keys.add(cell.key(), value, problems.locate(cell.expression()))));
            row.row().getCells().stream()
                    .filter(cell -> cell.getValue() == null)
                    .forEach(cell -> problems.error(cell, "a motion needs a value in every cell; give one"));
        }
    }

    private void readFile(Path file) {
        Map<String, String> folded = new HashMap<>(Map.of("t", KeyFrames.TIME));
        keys.titles().forEach(title -> folded.put(title.toLowerCase(Locale.ROOT), title));
        Set<String> exact = new LinkedHashSet<>(keys.titles());
        UnaryOperator<String> canonical =
                name -> exact.contains(name) ? name : folded.getOrDefault(name.toLowerCase(Locale.ROOT), name);
        Function<String, Title> titleOf = text ->
                Title.of(text.replaceFirst("^'(?=[-+=@#'])", ""), name -> exact.contains(canonical.apply(name)));
        try {
            Spreadsheet sheet = Spreadsheet.read(
                    file,
                    cells -> cells.stream()
                            .anyMatch(text -> text.matches("(?i)t.{0,20}")
                                    && canonical
                                            .apply(titleOf.apply(text).name())
                                            .equals(KeyFrames.TIME)),
                    "a column such as 'time (s)', and one for each joint");
            Map<Integer, Title> columns = new LinkedHashMap<>();
            for (int column = 0; column < sheet.header().cells().size(); column++) {
                Spreadsheet.Cell cell = sheet.header().cell(column);
                Title written = titleOf.apply(cell.text());
                String name = canonical.apply(written.name());
                if (columns.values().stream().anyMatch(other -> other.name().equals(name))) {
                    problems.add(Diagnostic.error(
                            cell.location(), "column " + Wording.quote(name) + " is given twice; remove one"));
                } else if (exact.contains(name)) {
                    columns.put(column, new Title(name, written.unit()));
                } else if (!name.isEmpty() && holdsText(sheet, column)) {
                    problems.add(Diagnostic.warning(
                            cell.location(), "the column " + cell.quoted() + " holds no numbers, and is left out"));
                } else if (!name.isEmpty()) {
                    problems.add(Diagnostic.error(cell.location(), Wording.unknown("column", name, exact)));
                }
            }
            for (Spreadsheet.Line row : sheet.rows()) {
                if (problems.errorCount() < errorsBefore + MOST_ERRORS) {
                    columns.forEach((column, title) -> readCell(
                            sheet, row.cell(column), title, sheet.header().cell(column)));
                }
            }
        } catch (BadInput bad) {
            bad.diagnostics().forEach(problems::add);
        }
    }

    /** Remarks, say. A column of numbers under an unknown heading is more likely a misspelt joint. */
    private static boolean holdsText(Spreadsheet sheet, int column) {
        return sheet.rows().stream()
                .map(row -> row.cell(column).text())
                .noneMatch(
                        text -> text.matches("(?i)[-+='(\\s\u2212]*+([.,]?\\d[^\\s:]*( \\S{1,5})?|pi\\b.*|\u03C0.*)"));
    }

    private void readCell(Spreadsheet sheet, Spreadsheet.Cell cell, Title title, Spreadsheet.Cell heading) {
        try {
            keys.add(
                    title.name(),
                    sheet.value(cell, title.unit(), keys.dimension(title.name()), heading),
                    cell.location());
        } catch (BadInput bad) {
            bad.diagnostics().forEach(problems::add);
        }
    }
}
