package org.charmest.compatibility.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The release guard reports each kind of break, and no harmless change. */
class BreakingChangesTest {
  /** Each row: the change | the old source | the new source | part of the report, or "fine". */
  private static final String CHANGES =
      """
      class removed | class A {} | class B {} | no longer is of the kind CLASS
      class hidden | class A { public static class N {} } | class A { static class N {} } | not public
      class made final | class A {} | final class A {} | cannot inherit from final
      class made abstract | class A {} | abstract class A {} | cannot be instantiated
      class made an interface | abstract class A {} | interface A {} | kind CLASS
      interface sealed | interface A {} | sealed interface A { record R() implements A {} } | sealed
      supertype dropped | class A implements Cloneable {} | class A {} | incompatible types
      type parameter added | class A<T> {} | class A<T, U> {} | wrong number of type arguments
      type bound narrowed | class A<T> {} | class A<T extends Number> {} | not within bounds
      constructor removed | class A {} | class A { public A(int a) {} } | no longer links
      method removed | interface A { void m(); } | interface A {} | no longer links
      method protected | class A { public void m() {} } | class A { protected void m() {} } | links
      method public | class A { protected void m() {} } | class A { public void m() {} } | weaker
      method made final | class A { public void m() {} } | class A { public final void m() {} } | final
      method made static | class A { public void m() {} } | class A { public static void m() {} } | links
      parameter widened | interface A { static void m(int a) {} } | interface A { static void m(long a) {} } | links
      result narrowed | interface A { Object m(); } | interface A { String m(); } | no longer links
      generic result | interface A { List<String> m(); } | interface A { List<?> m(); } | incompatible
      generic parameter | interface A { static void m(List<?> a) {} } \
      | interface A { static void m(List<String> a) {} } | incompatible types
      generic parameter of an open method | interface A { void m(List<String> a); } \
      | interface A { void m(List<?> a); } | no longer compiles
      method's type parameters | interface A { static <T> void m(T a) {} } \
      | interface A { static <T, U> void m(T a) {} } | wrong number of type arguments
      varargs lost | interface A { static void m(int... a) {} } | interface A { static void m(int[] a) {} } | applied
      abstract method added | interface A {} | interface A { void m(); } | does not override
      abstract method in a class | abstract class A {} | abstract class A { abstract void m(); } | does not override
      default lost | interface A { default void m() {} } | interface A { void m(); } | does not override
      exception added | interface A { void m(); } | interface A { void m() throws Exception; } | unreported
      exception removed | interface A { static void m() throws IOException {} } \
      | interface A { static void m() {} } | never thrown
      field made final | class A { public int f; } | class A { public final int f = 1; } | final
      field retyped | class A { public final long f = "".length(); } \
      | class A { public final int f = "".length(); } | no longer links
      constant changed | interface A { int F = 1; } | interface A { int F = 2; } | constant F=1
      enum constant added | enum A { X } | enum A { X, Y } | does not cover
      enum constant removed | enum A { X, Y } | enum A { X } | no longer links
      component added | record A(int a) {} | record A(int a, int b) { public A(int a) { this(a, 0); } } | components
      subtype added | sealed interface A { record R() implements A {} } \
      | sealed interface A { record R() implements A {} record S() implements A {} } | permits exactly
      element added | @interface A {} | @interface A { int n(); } | needs only the elements
      target narrowed | @interface A {} | @Target(ElementType.TYPE) @interface A {} | applies to METHOD
      overload for a lambda | interface A { static void m(Function<String, String> f) {} } \
      | interface A { static void m(Function<String, String> f) {} static void m(Predicate<String> f) {} } | ambiguous
      overload for null | interface A { static void m(@Nullable String a) {} } \
      | interface A { static void m(String a) {} static void m(Integer a) {} } | ambiguous
      overloads for a value | interface A { static void m(Object a) {} } \
      | interface A { static void m(Object a) {} static void m(CharSequence a) {} static void m(Comparable<?> a) {} } \
      | ambiguous
      overload for no varargs | class A { public A(int... a) {} } \
      | class A { public A(int... a) {} public A(String... a) {} } | ambiguous
      overload with another result | interface A { static int m(Object a) { return 0; } } \
      | interface A { static int m(Object a) { return 0; } static void m(String a) {} } | incompatible
      static import clash | class A { public static void m() {} } public class B {} \
      | class A { public static void m() {} } public class B { public static void m() {} } | ambiguous
      class import clash | class A {} | class A {} public class Optional {} | ambiguous
      method added | class A {} | class A { public void m() {} } | fine
      default method added | interface A {} | interface A { default void m() {} } | fine
      abstract method added to a sealed type | sealed interface A { record R(int n) implements A {} } \
      | sealed interface A { int n(); record R(int n) implements A {} } | fine
      overload that null never reached | interface A { static void m(String a) {} } \
      | interface A { static void m(String a) {} static void m(Integer a) {} } | fine
      method moved up | class A { public void m() {} } | class A extends B {} class B { public void m() {} } | fine
      hidden parent renamed | class A extends B {} class B { public void m() {} } \
      | class A extends C {} class C { public void m() {} } | fine
      generics widened | interface A { static void m(List<String> a) {} } | interface A { static void m(List<?> a) {} } | fine
      unchecked exception | interface A { void m(); } | interface A { void m() throws Error; } | fine
      element with a default | @interface A {} | @interface A { int n() default 0; } | fine
      """;

