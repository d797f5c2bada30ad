package shop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

class BundleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          charmest-core.jar       | Import-Package: org.hamcrest;version="[3.0,4)",org.charmest
          charmest-core-java8.jar | Require-Bundle: org.hamcrest;bundle-version="2.2.0"
          """)
  void aBundleThatAsksForHamcrestGetsCharmest(String jar, String header, @TempDir Path storage)
      throws Exception {
    Framework framework =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    "org.osgi.framework.storage",
                    storage.toString(),
                    "osgi.compatibility.bootdelegation",
                    "false"));
    framework.start();
    try {
      BundleContext context = framework.getBundleContext();
      Bundle core = context.installBundle(Path.of("target/dependency", jar).toUri().toString());
      Bundle client = context.installBundle("client", clientBundle(header));
      client.start();

      assertSame(core, FrameworkUtil.getBundle(client.loadClass("org.hamcrest.Matcher")));
      Object code = client.loadClass("shop.Client").getConstructor().newInstance();
      String message = (String) ((Callable<?>) code).call();
      assertTrue(message.contains("Long"), message);
    } finally {
      framework.stop();
      framework.waitForStop(0);
    }
  }

  private static InputStream clientBundle(String header) throws IOException {
    String text =
        "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: shop\n%s\n"
            .formatted(header);
    Manifest manifest = new Manifest(new ByteArrayInputStream(text.getBytes(UTF_8)));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest);
        InputStream code = Client.class.getResourceAsStream("Client.class")) {
      jar.putNextEntry(new JarEntry("shop/Client.class"));
      code.transferTo(jar);
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }
}
