package check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.charmest.agent.rewrite.ClassRewriter;
import org.charmest.agent.site.AssertionCalls;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedJarsTest {
  private static final List<File> CLASS_PATH =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .map(File::new)
          .toList();

  @ParameterizedTest
  @CsvSource({
    "guava-testlib-.*, 150",
    "commons-lang3-.*-tests.jar, 290",
    "kafka-clients-.*-test.jar, 410",
    "reactive-streams-tck-.*, 8",
    "ktor-.*, 290",
    "kotlinx-coroutines-.*, 40",
    "CodeNarc-.*, 270"
  })
  void everyRewrittenClassPassesTheVerifier(String name, int atLeast) throws Exception {
    List<File> jars = CLASS_PATH.stream().filter(file -> file.getName().matches(name)).toList();
    List<String> unverified = new ArrayList<>();
    try (RewritingLoader loader = new RewritingLoader(jars)) {
      for (String type : loader.rewritten.keySet()) {
        try {
          loader.loadClass(type).getDeclaredConstructors(); // Links it, and runs none of its code.
        } catch (NoClassDefFoundError missing) {
          unverified.add(type + " needs " + missing.getMessage());
        }
      }
      System.out.println(name + ": " + loader.rewritten.size() + " classes rewritten");
      assertEquals(List.of(), unverified);
      assertTrue(loader.rewritten.size() >= atLeast);
    }
  }

  /** Loads the whole class path afresh, with the classes of some jars rewritten. */
  private static final class RewritingLoader extends URLClassLoader {
    final Map<String, byte[]> rewritten = new TreeMap<>();

    RewritingLoader(List<File> jars) throws IOException {
      super(new URL[0], ClassLoader.getPlatformClassLoader());
      for (File file : CLASS_PATH) {
        addURL(file.toURI().toURL());
      }
      for (File jar : jars) {
        rewriteAll(jar);
      }
    }

    private void rewriteAll(File jar) throws IOException {
      try (ZipFile zip = new ZipFile(jar)) {
        for (ZipEntry entry : Collections.list(zip.entries())) {
          if (entry.getName().endsWith(".class")) {
            rewrite(entry.getName(), MoreAssertions.in(zip.getInputStream(entry).readAllBytes()));
          }
        }
      }
    }

    private void rewrite(String file, byte[] original) {
      if (AssertionCalls.occurIn(original, this, true)) {
        byte[] bytes = ClassRewriter.rewrite(original, this, true);
        if (bytes != null) {
          rewritten.put(file.substring(0, file.lastIndexOf('.')).replace('/', '.'), bytes);
        }
      }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] bytes = rewritten.get(name);
      return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
    }
  }
}
