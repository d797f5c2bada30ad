package org.charmest.runner.session;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.charmest.runner.Folder;
import org.charmest.runner.cli.SessionOptions;
import org.charmest.test.report.TestId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class SessionTest implements RunListener {
  private final Map<String, String> ids = new TreeMap<>();
  private final List<Object> project = new ArrayList<>();

  @Test
  void runsChosenTestsAndClasses(@TempDir Path temporary) throws Exception {
    Folder folder = new Folder(temporary.toRealPath().resolve("shop"));
    folder.test("A.java", "class A { @Test void a1() {} @Test void a2() {} }");
    folder.test("B.java", "class B { @Test void b1() {} @Nested class In { @Test void b2() {} } }");
    folder.test(
        "S.java",
        "class S { public static void main(String[] x) { test(\"S\", \"s1\", () -> {}); test(\"S\", \"s2\", () -> {}); } }");
    SessionOptions options =
        CommandLine.populateCommand(
            new SessionOptions(), folder.toString(), "--jvm-arg=-XX:TieredStopAtLevel=1");

    try (Session session = Session.open(options.settings())) {
      session.run(Selection.ALL, this);
      Selection chosen =
          Selection.of(List.of(ids.get("a2"), Selection.classOf(ids.get("b2")), ids.get("s2")));
      ids.clear();
      assertEquals(0, session.run(chosen, this).exitStatus());
    }

    assertEquals(List.of("a2", "b1", "b2", "s2"), List.copyOf(ids.keySet()));
    assertEquals(List.of("shop", List.of(folder.path())), project.subList(0, 2));
  }

  @Override
  public void projectFound(String name, List<Path> sourceRoots) {
    project.addAll(List.of(name, sourceRoots));
  }

  @Override
  public void testIdentified(TestId test, String id) {
    ids.put(test.name().replace("()", ""), id);
  }
}
