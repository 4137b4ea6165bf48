package org.orbitsweep.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Writes the two forms of every kernel that is marked {@code @Twins}. */
public final class TwinGenerator {
  private static final Pattern MARKED =
      Pattern.compile("^\\s*@(Twins|Formula)\\b", Pattern.MULTILINE);

  /** A kernel names its twins, which the compiler cannot find before they are written. */
  private static final Pattern NAMES_A_TWIN = Pattern.compile("class (Vector|Scalar)[A-Z]\\w*");

  private TwinGenerator() {}

  /** Takes the root of the sources, the root of the output, and the sources' class path. */
  public static void main(String[] arguments) throws IOException {
    // Maven's class path also has the folder of the last build's classes, with outdated twins.
    String libraries =
        Stream.of(arguments[2].split(File.pathSeparator))
            .filter(entry -> entry.endsWith(".jar"))
            .collect(joining(File.pathSeparator));
    try {
      generate(Path.of(arguments[0]), Path.of(arguments[1]), libraries);
    } catch (FormulaException failure) {
      System.err.println("[ERROR] " + failure.getMessage());
      System.exit(1);
    }
  }

  /** Throws an unchecked exception with the file and the line of a formula that has no twins. */
  public static void generate(Path root, Path output, String classPath) throws IOException {
    List<Path> marked = new ArrayList<>();
    for (Path file : files(root, ".java")) {
      if (MARKED.matcher(Files.readString(file)).find()) {
        marked.add(file);
      }
    }
    Stamp stamp = new Stamp(output.resolve("stamp.txt"));
    if (stamp.isCurrent(marked)) {
      return;
    }
    Set<Path> involved = new TreeSet<>(files(ownClasses(), ".class"));
    write(derive(marked, root, classPath, involved::add), output);
    involved.addAll(files(output, ".java"));
    stamp.write(involved);
  }

  private static Path ownClasses() {
    URL folder = TwinGenerator.class.getProtectionDomain().getCodeSource().getLocation();
    return Path.of(URI.create(folder.toString()));
  }

  /** The source of each twin, by its path from the root. */
  private static Map<Path, String> derive(
      List<Path> marked, Path root, String classPath, Consumer<Path> onRead) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> options =
        List.of(
            "--add-modules=jdk.incubator.vector",
            "-proc:none",
            "-implicit:none",
            "-Xprefer:source",
            "--should-stop=ifError=FLOW",
            "-Xmaxerrs",
            "1000",
            "-sourcepath",
            root.toString(),
            "-classpath",
            classPath);
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null,
                  files,
                  diagnostics,
                  options,
                  null,
                  files.getJavaFileObjectsFromPaths(marked));
      task.addTaskListener(
          new TaskListener() {
            @Override
            public void started(TaskEvent event) {
              if (event.getKind() == TaskEvent.Kind.PARSE) {
                onRead.accept(Path.of(event.getSourceFile().toUri()));
              }
            }
          });
      Iterable<? extends CompilationUnitTree> units = task.parse();
      task.analyze();
      diagnostics.getDiagnostics().forEach(TwinGenerator::refuseError);
      Map<Path, String> twins = new TreeMap<>();
      for (CompilationUnitTree unit : units) {
        addTwins(new Sources(Trees.instance(task), unit), twins);
      }
      return twins;
    }
  }

  private static void refuseError(Diagnostic<? extends JavaFileObject> diagnostic) {
    String message = diagnostic.getMessage(Locale.ROOT);
    boolean isExpected =
        (diagnostic.getCode().contains("cant.resolve") && NAMES_A_TWIN.matcher(message).find())
            || diagnostic.getCode().contains("invalid.permits.clause");
    if (diagnostic.getKind() == Diagnostic.Kind.ERROR && !isExpected) {
      throw new FormulaException(diagnostic.toString());
    }
  }

  private static void addTwins(Sources sources, Map<Path, String> twins) {
    for (Tree type : sources.file().getTypeDecls()) {
      TypeElement kernel = (TypeElement) sources.element(type);
      Optional<String> subject = Sources.annotation(kernel, "Twins");
      if (subject.isPresent()) {
        Path folder = Path.of(Sources.owner(kernel).toString().replace('.', '/'));
        for (boolean isVector : List.of(true, false)) {
          TwinClass twin = new TwinClass(sources, kernel, subject.get(), isVector);
          twins.put(folder.resolve(twin.name() + ".java"), twin.source());
        }
      }
    }
  }

  /** Leaves unchanged files alone, so that Maven need not compile them again. */
  private static void write(Map<Path, String> twins, Path root) throws IOException {
    Files.createDirectories(root);
    for (Path file : files(root, ".java")) {
      if (!twins.containsKey(root.relativize(file))) {
        Files.delete(file);
      }
    }
    for (Map.Entry<Path, String> twin : twins.entrySet()) {
      Path file = root.resolve(twin.getKey());
      if (!Files.exists(file) || !Files.readString(file).equals(twin.getValue())) {
        Files.createDirectories(file.getParent());
        Files.writeString(file, twin.getValue());
      }
    }
  }

  private static List<Path> files(Path root, String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
  }
}
