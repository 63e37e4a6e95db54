package mmunit;

import java.io.*;
import java.net.*;
import java.nio.file.*;
import java.util.*;
import java.util.regex.*;
import java.util.stream.*;
import org.junit.platform.engine.*;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.*;
import org.junit.platform.launcher.core.*;

/**
 * Lists or runs cases with JUnit 5, and writes the report that execute/judges/unit-report.ts reads. A case is named
 * FILE::CLASS#METHOD. Starting the JVM takes far longer than a case, so one JVM runs many. Each gets a new class loader,
 * and so static fields of its own.
 */
public class RunCases implements TestExecutionListener {
  static final Path ROOT = Path.of("").toAbsolutePath(), REPORT = ROOT.resolve(".mm-report");
  static final Launcher LAUNCHER = LauncherFactory.create();
  static final PrintStream OUT = System.out, ERR = System.err;

  Throwable failure;
  boolean hasPassed;

  public static void main(String[] cases) throws Exception {
    if (cases[0].equals("--list")) list();
    else {
      List<Object> state = sharedState();
      for (String id : cases) {
        new RunCases().run(id);
        if (cases.length > 1) for (PrintStream stream : List.of(OUT, ERR)) stream.append("\0end of case\0").flush();
        if (!sharedState().equals(state)) break;
      }
    }
    Runtime.getRuntime().halt(0);
  }

  static void list() throws IOException {
    for (String file : Files.readAllLines(ROOT.resolve("mm-unit/test-sources"))) {
      String text = Files.readString(ROOT.resolve(file));
      Matcher inPackage = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)").matcher(text);
      String prefix = inPackage.find() ? inPackage.group(1) + "." : "";
      // A file may hold several classes, under any names. Nested ones are found through their outer class.
      for (Matcher name = Pattern.compile("\\bclass\\s+(\\w+)").matcher(text); name.find(); ) {
        String type = prefix + name.group(1);
        if (!Files.exists(ROOT.resolve("mm-unit/classes/" + type.replace('.', '/') + ".class"))) continue;
        TestPlan plan = LAUNCHER.discover(request(DiscoverySelectors.selectClass(type)));
        for (TestIdentifier root : plan.getRoots())
          for (TestIdentifier test : plan.getDescendants(root)) {
            if (!(test.getSource().orElse(null) instanceof MethodSource)) continue;
            MethodSource method = (MethodSource) test.getSource().get();
            String types = method.getMethodParameterTypes().isEmpty() ? "" : "(" + method.getMethodParameterTypes() + ")";
            report(file + "::" + method.getClassName() + "#" + method.getMethodName() + types, "listed", "");
          }
      }
    }
  }

  void run(String id) throws IOException {
    LAUNCHER.execute(request(DiscoverySelectors.selectMethod(id.substring(id.indexOf("::") + 2))), this);
    System.setOut(OUT);
    System.setErr(ERR);
    if (failure == null) report(id, hasPassed ? "passed" : "skipped", "");
    else report(id, "failed", describeFailure());
    OUT.flush();
  }

  /** A case with parameters finishes once for each, and passes if none fails. */
  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    hasPassed |= test.isTest() && result.getStatus() == TestExecutionResult.Status.SUCCESSFUL;
    if (failure == null && result.getStatus() == TestExecutionResult.Status.FAILED)
      failure = result.getThrowable().orElseGet(AssertionError::new);
  }

  /** An exception is printed as the JVM would print it, for the grader to find the student's line. */
  String describeFailure() {
    List<StackTraceElement> own = Arrays.stream(failure.getStackTrace())
        .filter(frame -> frame.getModuleName() == null && !frame.getClassName().matches("(org\\.junit|mmunit)\\..*"))
        .limit(10).collect(Collectors.toList());
    String place = own.isEmpty() ? "" : own.get(0).getFileName() + ":" + own.get(0).getLineNumber() + ": ";
    if (failure instanceof org.opentest4j.AssertionFailedError) return place + failure.getMessage();
    ERR.println("Exception in thread \"main\" " + failure);
    for (StackTraceElement frame : own) ERR.println("\tat " + frame);
    return place + failure;
  }

  static LauncherDiscoveryRequest request(DiscoverySelector selector) throws IOException {
    List<URL> path = new ArrayList<>();
    for (String folder : List.of("mm-unit/classes", "src/test/resources", "src/main/resources"))
      path.add(ROOT.resolve(folder).toUri().toURL());
    Thread.currentThread().setContextClassLoader(new URLClassLoader(path.toArray(new URL[0])));
    return LauncherDiscoveryRequestBuilder.request().selectors(selector).build();
  }

  /** What one case could leave for the next. If it changes, the remaining cases get a new JVM. */
  static List<Object> sharedState() throws IOException {
    Map<Path, Long> changed = new HashMap<>();
    for (Path top : ROOT.equals(Path.of("/box/work")) ? List.of(ROOT.getParent(), Path.of("/tmp")) : List.of(ROOT.getParent()))
      try (Stream<Path> paths = Files.walk(top)) {
        paths.filter(path -> !path.equals(REPORT))
            .forEach(path -> changed.put(path, Files.isDirectory(path) ? 0 : path.toFile().lastModified()));
      }
    // The JDK sets user.timezone by itself when it is first needed.
    TimeZone zone = TimeZone.getDefault();
    return List.of(changed, zone, Locale.getDefault(), Thread.activeCount(), Thread.currentThread().isInterrupted(),
        System.in, new HashMap<>(System.getProperties()));
  }

  static void report(String id, String status, String message) throws IOException {
    String line = "{\"case\":" + json(id) + ",\"status\":\"" + status + "\",\"message\":" + json(message) + "}\n";
    try (OutputStream file = new FileOutputStream(REPORT.toFile(), true)) {
      file.write(line.getBytes());
    }
  }

  static String json(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char c : text.substring(0, Math.min(text.length(), 4000)).toCharArray())
      quoted.append(c < ' ' || c > '~' || c == '"' || c == '\\' ? String.format("\\u%04x", (int) c) : c);
    return quoted + "\"";
  }
}
