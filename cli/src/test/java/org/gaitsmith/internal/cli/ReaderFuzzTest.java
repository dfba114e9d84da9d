package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.gaitsmith.internal.dsl.csv.DhSheet;
import org.gaitsmith.internal.dsl.description.BodiesText;
import org.gaitsmith.internal.dsl.description.Description;
import org.gaitsmith.internal.dsl.mesh.MeshFiles;
import org.gaitsmith.internal.dsl.mesh.Simplified;
import org.gaitsmith.internal.dsl.mjcf.MjcfWriter;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.resolve.files.RobotFiles;
import org.gaitsmith.internal.dsl.resolve.files.Sources;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.units.Units;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.lab.internal.setup.Importer;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.MeshSamples;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damaged and oversized files end in a result or in a message with its place. */
class ReaderFuzzTest {
    private static final List<String> WORDS = List.of(
            "",
            "0",
            "-1",
            "1e308",
            "1e15",
            "-1e15",
            "1e-320",
            "1e-170",
            "NaN",
            "inf",
            "2147483648",
            "0 0 0",
            "0 0 0 0",
            "1,5",
            "\"",
            "<",
            ">",
            "&",
            "/",
            "\\",
            "#",
            "|",
            ";",
            "\n",
            "\u0000",
            "q1",
            "-q2",
            "(",
            "pi",
            "deg",
            "true",
            "world",
            "base",
            "free",
            "ball",
            "mesh",
            "slide",
            "fixed",
            "floating",
            "${x}",
            "<!--",
            "<body>",
            "9".repeat(400),
            "\uD83D\uDE00");

    private static final Pattern TOKEN = Pattern.compile("-?[\\w.]+");
    private static final Pattern PIECE = Pattern.compile("<[^<>]*/>| \\w+=(\"[^\"]*\"|'[^']*')|(?m:^.*\n)");

    /** What one small file may make a reader allocate in all, in bytes. */
    private static final long MOST_ALLOCATED = 256 << 20;

    @TempDir
    private Path folder;

    private interface Reader {
        void read(Path file) throws BadInput, IOException;
    }

