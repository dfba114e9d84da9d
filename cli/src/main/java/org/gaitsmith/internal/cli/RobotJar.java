package org.gaitsmith.internal.cli;

import com.fazecast.jSerialComm.SerialPort;
import com.sun.jna.Native;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.HdrHistogram.Histogram;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.robot.RobotMain;
import org.gaitsmith.runtime.Kinematics;
import org.gaitsmith.runtime.internal.can.SocketCanLine;
import org.gaitsmith.runtime.internal.log.LogFormat;
import picocli.CommandLine;

/** The content of a robot's jar: generated classes, the model, the runtime and its libraries. */
final class RobotJar {
    private static final List<Class<?>> LIBRARIES = List.of(
            Kinematics.class,
            DMatrixRMaj.class,
            CommonOps_DDRM.class,
            SerialPort.class,
            Histogram.class,
            Native.class,
            CommandLine.class);

    /** JNA is needed only where there is a SIGHUP, and the serial library too. */
    private static final String UNUSED_NATIVES =
            "com/sun/jna/(win32-|aix-|sunos-|dragonfly|linux-(s390|mips|loong|ppc)).*";

    /** A fixed date makes the same model give the same bytes. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private static final String MANIFEST = "Manifest-Version: 1.0\r\nMain-Class: " + RobotMain.class.getName()
            + "\r\nEnable-Native-Access: ALL-UNNAMED\r\n\r\n";

    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    RobotJar(String bindingClass, Map<String, byte[]> classes, byte[] model) throws IOException {
        entries.put(JarFile.MANIFEST_NAME, MANIFEST.getBytes(StandardCharsets.UTF_8));
        entries.put(RobotMain.BINDING_RESOURCE, bindingClass.getBytes(StandardCharsets.UTF_8));
        entries.put(LogFormat.MODEL_RESOURCE, model);
        classes.forEach((name, code) -> entries.put(pathOf(name), code));
        include(
                LoadedCode.jarOf(RobotMain.class.getName()),
                RobotMain.class.getPackageName().replace('.', '/'));
        for (Class<?> library : LIBRARIES) {
            include(LoadedCode.jarOf(library.getName()), "");
        }
        entries.keySet().removeIf(name -> name.matches(UNUSED_NATIVES));
    }

    /** Each of JavaCAN's native libraries has the same name in a jar of its own. */
    void includeSocketCan() throws IOException {
        for (String member :
                List.of("tel.schich.javacan.JavaCAN", "org.slf4j.Logger", "org.slf4j.nop.NOPServiceProvider")) {
            include(LoadedCode.jarOf(member), "");
        }
        for (URL library :
                Collections.list(RobotJar.class.getClassLoader().getResources("native/libjavacan-core.so"))) {
            Matcher architecture =
                    Pattern.compile("-(x86_64|aarch64)[^/]*\\.jar!").matcher(library.toString());
            if (architecture.find()) {
                try (InputStream stream = library.openStream()) {
                    entries.put(
                            SocketCanLine.NATIVE_LIBRARY
                                    .formatted(architecture.group(1))
                                    .substring(1),
                            stream.readAllBytes());
                }
            }
        }
    }

    static boolean isOurs(Path file) {
        try (JarFile jar = new JarFile(file.toFile())) {
            return jar.getEntry(RobotMain.BINDING_RESOURCE) != null;
        } catch (IOException notAJar) {
            return false;
        }
    }

    /** Adds what lies under a folder of a jar or a directory. What is there already stays. */
    void include(Path source, String folder) throws IOException {
        if (Files.isDirectory(source)) {
            copy(source, folder, source);
            return;
        }
        try (FileSystem jar = FileSystems.newFileSystem(source)) {
            copy(jar.getPath("/"), folder, source);
        } catch (ProviderNotFoundException notAJar) {
            throw new IOException(source + " is not a jar", notAJar);
        }
    }

    private void copy(Path root, String folder, Path source) throws IOException {
        try (Stream<Path> files = Files.walk(root.resolve(folder))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String name = root.relativize(file).toString().replace('\\', '/');
                if (name.matches("(?i)META-INF/(LICENSE|NOTICE)[^/]*")) {
                    entries.put(
                            "META-INF/licenses/" + source.getFileName() + "/" + file.getFileName(),
                            Files.readAllBytes(file));
                } else if (name.startsWith("META-INF/services/")
                        || !name.startsWith("META-INF/") && !name.equals("module-info.class")) {
                    entries.putIfAbsent(name, Files.readAllBytes(file));
                }
            }
        }
    }

    boolean hasClass(String name) {
        return entries.containsKey(pathOf(name));
    }

    private static String pathOf(String className) {
        return className.replace('.', '/') + ".class";
    }

    byte[] bytes() throws IOException {
        return zip(entries);
    }

    static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(DATE);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
