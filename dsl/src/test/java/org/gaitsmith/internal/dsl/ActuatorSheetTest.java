package org.gaitsmith.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gaitsmith.internal.dsl.csv.ActuatorSheet;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.ServoFigure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActuatorSheetTest {
    private static final String BODIES = """
            robot R {
                body base
                body a on base { joint hip revolute { effort 1000 N*m  speed 100 rad/s } }
                body b on a { joint "odd | \\"knee\\"" revolute }
                body c on b { joint lift prismatic }
                body e on c { joint twin revolute { mimics hip } }
                body f on e { joint weld fixed }
            """;
    private static final Robot ROBOT = TestModels.robot(BODIES + "}");

    @TempDir
    private Path folder;

    private final List<Diagnostic> warnings = new ArrayList<>();

    /** A way to write a column: its heading, and its unit in SI units. */
    private record Form(ServoFigure figure, String heading, double unit) {}

    private ActuatorSheet read(String text) throws IOException, BadInput {
        return ActuatorSheet.read(Files.writeString(folder.resolve("s.csv"), text), ROBOT, warnings::add);
    }

    private static String brief(Diagnostic diagnostic) {
        return diagnostic.toString().replaceFirst(".*s\\.csv:", "");
    }

    @Test
    void itsTableGivesTheRobotTheSameFigures() throws IOException, BadInput {
        ActuatorSheet sheet = read("""
                Joint,Servo,P gain,stiffness N*m/rad,friction (mNm),Stall,effort [N.m],notes
                lift,,,900 N/m,2 N,,50 N,a slide
                "odd | ""knee\""",-,,21.1,0,,4.1,
                hip,xm430-w350,1600,,,,,"doubled, for tests"
                """);
        Robot robot = TestModels.robot(BODIES + sheet.table() + "}");

        assertThat(warnings).isEmpty();
        assertThat(sheet.rows()).extracting(row -> row.joint().name()).containsExactly("hip", "odd | \"knee\"", "lift");
        for (ActuatorSheet.Row row : sheet.rows()) {
            assertThat(ServosTest.figures(robot, row.joint().name())).isEqualTo(row.figures());
        }
        assertThat(sheet.rows().get(0).figures().get(ServoFigure.STIFFNESS)).isCloseTo(37.75, within(0.01));
        assertThat(sheet.rows().get(0).figures()).containsEntry(ServoFigure.EFFORT, 4.1);
        assertThat(sheet.rows().get(2).figures())
                .isEqualTo(Map.of(ServoFigure.STIFFNESS, 900.0, ServoFigure.FRICTION, 2.0, ServoFigure.EFFORT, 50.0));
    }

    @Test
    void readsAnyColumnsInAnyOrderAndUnit() throws IOException, BadInput {
        double degree = Math.PI / 180;
        List<Form> forms = new ArrayList<>(List.of(
                new Form(ServoFigure.STIFFNESS, "stiffness N*m/rad", 1),
                new Form(ServoFigure.STIFFNESS, "Kp (Nm/deg)", 1 / degree),
                new Form(ServoFigure.DAMPING, "damping N*m*s/rad", 1),
                new Form(ServoFigure.DAMPING, "DAMPING [mNm/rpm]", 0.03 / Math.PI),
                new Form(ServoFigure.ARMATURE, "armature kg\u00B7m\u00B2", 1),
                new Form(ServoFigure.ARMATURE, "armature in g*cm^2", 1e-7),
                new Form(ServoFigure.FRICTION, "friction_mNm", 1e-3),
                new Form(ServoFigure.EFFORT, "effort N m", 1),
                new Form(ServoFigure.SPEED, "speed rad/s", 1),
                new Form(ServoFigure.SPEED, "velocity deg/s", degree),
                new Form(ServoFigure.SPEED, "speed/rpm", Math.PI / 30),
                new Form(ServoFigure.ENCODER, "encoder step degrees", degree)));
        Random random = new Random(14);
        for (int trial = 0; trial < 30; trial++) {
            Collections.shuffle(forms, random);
            Map<ServoFigure, Form> chosen = forms.subList(0, 1 + random.nextInt(forms.size())).stream()
                    .collect(Collectors.toMap(Form::figure, Function.identity(), (first, second) -> first));
            List<Form> columns = forms.stream().filter(chosen::containsValue).toList();
            List<Double> values =
                    random.doubles(columns.size(), 0.1, 50).boxed().toList();
            String text = columns.stream().map(form -> form.heading + ";").collect(Collectors.joining()) + "joint\n"
                    + values.stream().map(value -> value + ";").collect(Collectors.joining()) + "hip\n";

            Map<ServoFigure, Double> figures = read(random.nextBoolean() ? text : text.replace('.', ','))
                    .rows()
                    .get(0)
                    .figures();

            assertThat(figures).as(text).containsOnlyKeys(chosen.keySet());
            for (int column = 0; column < columns.size(); column++) {
                assertThat(figures.get(columns.get(column).figure))
                        .as(text)
                        .isCloseTo(values.get(column) * columns.get(column).unit, withinPercentage(1e-10));
            }
        }
    }

    @Test
    void warnsOfWhatItPassesOverOrInterprets() throws IOException, BadInput {
        ActuatorSheet sheet = read("joint,effort N*m,price,\nlift,80,9,1\nhip,,9,1\n");

        assertThat(sheet.table()).isEqualTo("joints {\n| joint | effort N*m |\n| lift | 80 N |\n}\n");
        assertThat(warnings.stream().map(ActuatorSheetTest::brief))
                .satisfiesExactly(
                        text -> assertThat(text).startsWith("1:3: warning: column 'price' is not read"),
                        text -> assertThat(text).startsWith("1:4: warning: this column has no heading"),
                        text -> assertThat(text)
                                .startsWith("2:2: warning: 'lift' slides")
                                .contains("read in N;"),
                        text -> assertThat(text).startsWith("1:1: warning: the sheet says nothing of 'hip', 'odd"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            hip,1 => 1:1: error: found no header row
            joint,effort Nm => 1:1: error: no joint has a figure
            joint,effort Nm~hipp,1 => 2:1: error: unknown joint 'hipp'; did you mean 'hip'?
            joint,effort Nm~hip,1~hip,1 => 3:1: error: 'hip' already has a row on line 2
            joint,effort Nm~twin,1 => 2:1: error: 'twin' mimics 'hip'
            joint,effort Nm~weld,1 => 2:1: error: 'weld' is fixed
            joint,effort Nm~,1 => 2:1: error: this row names no joint
            joint,effort~hip,1~lift,0.5 N => 1:2: error: column 'effort' must be a torque
            joint,effort kg*cm~hip,1 => 1:2: error: column 'effort kg*cm' must be a torque
            joint,effort (st-ft)~hip,1 => 1:2: error: what follows the name in 'effort (st-ft)'
            joint,stifness Nm/rad~hip,1 => 1:2: error: unknown column 'stifness'; did you mean 'stiffness'?
            joint,effort Nm,torque Nm~hip,1,1 => 1:3: error: column 'effort' is given twice
            joint,effort Nm~hip,0 => 2:2: error: 'effort' must be greater than zero
            joint,friction Nm~hip,-1 => 2:2: error: 'friction' cannot be negative
            joint,effort Nm~hip,NaN => 2:2: error: 'NaN' is not a finite number
            joint,effort Nm~hip,1e99 => 2:2: error: this number is too large
            joint,effort Nm~hip,3 rpm => 2:2: error: 'effort' must be a torque
            joint,effort N~hip,3 => 2:2: error: 'hip' turns, so the unit of 'effort N' does not suit it
            joint,speed rpm~lift,3 => 2:2: error: 'lift' slides, so the unit of 'speed rpm' does not suit it
            joint,servo~hip,MX-65 => 2:2: error: unknown servo 'MX_65'; did you mean 'MX_64'?
            joint,servo~lift,MX-64 => 2:2: error: 'lift' slides, but a servo turns
            joint,gain~hip,800 => 2:2: error: a gain belongs to a servo
            joint,servo,gain~hip,STS3250,800 => 2:3: error: 'gain' is the servo's P gain register
            joint,servo,gain~hip,MX-64,8.5 => 2:3: error: 'gain' is the servo's P gain register
            joint,servo,gain Nm/rad~hip,MX-64,8 => 1:3: error: 'gain' is the servo's P gain register
            """)
    void refusesWhatItWouldMisread(String lines, String message) {
        BadInput refusal = catchThrowableOfType(BadInput.class, () -> read(lines.replace('~', '\n')));

        assertThat(refusal.diagnostics().stream().map(ActuatorSheetTest::brief))
                .singleElement()
                .asString()
                .startsWith(message);
    }
}
