package org.charmest.agent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.Arrays;
import java.util.List;
import org.charmest.agent.rewrite.AssertionTransformer;
import org.charmest.explain.Fact;
import org.charmest.explain.tested.TestedValues;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Classes, methods and sources that the agent must not use, or can use only in part. */
class LeftAloneTest {
  private static final ClassLoader LOADER = LeftAloneTest.class.getClassLoader();
  private static final String CALL = "void f() { int n = 1; assertTrue(n < 0 || n > 1); }";
  private static final List<Fact> FACTS =
      List.of(new Fact.ValueOf("n < 0 || n > 1", List.of(new Fact.Detail("n", "1"))));

  @TempDir Path folder;

  @Test
  void aClassWithoutAssertions() throws Exception {
    byte[] own = compile("static void assertTrue(boolean b) {} " + CALL);
    assertNull(transform(own, LOADER, "file:/classes/"));
  }

  @Test
  void assertStatementsInAJar() throws Exception {
    byte[] statement = compile("void f(int n) { assert n > 1; }");
    assertNotNull(transform(statement, LOADER, "file:/classes/"));
    assertNull(transform(statement, LOADER, "file:/library.jar"));
    assertNotNull(transform(compile(CALL), LOADER, "file:/tests.jar"));
  }

  @Test
  void aNewerOrBrokenClassFile() throws Exception {
    byte[] bytes = compile(CALL);
    for (int length = 0; length < bytes.length - 8; length += 7) {
      assertNull(transform(Arrays.copyOf(bytes, length), LOADER, "file:/classes/"));
    }
    bytes[7] = 120;
    assertNull(transform(bytes, LOADER, "file:/classes/"));
  }

  @Test
  void aLoaderThatCannotSeeTheAgent() throws Exception {
    try (var isolated = new URLClassLoader(new URL[0], null)) {
      assertNull(transform(compile(CALL), isolated, "file:/classes/"));
    }
  }

  @Test
  void onlyTheMethodThatWouldGrowTooLarge() throws Exception {
    String many = "assertTrue(n + n > 0);\n".repeat(1500);
    compile("void large() { int n = 1; " + many + "assertTrue(n < 0); }\n" + CALL);
    assertEquals(List.of(), factsOf("large", Programs.rewriting(folder)));
    assertEquals(FACTS, factsOf("f", Programs.rewriting(folder)));
  }

  @Test
  void notAMethodWhoseJumpsGrowTooLong() throws Exception {
    String many = "assertTrue(n + n > 0);\n".repeat(700);
    compile("void f() { for (int n = 1; n < 2; n++) {" + many + "assert n < 0 || n > 1; } }");
    assertEquals(FACTS, factsOf("f", Programs.rewriting(folder)));
  }

  @Test
  void anAssertionThatHoldsATryBlock() throws Exception {
    compile(
        """
        int n = 1;
        void f() {
          assertNull(new StringBuilder(switch (n) {
            default -> { try { yield 1 / n; } catch (RuntimeException e) { yield 2; } }
          }).append(n));
        }
        """);
    assertEquals(List.of(), factsOf("f", Programs.rewriting(folder)));
  }

  @Test
  void notAClassFileWithoutFrames() throws Exception {
    compile(CALL);
    assertEquals(FACTS, factsOf("f", Programs.rewriting(folder, LeftAloneTest::asJava5)));
  }

  @Test
  void aSourceThatIsNotWhatWasCompiled() throws Exception {
    compile(CALL);
    Path source = folder.resolve("A.java");
    FileTime saved = Files.getLastModifiedTime(source);
    Files.writeString(source, Files.readString(source).replace("n < 0", "other() < 0"));
    Files.setLastModifiedTime(source, saved);
    assertEquals(FACTS, factsOf("f", Programs.rewriting(folder)));
  }

  private static byte[] asJava5(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, ClassReader.SKIP_FRAMES);
    type.version = Opcodes.V1_5;
    ClassWriter writer = new ClassWriter(0);
    type.accept(writer);
    return writer.toByteArray();
  }

  private static List<Fact> factsOf(String method, ClassLoader loader) throws Exception {
    return TestedValues.attachedTo((AssertionError) Programs.thrownBy(loader, "A", method));
  }

  private byte[] compile(String members) throws Exception {
    String source = "import static org.junit.Assert.*;\npublic class A {\n" + members + "\n}";
    return Files.readAllBytes(Programs.compile(folder, "A", source, "-g").resolve("A.class"));
  }

  private static byte[] transform(byte[] bytes, ClassLoader loader, String origin)
      throws Exception {
    var source = new CodeSource(URI.create(origin).toURL(), (CodeSigner[]) null);
    var domain = new ProtectionDomain(source, null);
    return new AssertionTransformer().transform(loader, "A", null, domain, bytes);
  }
}
