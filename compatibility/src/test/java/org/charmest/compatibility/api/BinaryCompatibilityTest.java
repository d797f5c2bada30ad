package org.charmest.compatibility.api;

import static japicmp.model.SyntheticModifier.SYNTHETIC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.charmest.compatibility.Jars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BinaryCompatibilityTest {
  @Test
  void japicmpFindsNothingThatBreaksCodeWrittenForHamcrest3(@TempDir Path folder) {
    assertEquals(List.of(), breakingChanges(Jars.HAMCREST_3, asJar(Jars.CHARMEST, folder)));
  }

  @Test
  void theSameCheckFindsWhatHamcrest3BrokeOf13() {
    List<String> changes = breakingChanges(Jars.CORE_1_3, Jars.HAMCREST_3);

    assertTrue(changes.contains("org.hamcrest.Factory: CLASS_REMOVED"), changes::toString);
    assertTrue(changes.contains("org.hamcrest.core.Is.is: METHOD_REMOVED"), changes::toString);
  }

  private static List<String> breakingChanges(Path before, Path after) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    List<String> changes = new ArrayList<>();
    for (JApiClass type :
        new JarArchiveComparator(options)
            .compare(
                new JApiCmpArchive(before.toFile(), "before"),
                new JApiCmpArchive(after.toFile(), "after"))) {
      if (type.getChangeStatus() == JApiChangeStatus.NEW) {
        continue; // No old code uses it, and on Java 21 japicmp finds fault with every new List.
      }
      String name = type.getFullyQualifiedName();
      collect(name, type, changes);
      collect(name + " superclass", type.getSuperclass(), changes);
      type.getInterfaces().forEach(each -> collect(name + " interface", each, changes));
      // Java 8 gave a private constructor a synthetic twin, which no source can call.
      type.getConstructors().stream()
          .filter(each -> each.getSyntheticModifier().getOldModifier().orElse(null) != SYNTHETIC)
          .forEach(each -> collect(name + " constructor", each, changes));
      type.getMethods().forEach(each -> collect(name + "." + each.getName(), each, changes));
      type.getFields().forEach(each -> collect(name + "." + each.getName(), each, changes));
    }
    return changes;
  }

  private static void collect(String name, JApiCompatibility element, List<String> changes) {
    for (JApiCompatibilityChange change : element.getCompatibilityChanges()) {
      if (!change.isBinaryCompatible() || !change.isSourceCompatible()) {
        changes.add(name + ": " + change.getType());
      }
    }
  }

  private static Path asJar(Path classes, Path folder) {
    if (!Files.isDirectory(classes)) {
      return classes;
    }
    Path jar = folder.resolve("charmest-core.jar");
    ToolProvider tool = ToolProvider.findFirst("jar").orElseThrow();
    assertEquals(
        0, tool.run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), "org"));
    return jar;
  }
}
