package org.gaitsmith.lab.internal.report;

import com.google.gson.Gson;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.verdict.Cause;
import org.gaitsmith.lab.internal.verdict.Outcome;

/** All that the report's script shows, as JSON that is safe inside a script element. */
final class ReportData {
    private final ControllerModel controller;
    private final Robot robot;
    private final Scenario scenario;
    private final Matrix3 slope;

    ReportData(ControllerModel controller, Scenario scenario, Matrix3 slope) {
        this.controller = controller;
        this.robot = controller.robot();
        this.scenario = scenario;
        this.slope = slope;
    }

    String json(Recording recording, List<Footprint> footprints, Outcome outcome) {
        Map<String, Object> data = new LinkedHashMap<>();
        Optional<Gait> gait =
                controller instanceof WalkingController walking ? Optional.of(walking.gait()) : Optional.empty();
        data.put("controller", controller.name());
        data.put("scenario", scenario.heading().name());
        data.put("verdict", outcome.verdict());
        data.put(
                "failures", outcome.failures().stream().map(Diagnostic::message).toList());
        Scenery scenery = new Scenery(robot);
        data.putAll(scenery.data(gait, scenario.ground(), slope));
        data.put(
                "notes",
                Stream.concat(outcome.notes().stream(), scenery.notes().stream())
                        .toList());
        data.put("trouble", outcome.cause().map(this::trouble).orElse(null));
        data.put(
                "figures",
                outcome.figures()
                        .map(entry -> List.of(entry.getKey().title(), Outcome.show(entry.getKey(), entry.getValue())))
                        .toList());
        data.put(
                "phases",
                gait.map(Gait::phases).orElse(List.of()).stream()
                        .map(Gait.Phase::name)
                        .toList());
        data.put("friction", scenario.ground().friction());
        data.put("pushes", scenario.pushes());
        data.put("footprints", footprints);
        data.put("columns", recording.columns().wholeRobot());
        // Gson escapes <, > and &. The rows are spelt here, to a tenth of a millimetre, since they make up the page's
        // size.
        String head = new Gson().toJson(data);
        return recording.rows().stream()
                .map(row -> DoubleStream.of(row)
                        .mapToObj(value ->
                                Double.isFinite(value) ? Columns.spell(value, Math.abs(value) < 1e4 ? 4 : 2) : "null")
                        .collect(Collectors.joining(",", "[", "]")))
                .collect(Collectors.joining(",\n", head.substring(0, head.length() - 1) + ",\"rows\":[\n", "]}"));
    }

    /** When to open the report, where the fall begins, and which joint met a limit first. */
    private record TroubleView(Double moment, Double onset, Integer joint) {}

    private TroubleView trouble(Cause cause) {
        return new TroubleView(
                Results.orNull(cause.moment()),
                Results.orNull(cause.onset()),
                cause.limit()
                        .map(limit -> robot.coordinates().indexOf(limit.joint()))
                        .orElse(null));
    }
}
