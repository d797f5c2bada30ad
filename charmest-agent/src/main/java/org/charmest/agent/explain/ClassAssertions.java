package org.charmest.agent.explain;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.charmest.agent.expression.TestedExpression;
import org.charmest.agent.site.AssertionLibrary;
import org.charmest.agent.site.AssertionSite;
import org.charmest.agent.site.OriginalClasses;
import org.charmest.agent.site.SiteFinder;
import org.charmest.internal.source.ClassSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;

/** What the failed assertions of one class test. Each is worked out once, when it first fails. */
final class ClassAssertions {
  private static final ClassValue<ClassAssertions> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected ClassAssertions computeValue(Class<?> type) {
          return new ClassAssertions(type);
        }
      };

  /**
   * An assertion, with nothing left of its bytecode.
   *
   * @param method the name of the method that holds it; empty if another class does
   * @param line the line of its call
   * @param tested what it tests, the actual value first
   * @param inLambda whether the values are those of its lambda
   */
  record Assertion(
      String method,
      int line,
      List<TestedExpression> tested,
      boolean inLambda,
      boolean wantsEqual,
      boolean isExpectation) {}

  private final Class<?> type;
  private final Map<List<Integer>, Assertion> known = new ConcurrentHashMap<>();

  private ClassAssertions(Class<?> type) {
    this.type = type;
  }

  /** The assertion that was recorded, if {@code type} holds it. */
  static Assertion of(Class<?> type, Recording recording) {
    Recording lambda = recording.lambda;
    int result =
        lambda != null && lambda.classNumber == recording.classNumber ? lambda.siteNumber : -1;
    ClassAssertions assertions = OF_CLASS.get(type);
    return assertions.known.computeIfAbsent(
        List.of(recording.classNumber, recording.siteNumber, result),
        key -> assertions.read(recording.classNumber, recording.siteNumber, result));
  }

  private Assertion read(int classNumber, int siteNumber, int resultNumber) {
    ClassLoader loader = type.getClassLoader();
    ClassReader reader = new ClassReader(OriginalClasses.get(loader, classNumber));
    Type owner = Type.getType(type);
    if (!reader.getClassName().equals(owner.getInternalName())) {
      return new Assertion("", 0, List.of(), false, false, false);
    }
    SiteFinder finder = new SiteFinder(reader, loader);
    AssertionSite site = finder.sites().get(siteNumber);
    AssertionSite evaluated = resultNumber < 0 ? site : finder.sites().get(resultNumber);
    boolean inLambda = evaluated.code().method() == site.lambda();
    List<TestedExpression> tested = List.of();
    if (inLambda || site.lambda() == null) {
      var source = ClassSource.of(type).read(finder.type().sourceFile);
      tested = TestedExpression.of(site, inLambda ? evaluated : site, owner, source);
    }
    if (tested.size() == 2 && site.library() != AssertionLibrary.TESTNG) {
      tested = List.of(tested.get(1), tested.get(0));
    }
    return new Assertion(
        site.code().method().name,
        site.line(),
        tested,
        inLambda,
        site.wantsEqualObjects(),
        site.library() == AssertionLibrary.EXPECTATION);
  }
}
