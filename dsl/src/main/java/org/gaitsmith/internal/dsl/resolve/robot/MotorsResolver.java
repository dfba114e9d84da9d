package org.gaitsmith.internal.dsl.resolve.robot;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.csv.MotorSheet;
import org.gaitsmith.internal.dsl.resolve.files.Imports;
import org.gaitsmith.internal.dsl.resolve.scope.Namespace;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Tables;
import org.gaitsmith.internal.dsl.syntax.MotorsDecl;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.model.Catalogue;
import org.gaitsmith.internal.model.Heading;
import org.gaitsmith.internal.model.Motor;

/** Reads a catalogue from its table or its CSV file. */
public final class MotorsResolver {
    private MotorsResolver() {}

    public static Optional<Catalogue> resolve(MotorsDecl written, Heading heading, Imports files, Evaluator evaluator) {
        Problems problems = evaluator.problems();
        try {
            if (written.getTable() != null) {
                return Optional.of(new Catalogue(heading, table(written, evaluator)));
            }
            Optional<Path> file = files.dataFile(written, written.getFile());
            return file.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Catalogue(heading, MotorSheet.read(file.get(), problems::add)));
        } catch (BadInput bad) {
            bad.diagnostics().forEach(problems::add);
            return Optional.empty();
        }
    }

    private static List<Motor> table(MotorsDecl written, Evaluator evaluator) throws BadInput {
        Problems problems = evaluator.problems();
        int errorsBefore = problems.errorCount();
        List<String> known = Stream.concat(Stream.of(MotorSheet.NAME), MotorSheet.FIGURES.keySet().stream())
                .toList();
        Namespace<Motor> motors = new Namespace<>("motor", problems);
        for (Tables.Entry row : new Tables(evaluator).read(written.getTable(), known, List.of(MotorSheet.NAME))) {
            Map<String, Double> figures = new HashMap<>();
            row.settings()
                    .all()
                    .forEach(cell -> cell.positive(MotorSheet.FIGURES.get(cell.key()))
                            .ifPresent(value -> figures.put(cell.key(), value)));
            if (problems.errorCount() == errorsBefore) {
                motors.declare(
                        row.name(), row.place(), MotorSheet.motor(row.name(), figures, problems.locate(row.place())));
            }
        }
        if (written.getTable().getRows().isEmpty()) {
            problems.missing(written, "there is no motor under this header; add a row");
        }
        return List.copyOf(motors.all());
    }
}
