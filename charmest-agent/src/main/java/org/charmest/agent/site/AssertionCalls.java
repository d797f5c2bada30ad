package org.charmest.agent.site;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/** Tells which calls of a class are assertions. It loads no class, as that could change a test. */
public final class AssertionCalls {
  private static final int METHOD_REFERENCE = 10;
  private static final int MAX_SUPERCLASSES = 50;

  private final ClassLoader loader;
  private final Map<String, String> superclasses = new HashMap<>();

  AssertionCalls(ClassReader reader, ClassLoader loader) {
    this.loader = loader;
    superclasses.put(reader.getClassName(), String.valueOf(reader.getSuperName()));
  }

  /** Whether a class has an assertion, judged by its constants alone. */
  public static boolean occurIn(byte[] classFile, ClassLoader loader, boolean withKeyword) {
    String name = findName(classFile, withKeyword);
    if (name == null || name.equals(AssertionLibrary.KEYWORD_FLAG)) {
      return name != null;
    }
    ClassReader reader = new ClassReader(classFile);
    AssertionCalls calls = new AssertionCalls(reader, loader);
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int i = 1; i < reader.getItemCount(); i++) {
      int at = reader.getItem(i);
      if (at > 0 && reader.readByte(at - 1) == METHOD_REFERENCE) {
        String method = reader.readUTF8(reader.getItem(reader.readUnsignedShort(at + 2)), buffer);
        if (calls.libraryOf(reader.readClass(at, buffer), method) != null) {
          return true;
        }
      }
    }
    return false;
  }

  /** The library of a static method, which a test may inherit, as from {@code TestCase}. */
  @Nullable AssertionLibrary libraryOf(String owner, String method) {
    if (!AssertionLibrary.knows(method)) {
      return null;
    }
    String type = owner;
    for (int i = 0; i < MAX_SUPERCLASSES && !type.startsWith("java/"); i++) {
      AssertionLibrary library = AssertionLibrary.of(type, method);
      if (library != null) {
        return library;
      }
      type = superclassOf(type);
    }
    return null;
  }

  private String superclassOf(String type) {
    String parent = superclasses.get(type);
    if (parent == null) {
      try (InputStream in = loader.getResourceAsStream(type + ".class")) {
        parent = in == null ? "java/lang/Object" : new ClassReader(in).getSuperName();
      } catch (IOException unreadable) {
        parent = "java/lang/Object";
      }
      superclasses.put(type, parent);
    }
    return parent;
  }

  /**
   * The flag of {@code assert} statements, or else an assertion's name, among the constants. Every
   * class that is loaded comes through here, so this allocates almost nothing and needs no ASM.
   */
  private static @Nullable String findName(byte[] file, boolean withKeyword) {
    String found = null;
    int at = 10;
    for (int left = unsignedShort(file, 8) - 1; left > 0; left--) {
      switch (file[at]) {
        case 1 -> {
          int length = unsignedShort(file, at + 1);
          if (length >= "assertTrue".length() && startsLikeAssertion(file, at + 3)) {
            String text = new String(file, at + 3, length, ISO_8859_1);
            if (withKeyword && text.equals(AssertionLibrary.KEYWORD_FLAG)) {
              return text;
            }
            found = AssertionLibrary.knows(text) ? text : found;
          }
          at += 3 + length;
        }
        case 7, 8, 16, 19, 20 -> at += 3;
        case 15 -> at += 4;
        case 3, 4, 9, 10, 11, 12, 17, 18 -> at += 5;
        case 5, 6 -> {
          at += 9;
          left--; // A long or a double takes two places.
        }
        default -> throw new IllegalArgumentException("unknown kind of constant: " + file[at]);
      }
    }
    return found;
  }

  private static boolean startsLikeAssertion(byte[] file, int at) {
    return switch (file[at]) {
      case 'a' -> file[at + 1] == 's' && file[at + 5] == 't';
      case 'e' -> file[at + 1] == 'x' && file[at + 5] == 't';
      default -> file[at] == '$';
    };
  }

  private static int unsignedShort(byte[] file, int at) {
    return (file[at] & 0xFF) << 8 | (file[at + 1] & 0xFF);
  }
}