    private static byte[] damaged(byte[] sample, Random random) {
        String text = new String(sample, StandardCharsets.ISO_8859_1);
        for (int count = 1 + random.nextInt(3); count > 0 && !text.isEmpty(); count--) {
            int kind = random.nextInt(12);
            List<MatchResult> found =
                    (kind < 7 ? TOKEN : PIECE).matcher(text).results().toList();
            int at = random.nextInt(text.length());
            if (kind >= 10 || found.isEmpty()) {
                text = text.substring(0, at)
                        + (random.nextInt(4) == 0 ? "" : (char) random.nextInt(256) + text.substring(at + 1));
            } else {
                MatchResult one = found.get(random.nextInt(found.size()));
                String other = found.get(random.nextInt(found.size())).group();
                String word = new String(
                        WORDS.get(random.nextInt(WORDS.size())).getBytes(StandardCharsets.UTF_8),
                        StandardCharsets.ISO_8859_1);
                text = text.substring(0, one.start())
                        + (kind < 5 ? word : kind < 8 ? other : kind == 8 ? "" : one.group() + other)
                        + text.substring(one.end());
            }
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Some of the damaged files have to be read and some refused, or the damage is too slight or too heavy to show anything. */
    private void fuzz(String name, int rounds, Function<Random, byte[]> maker, Reader reader) throws IOException {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        Path file = folder.resolve(name);
        AtomicInteger refused = new AtomicInteger();
        List<String> faults = new ArrayList<>();
        for (int seed = 0; seed < rounds; seed++) {
            Files.write(file, maker.apply(new Random(31L * seed * seed + name.hashCode())));
            String which = name + ", seed " + seed + ": ";
            Assertions.assertTimeoutPreemptively(
                    Duration.ofSeconds(60),
                    () -> {
                        long before = threads.getCurrentThreadAllocatedBytes();
                        try {
                            reader.read(file);
                        } catch (BadInput bad) {
                            refused.incrementAndGet();
                            assertThat(bad.diagnostics())
                                    .as(which)
                                    .anyMatch(Diagnostic::isError)
                                    .allMatch(each -> each.location().line() > 0
                                            && !each.message().isBlank());
                        } catch (RuntimeException failure) {
                            faults.add(which + failure + " at "
                                    + Stream.of(failure.getStackTrace())
                                            .filter(frame ->
                                                    frame.getClassName().contains("gaitsmith"))
                                            .limit(3)
                                            .toList());
                        }
                        assertThat(threads.getCurrentThreadAllocatedBytes() - before)
                                .as(which)
                                .isLessThan(MOST_ALLOCATED);
                    },
                    which);
        }
        assertThat(faults).isEmpty();
        assertThat(refused.get()).as(name).isBetween(1, rounds - 1);
    }

    private static void importing(Path file) throws BadInput {
        Description description = RobotFiles.read(file);
        SourceText text = new BodiesText(description, Optional.of(file.getParent())).asModel();
        Reading reading = ModelReader.read(List.of(file), any -> text);
        MjcfWriter.write(
                reading.model()
                        .orElseThrow(() -> new BadInput(reading.diagnostics()))
                        .robots()
                        .get(0),
                warning -> {});
    }

    private static List<byte[]> samples(String prefix) throws IOException {
        List<byte[]> samples = new ArrayList<>();
        try (Stream<Path> files = Files.list(Checkout.shared("cases/readers"))) {
            for (Path file : files.filter(each -> each.getFileName().toString().matches(prefix))
                    .sorted()
                    .toList()) {
                samples.add(Files.readAllBytes(file));
            }
        }
        return samples;
    }

    private static Function<Random, byte[]> from(List<byte[]> samples) {
        return random -> damaged(samples.get(random.nextInt(samples.size())), random);
    }

    private void all(int rounds) throws IOException {
        fuzz("robot.urdf", rounds, from(samples("u_.*|b_mesh_and.*")), ReaderFuzzTest::importing);
        fuzz(
                "robot.xml",
                rounds,
                from(Stream.of(MjcfImportTest.ARM, MjcfImportTest.ARM, RandomMjcf.of(3, false))
                        .map(text -> text.getBytes(StandardCharsets.UTF_8))
                        .toList()),
                ReaderFuzzTest::importing);
        for (String kind : List.of("stl", "txt.stl", "obj", "dae")) {
            fuzz(
                    "mesh." + kind,
                    rounds,
                    from(List.of(MeshSamples.file(kind, MeshSamples.shoe()))),
                    file -> Simplified.of(MeshFiles.read(file), Transform.IDENTITY, 10));
        }
        DhSheet.Hints hints = new DhSheet.Hints(Optional.of("standard"), Units.find("deg"), Units.find("m"));
        fuzz("table.csv", rounds, from(samples("d_.*")), file -> Importer.table(file, false, hints, warning -> {}));
        Path model = Files.copy(Checkout.shared("cases/readers/t_leg.gait"), folder.resolve("leg.gait"));
        fuzz("t_wrap.csv", rounds, from(samples("t_.*csv")), file -> {
            Reading reading = ModelReader.read(List.of(model), Sources.DISK);
            reading.model().orElseThrow(() -> new BadInput(reading.diagnostics()));
        });
        byte[] log = Files.readAllBytes(Checkout.file("cli/src/test/resources/format-1.gaitlog"));
        fuzz("run.gaitlog", rounds / 10, random -> damagedLog(log, random), file -> {
            Invocation run = Invocation.of("report", file, "-o", folder.resolve("report"));
            if (run.err().contains("\tat ")) {
                throw new IllegalStateException(run.err().lines().limit(5).collect(Collectors.joining(" ")));
            }
            if (run.status() != 0) {
                throw new BadInput(Location.startOf(file), run.err());
            }
        });
    }

    /** Mostly with the checksums mended, so that the damage gets past them. A record is its kind, length, payload and CRC. */
    private static byte[] damagedLog(byte[] log, Random random) {
        if (random.nextInt(5) == 0) {
            return damaged(log, random);
        }
        ByteBuffer in = ByteBuffer.wrap(log).position(12);
        ByteBuffer out = ByteBuffer.allocate(4 * log.length).put(log, 0, 12);
        int victim = 1 + random.nextInt(4);
        while (in.hasRemaining()) {
            int kind = in.getInt();
            byte[] payload = new byte[in.getInt()];
            in.get(payload).getInt();
            if (kind == victim && kind == 3) {
                double[] odd = {Double.NaN, Double.POSITIVE_INFINITY, -1, 1e300, 1e9, 0};
                ByteBuffer.wrap(payload)
                        .putDouble(
                                Double.BYTES * random.nextInt(payload.length / Double.BYTES),
                                odd[random.nextInt(odd.length)]);
            } else if (kind == victim) {
                payload = damaged(payload, random);
            }
            int start = out.position();
            out.putInt(kind).putInt(payload.length).put(payload);
            CRC32 crc = new CRC32();
            crc.update(out.array(), start, out.position() - start);
            out.putInt((int) crc.getValue());
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    @Test
    void damagedFiles() throws IOException {
        all(200);
    }

    @Tag("long")
    @Test
    void manyDamagedFiles() throws IOException {
        all(2000);
    }

    /** Reads each file that it is given, and prints a line for it. */
    public static void main(String[] files) {
        for (String name : files) {
            try {
                System.out.println(
                        MeshFiles.isMesh(name)
                                ? MeshFiles.read(Path.of(name)).triangles() + " triangles"
                                : Invocation.of("import", name)
                                        .err()
                                        .lines()
                                        .findFirst()
                                        .orElse(""));
            } catch (BadInput bad) {
                System.out.println(bad.getMessage());
            }
        }
    }

    private Path sparse(String name, byte[] start, long length) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.write(start);
            file.setLength(length);
        }
        return folder.resolve(name);
    }

    @Test
    void largeFilesAreReadOrRefusedInASmallHeap() throws IOException, InterruptedException {
        Map<Path, String> expected = new LinkedHashMap<>();
        expected.put(sparse("over.csv", new byte[0], 257L << 20), "limit of 256 MiB");
        expected.put(sparse("under.csv", new byte[0], 200L << 20), "-Xmx");
        expected.put(
                Files.writeString(folder.resolve("cells.csv"), "alpha,a,d\n" + "1,2,3\n".repeat(2_000_000)), "-Xmx");
        expected.put(
                Files.writeString(folder.resolve("tags.urdf"), "<robot>" + "<a/>".repeat(4_000_000) + "</robot>"),
                "limit of 200000 elements");
        expected.put(
                Files.writeString(folder.resolve("deep.xml"), "<mujoco>" + "<body>".repeat(100_000)), "nest deeper");
        String entities = IntStream.range(1, 10)
                .mapToObj(level -> "<!ENTITY e" + level + " '" + ("&e" + (level - 1) + ";").repeat(10) + "'>")
                .collect(Collectors.joining());
        expected.put(
                Files.writeString(
                        folder.resolve("entities.urdf"),
                        "<!DOCTYPE robot [<!ENTITY e0 '" + "x".repeat(1000) + "'>" + entities
                                + "]><robot name='&e9;'/>"),
                "not usable XML");
        expected.put(sparse("over.stl", new byte[0], 65L << 20), "limit of 64 MiB");
        expected.put(
                sparse(
                        "full.stl",
                        ByteBuffer.allocate(84)
                                .order(ByteOrder.LITTLE_ENDIAN)
                                .putInt(80, 1_300_000)
                                .array(),
                        84 + 50 * 1_300_000L),
                "1300000 triangles");
        expected.put(
                Files.writeString(folder.resolve("fan.obj"), "v 0 0 0\nf" + " 1".repeat(2_000_000)),
                "limit of 1500000 triangles");
        expected.put(
                Files.writeString(
                        folder.resolve("loop.dae"),
                        "<COLLADA><visual_scene><node id='n'><instance_node url='#n'/></node></visual_scene></COLLADA>"),
                "too often");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName()));
        expected.keySet().forEach(file -> command.add(file.toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertThat(process.waitFor()).as(said.toString()).isZero();
        assertThat(said)
                .zipSatisfy(
                        List.copyOf(expected.values()),
                        (line, words) -> assertThat(line).contains(words));
    }
}
