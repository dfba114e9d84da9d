package org.gaitsmith.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.resolve.files.Sources;
import org.gaitsmith.internal.model.Motion;
import org.gaitsmith.internal.model.WalkingController;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MotionFilesTest {
    @TempDir
    private Path folder;

    private Reading read(byte[] csv) throws IOException {
        Files.write(folder.resolve("m.csv"), csv);
        Path model = Files.writeString(
                folder.resolve("a.gait"),
                TestModels.BIPED + " motion m for Biped from \"m.csv\" controller C for Biped every 1 ms { play m }");
        return ModelReader.read(List.of(model), Sources.DISK);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time (s),arm.shoulder (rad)\n0,0\n0.5,-0.5235987755982988\n",
                "Gr\u00F6\u00DFe;\r\n\r\nARM.Shoulder [\u00B0];t/ms;\r\n0;0;\r\n;;\r\n-30,0;500;\r\n",
                "sep=\t\nTime in seconds\tarm.shoulder_deg\n0\t0\n 5E-1 \t\"-30\"",
                "time s,arm.shoulder\n0,0\n\"0,5\",-pi/6\n"
            })
    void spreadsheetFormsReadAlike(String csv) throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16", "windows-1252")) {
            Reading reading = read(csv.getBytes(charset));
            assertThat(reading.diagnostics()).isEmpty();
            Motion motion = reading.model()
                    .orElseThrow()
                    .controllers(WalkingController.class)
                    .get(0)
                    .motions()
                    .get(0);
            assertThat(motion.times()).containsExactly(0.0, 0.5);
            assertThat(motion.tracks().get(0).values().get(1)).isCloseTo(-Math.PI / 6, within(1e-15));
            assertThat(reading.files()).contains(folder.resolve("m.csv").toRealPath());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "time s,arm.shoulder~0,0~1,0.5 | 1:2: error: column 'arm.shoulder' must be an angle; put deg or rad in its heading",
                "time s,arm.sholder rad~0,0~1,1 | 1:2: error: unknown column 'arm.sholder'; did you mean 'arm.shoulder'?",
                "time s,arm.shoulder rad~1,0~0,1 | 3:1: error: time does not advance",
                "time s,arm.shoulder rad~0,0~1 | 3:2: error: this cell is empty",
                "time s,arm.shoulder rad~0,0~1,NaN | 3:2: error: 'NaN' is not a finite number",
                "time s,arm.shoulder rad~0,0~1,3 | 3:2: error: this row puts 'arm.shoulder' at 171.89 deg",
                "time s,arm.shoulder rad~0,0~1,0,5 | 3:3: error: this cell is under no heading",
                "time ms;arm.shoulder rad~0;0,5~1.000;0 | 3:1: error: '1.000' may have a thousands separator",
                "time s,arm.shoulder rad~0,0~\"1,0 | 3:1: error: a quoted cell never ends",
                "0,0~1,1 | 1:1: error: found no header row"
            })
    void aBadFileIsRefusedAtItsRowAndColumn(String csv, String message) throws IOException {
        assertThat(read(csv.replace('~', '\n').getBytes(StandardCharsets.UTF_8)).diagnostics())
                .singleElement()
                .asString()
                .contains("m.csv:" + message);
    }
}
