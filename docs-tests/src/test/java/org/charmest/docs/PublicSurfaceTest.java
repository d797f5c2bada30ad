package org.charmest.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is exported stays for good, so a change to it must be a deliberate one. */
class PublicSurfaceTest {
  private static final Path LISTING = Snippet.ROOT.resolve("config/public-api.txt");

  @Test
  void theListingHoldsEveryExportedTypeAndMember() throws Exception {
    List<String> lines = new ArrayList<>();
    for (String module : List.of("charmest-core", "charmest-test", "charmest-data")) {
      for (Class<?> type : exportedTypes(module)) {
        // Newer JDKs print "sealed" and Java 17 does not.
        lines.add(type.toGenericString().replaceFirst("(non-)?sealed ", ""));
        members(type).map(PublicSurfaceTest::signature).sorted().forEach(lines::add);
      }
    }
    if (Boolean.getBoolean("api.rewrite")) {
      Files.writeString(LISTING, String.join("\n", lines) + "\n");
    }

    assertEquals(
        Snippet.read(LISTING),
        String.join("\n", lines) + "\n",
        "Remove nothing that was released. To record additions, run mvn verify -Dapi.rewrite=true");
  }

  /** Hamcrest's packages are left out: the compatibility module holds them to Hamcrest's jars. */
  private static List<Class<?>> exportedTypes(String folder)
      throws IOException, ClassNotFoundException {
    ModuleReference module =
        ModuleFinder.of(Snippet.ROOT.resolve(folder).resolve("target/classes"))
            .findAll()
            .iterator()
            .next();
    Set<String> packages =
        module.descriptor().exports().stream()
            .filter(export -> !export.isQualified() && export.source().startsWith("org.charmest"))
            .map(ModuleDescriptor.Exports::source)
            .collect(Collectors.toSet());
    List<Class<?>> types = new ArrayList<>();
    try (ModuleReader reader = module.open()) {
      for (String file : reader.list().filter(name -> name.endsWith(".class")).sorted().toList()) {
        String name = file.replaceFirst("\\.class$", "").replace('/', '.');
        if (packages.contains(name.replaceFirst("\\.[^.]*$", ""))) {
          types.add(Class.forName(name, false, PublicSurfaceTest.class.getClassLoader()));
        }
      }
    }
    return types.stream().filter(PublicSurfaceTest::isVisible).toList();
  }

  private static boolean isVisible(Class<?> type) {
    return type == null || (isOpen(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static boolean isOpen(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static Stream<Member> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> isOpen(member.getModifiers()) && !member.isSynthetic());
  }

  private static String signature(Member member) {
    String text =
        member instanceof Executable executable
            ? executable.toGenericString()
            : ((Field) member).toGenericString();
    return "  "
        + text.replace(member.getDeclaringClass().getName() + ".", "")
            .replaceAll("\\b(?:[a-z0-9]+\\.)+(?=[A-Z])|public |synchronized ", "");
  }
}
