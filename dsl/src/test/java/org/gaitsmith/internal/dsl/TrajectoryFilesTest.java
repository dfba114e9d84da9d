package org.gaitsmith.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.resolve.files.Sources;
import org.gaitsmith.internal.model.TaskController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrajectoryFilesTest {
    @TempDir
    private Path folder;

    private Reading read(CharSequence csv) throws IOException {
        Files.writeString(folder.resolve("t.csv"), csv);
        Path model = Files.writeString(folder.resolve("m.gait"), """
                robot R { body a  body b on a { joint knee revolute { limits (-1, 1) rad  speed 2 rad/s } } }
                trajectory t for R from "t.csv"
                controller C for R every 1 ms { follow t  task turn: orientation of b on rz }""");
        return ModelReader.read(List.of(model), Sources.DISK);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time (s),kne (rad)/0,0/1,0 | 1:2 | did you mean 'knee'",
                "knee (rad),time (s)/0,0/0,2/0,1 | 4:2 | time does not advance",
                "time (s),knee (rad)/0,0/0.1,0/0.2,0/5,0/5.1,0 | 5:1 | a gap of 4.8 s",
                "time (s),knee (rad)/0,0/1,/2,0 | 3:2 | empty",
                "time (s),knee (deg)/0,0/1,60 | 3:2 | outside its limits",
                "time (s),knee (rad)/0,0/0.1,0.5 | 3:2 | faster than its limit"
            })
    void refusesWithRowAndColumn(String rows, String place, String cause) throws IOException {
        assertThat(read(rows.replace('/', '\n')).diagnostics().get(0).toString())
                .contains("t.csv:" + place + ": error:", cause);
    }

    @Test
    void loadsAMillionRows() throws IOException {
        StringBuilder csv = new StringBuilder("time (ms),knee (mrad)\n");
        IntStream.rangeClosed(0, 1_000_000)
                .forEach(row -> csv.append(row)
                        .append(',')
                        .append(Math.abs(row % 1000 - 500))
                        .append('\n'));
        Reading reading = read(csv);
        assertThat(reading.diagnostics()).singleElement().asString().contains("warning", "one row in 2");
        assertThat(reading.model()
                        .orElseThrow()
                        .controllers(TaskController.class)
                        .get(0)
                        .trajectory()
                        .orElseThrow()
                        .duration())
                .isEqualTo(1000);
    }
}
