package org.gaitsmith.internal.generator;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.generator.source.JavaFile;
import org.gaitsmith.internal.model.Heading;
import org.gaitsmith.internal.model.JavaClass;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Model;

/** Generated files, compiled in memory by the JDK's compiler and loaded beside the runtime. */
public final class LoadedCode {
    /** A class from each library that generated code is compiled against. */
    private static final List<String> LIBRARIES =
            List.of("org.gaitsmith.runtime.Kinematics", "org.ejml.data.DMatrixRMaj");

    private final Map<String, byte[]> classes = new TreeMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final ClassLoader loader = new URLClassLoader(UserCode.urls(), LoadedCode.class.getClassLoader()) {
        /** Looks here first, since the class path may hold an older build of the same model. */
        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            synchronized (getClassLoadingLock(name)) {
                byte[] code = classes.get(name);
                if (code == null) {
                    return super.loadClass(name, resolve);
                }
                Class<?> loaded = findLoadedClass(name);
                return loaded != null ? loaded : defineClass(name, code, 0, code.length);
            }
        }
    };

    private LoadedCode() {}

    /** Generates and compiles a model that was read from a file. */
    public static LoadedCode of(Path file, Model model) throws BadInput {
        if (ToolProvider.getSystemJavaCompiler() == null) {
            throw new BadInput(
                    Location.startOf(file), "this Java has no compiler; set JAVA_HOME to a JDK, 17 or later");
        }
        List<JavaClass> own = UserCode.namedBy(model);
        try {
            return compile(GaitCompiler.generate(model), own);
        } catch (Rejected rejected) {
            if (own.isEmpty() && UserCode.sourceFiles().isEmpty()) {
                throw rejected;
            }
            throw new BadInput(rejected.explain(own, file));
        }
    }

    public static LoadedCode compile(List<JavaFile> files) {
        return compile(files, List.of());
    }

    private static LoadedCode compile(List<JavaFile> files, List<JavaClass> own) {
        LoadedCode code = new LoadedCode();
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
        try (StandardJavaFileManager disk =
                compiler.getStandardFileManager(messages, Locale.ROOT, java.nio.charset.StandardCharsets.UTF_8)) {
            disk.setLocationFromPaths(
                    StandardLocation.CLASS_PATH,
                    Stream.of(
                                    LIBRARIES.stream().map(LoadedCode::jarOf),
                                    UserCode.roots().stream(),
                                    own.stream().flatMap(LoadedCode::homeOf))
                            .flatMap(paths -> paths)
                            .toList());
            disk.setLocationFromPaths(
                    StandardLocation.SOURCE_PATH,
                    UserCode.roots().stream().filter(Files::isDirectory).toList());
            List<JavaFileObject> sources =
                    new ArrayList<>(files.stream().map(LoadedCode::source).toList());
            disk.getJavaFileObjectsFromPaths(UserCode.sourceFiles()).forEach(sources::add);
            List<String> options = List.of("--release", "17", "-proc:none", "-Xlint:all,-path");
            boolean compiled = compiler.getTask(null, code.inMemory(disk), messages, options, null, sources)
                    .call();
            messages.getDiagnostics().forEach(message -> code.warnings.add(message.toString()));
            if (!compiled) {
                throw new Rejected(messages.getDiagnostics());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return code;
    }

    /** A new instance of a declaration's public class. */
    public <T> T create(Heading declaration, Class<T> type) {
        try {
            return type.cast(loader.loadClass(JavaFile.qualifiedName(declaration))
                    .getConstructor()
                    .newInstance());
        } catch (java.lang.reflect.InvocationTargetException failure) {
            throw failure.getCause() instanceof RuntimeException own
                    ? own
                    : new IllegalStateException("cannot create " + declaration.name(), failure);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("cannot create " + declaration.name(), failure);
        }
    }

    /** Bytecode by binary class name. */
    public Map<String, byte[]> classes() {
        return Collections.unmodifiableMap(classes);
    }

    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    /** Nothing, unless a class is on the class path already. */
    private static Stream<Path> homeOf(JavaClass own) {
        boolean known = LoadedCode.class.getClassLoader().getResource(own.name().replace('.', '/') + ".class") != null;
        return known && !own.name().startsWith("java.") ? Stream.of(jarOf(own.name())) : Stream.empty();
    }

    /** The jar or folder that a class is loaded from. */
    public static Path jarOf(String className) {
        try {
            Class<?> member = Class.forName(className, false, LoadedCode.class.getClassLoader());
            return Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (ClassNotFoundException | URISyntaxException failure) {
            throw new IllegalStateException(className + " is not on the class path", failure);
        }
    }

    private static JavaFileObject source(JavaFile file) {
        return new SimpleJavaFileObject(URI.create("memory:/" + file.path()), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return file.text();
            }
        };
    }

    private JavaFileManager inMemory(StandardJavaFileManager disk) {
        return new ForwardingJavaFileManager<>(disk) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    JavaFileManager.Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:/" + className), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return new ByteArrayOutputStream() {
                            @Override
                            public void close() {
                                classes.put(className, toByteArray());
                            }
                        };
                    }
                };
            }
        };
    }
}