  private static final String PRELUDE =
      """
      package change%d; import java.io.*; import java.lang.annotation.*; import java.util.*;
      import java.util.function.*; @Target(ElementType.TYPE_USE)
      @Retention(RetentionPolicy.RUNTIME) @interface Nullable {} public %s""";

  /** All rows are compiled at once, each with a package and a method name of its own. */
  @TestFactory
  Stream<DynamicTest> eachChange(@TempDir Path folder) throws IOException {
    List<String[]> rows = CHANGES.lines().map(row -> row.split(" \\| ")).toList();
    List<String> packages = IntStream.range(0, rows.size()).mapToObj(n -> "change" + n).toList();
    Path before = compile(rows, 1, folder.resolve("before"));
    Path after = compile(rows, 2, folder.resolve("after"));

    List<String> breaks = new ArrayList<>();
    try (URLClassLoader oldClasses = new URLClassLoader(new URL[] {before.toUri().toURL()});
        URLClassLoader newClasses = new URLClassLoader(new URL[] {after.toUri().toURL()})) {
      String listing = ApiListing.write(new Api(packages, List.of(before), List.of()), oldClasses);
      Api released = ApiListing.read(listing, List.of(folder));
      breaks.addAll(BreakingChanges.inLinking(released, newClasses));
      breaks.addAll(
          BreakingChanges.inCompiling(released, new Api(packages, List.of(after), List.of())));
    }
    return IntStream.range(0, rows.size())
        .mapToObj(
            index -> {
              String start = packages.get(index) + ".";
              String report = breaks.stream().filter(b -> b.startsWith(start)).toList().toString();
              return dynamicTest(rows.get(index)[0], () -> check(rows.get(index)[3], report));
            });
  }

  private static void check(String expected, String report) {
    if (expected.equals("fine")) {
      assertEquals("[]", report);
    } else {
      assertTrue(report.contains(expected), report);
    }
  }

  private static Path compile(List<String[]> rows, int column, Path folder) throws IOException {
    List<Api.Text> sources =
        IntStream.range(0, rows.size())
            .mapToObj(n -> PRELUDE.formatted(n, rows.get(n)[column]).replace(" m(", " m" + n + "("))
            .map(Api.Text::new)
            .toList();
    List<String> options = List.of("-proc:none", "-d", Files.createDirectory(folder).toString());
    assertTrue(
        ToolProvider.getSystemJavaCompiler()
            .getTask(null, null, null, options, null, sources)
            .call());
    return folder;
  }
}
