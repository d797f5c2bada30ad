package org.charmest.agent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.charmest.explain.Fact;
import org.charmest.explain.tested.TestedValues;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.opentest4j.AssertionFailedError;

/** What the agent promises not to change, tried on the methods of {@code Promises.java.txt}. */
class UnchangedTestsTest {
  @TempDir static Path folder;
  private static ClassLoader loader;

  @BeforeAll
  static void compile() throws Exception {
    Programs.compile(folder, "Promises", Programs.resource("Promises.java.txt"), "-g");
    loader = Programs.rewriting(folder);
  }

  private static Throwable thrownBy(String method) throws Exception {
    return Programs.thrownBy(loader, "Promises", method);
  }

  @ParameterizedTest
  @ValueSource(strings = {"touchesNoValue", "keepsNoValue", "matcherAsserts"})
  void passes(String method) throws Exception {
    assertNull(thrownBy(method));
  }

  @Test
  void anErrorKeepsItsClassAndMessageAndGainsOneSuppressedThrowable() throws Exception {
    Throwable error = thrownBy("fails");
    assertEquals(AssertionFailedError.class, error.getClass());
    assertEquals("why ==> expected: <2> but was: <3>", error.getMessage());
    assertEquals(1, error.getSuppressed().length);
    assertEquals(0, error.getSuppressed()[0].getStackTrace().length);
    assertEquals(
        List.of("in this assertion", "", "  value of: count + 2", "    count = 1"),
        error.getSuppressed()[0].toString().lines().toList());
  }

  @Test
  void anErrorFromAnArgumentGainsNothing() throws Exception {
    Throwable error = thrownBy("argumentFails");
    assertEquals("prepared", error.getMessage());
    assertEquals(0, error.getSuppressed().length);
  }

  @Test
  void aSerializedErrorNeedsNoClassOfTheAgent() throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(thrownBy("fails"));
    }
    assertEquals(-1, bytes.toString(StandardCharsets.ISO_8859_1).indexOf("AssertionValues"));
    var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()));
    assertTrue(((Throwable) in.readObject()).getSuppressed()[0].getMessage().contains("count = 1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"unprintable", "selfChecking"})
  void aBrokenToStringDoesNotReplaceTheError(String method) throws Exception {
    Throwable error = thrownBy(method);
    assertEquals("expected: <2> but was: <1>", error.getMessage());
    assertInstanceOf(Fact.ValueOf.class, TestedValues.attachedTo(error).get(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"inConstructor", "inInterface"})
  void worksInConstructorsAndInterfaces(String method) throws Exception {
    assertEquals(
        List.of(new Fact.ValueOf("text.isEmpty()", List.of(new Fact.Detail("text", "\"a\"")))),
        TestedValues.attachedTo(thrownBy(method)));
  }

  @Test
  void eachRunOfARecursiveAssertionHasItsOwnValues() throws Exception {
    var values = (Fact.ValueOf) TestedValues.attachedTo(thrownBy("recurses")).get(0);
    assertEquals(
        List.of("depth=3", "check(depth - 1) + 1=3", "check(depth - 1)=2", "depth - 1=2"),
        values.parts().stream().map(part -> part.key() + "=" + part.value()).toList());
  }

  @Test
  void classicMessagesGainNothing() throws Exception {
    System.setProperty("charmest.messages", "classic");
    try {
      assertEquals(0, thrownBy("fails").getSuppressed().length);
    } finally {
      System.clearProperty("charmest.messages");
    }
  }

  @Test
  void reflectionSeesTheSameMembers() throws Exception {
    assertEquals(members(Programs.plain(folder)), members(loader));
  }

  private static List<String> members(ClassLoader from) throws ClassNotFoundException {
    Class<?> type = from.loadClass("Promises");
    return Stream.of(type.getDeclaredMethods(), type.getDeclaredFields(), type.getDeclaredClasses())
        .flatMap(Stream::of)
        .map(Object::toString)
        .sorted()
        .toList();
  }
}
