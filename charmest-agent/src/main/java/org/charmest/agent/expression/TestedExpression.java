package org.charmest.agent.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.charmest.agent.expression.Term.Kind;
import org.charmest.agent.site.AssertionLibrary;
import org.charmest.agent.site.AssertionSite;
import org.charmest.agent.site.DebugLog;
import org.charmest.agent.site.NotUnderstood;
import org.charmest.agent.site.TestedOperand;
import org.charmest.internal.source.JavaSource;
import org.charmest.internal.source.SourceCall;
import org.charmest.internal.source.TokenRange;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * One tested argument, ready to be filled with values.
 *
 * @param text the whole expression; empty for a constant, a bare name, or one that is not known
 * @param parts its parts, each before those inside it, without constants
 * @param place where the value of the whole is recorded, or -1
 * @param fromSource whether the labels are the source's own text
 */
public record TestedExpression(
    String text, List<ExpressionPart> parts, int place, boolean fromSource) {

  /** The JDK's methods that only wrap their arguments, such as {@code List.of}. */
  private static final Pattern FACTORY =
      Pattern.compile("of([A-Z].*)?|asList|valueOf|entry|(singleton|empty).*");

  /**
   * The tested arguments of an assertion.
   *
   * @param evaluated the assertion itself, or the result of its lambda
   * @param owner the class that holds it
   */
  public static List<TestedExpression> of(
      AssertionSite assertion, AssertionSite evaluated, Type owner, Optional<JavaSource> source) {
    List<Term> terms = new ArrayList<>();
    for (TestedOperand operand : evaluated.operands()) {
      terms.add(decode(evaluated, operand, owner));
    }
    List<TokenRange> written =
        source.isPresent() ? align(terms, candidates(assertion, source.get())) : null;
    TermPrinter printer = new TermPrinter(MemberTerms.simpleName(owner));
    List<TestedExpression> expressions = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      Term whole = terms.get(i);
      while (whole.kind == Kind.CONVERSION) {
        whole = whole.operand(0);
      }
      List<ExpressionPart> parts = new ArrayList<>();
      TestedOperand operand = evaluated.operands().get(i);
      int place = operand.isObject() ? evaluated.placeOf(operand) : -1;
      String text = "";
      if (!isConstant(whole) && !isBareName(whole)) {
        text = written == null ? printer.print(whole) : written.get(i).text();
        new PartCollector(printer, written != null, parts).addInside(withoutTest(whole), place);
      }
      expressions.add(new TestedExpression(text, parts, place, written != null));
    }
    return expressions;
  }

  private static Term decode(AssertionSite site, TestedOperand operand, Type owner) {
    try {
      return BytecodeDecoder.decode(site, operand);
    } catch (NotUnderstood e) {
      String place = owner.getClassName() + ", line " + site.line();
      DebugLog.leftAlone("the values in " + place + ",", e.getMessage());
      return Term.of(Kind.OTHER, "");
    }
  }

  /** The tested arguments of each assertion on the line that may be this one. */
  private static List<List<TokenRange>> candidates(AssertionSite site, JavaSource source) {
    if (site.library() == AssertionLibrary.KEYWORD) {
      return source.assertConditions(site.line()).stream().map(List::of).toList();
    }
    MethodInsnNode method = (MethodInsnNode) site.code().get(site.end());
    List<List<TokenRange>> candidates = new ArrayList<>();
    for (SourceCall call : source.calls(method.name, site.line())) {
      if (call.arguments().size() == Type.getArgumentCount(method.desc)) {
        candidates.add(
            site.operands().stream()
                .map(operand -> call.arguments().get(operand.argument()))
                .map(argument -> site.lambda() == null ? argument : argument.withoutLambdaHead())
                .toList());
      }
    }
    return candidates;
  }

  /** Labels the terms from the one candidate that agrees with them. Null if there is none. */
  private static @Nullable List<TokenRange> align(
      List<Term> terms, List<List<TokenRange>> candidates) {
    List<TokenRange> found = null;
    SourceAlignment chosen = new SourceAlignment();
    for (List<TokenRange> candidate : candidates) {
      SourceAlignment alignment = new SourceAlignment();
      boolean agrees = true;
      for (int i = 0; agrees && i < terms.size(); i++) {
        TokenRange written = candidate.get(i);
        agrees =
            !written.text().isEmpty()
                && !written.get(0).is("{")
                && alignment.align(terms.get(i), SourceParser.parse(written));
      }
      if (agrees && found != null && !texts(found).equals(texts(candidate))) {
        return null;
      } else if (agrees) {
        found = candidate;
        chosen = alignment;
      }
    }
    chosen.apply();
    return found;
  }

  private static List<String> texts(List<TokenRange> arguments) {
    return arguments.stream().map(TokenRange::text).toList();
  }

  /** An {@code assert} tests its value where a call would pass it, and it is known to be false. */
  private static Term withoutTest(Term whole) {
    boolean isPlainTest =
        whole.kind == Kind.COMPARISON
            && whole.name.equals("!=")
            && whole.operands.size() == 1
            && whole.operand(0).type.getSort() == Type.BOOLEAN
            && whole.operand(0).text.equals(whole.text);
    return isPlainTest ? whole.operand(0) : whole;
  }

  private static boolean isBareName(Term term) {
    if (term.kind == Kind.FIELD && term.operand(0).kind == Kind.IMPLICIT) {
      return MemberTerms.hasNoLowerCase(term.name) || isOnlyNamed(term);
    }
    return term.kind == Kind.VARIABLE && isOnlyNamed(term);
  }

  /** The source may say more than the bytecode's term does, as in {@code count++}. */
  private static boolean isOnlyNamed(Term term) {
    return term.text.chars().allMatch(Character::isJavaIdentifierPart);
  }

  /** Whether the value can be read off the text. */
  private static boolean isConstant(Term term) {
    return switch (term.kind) {
      case CONSTANT, IMPLICIT -> true;
      case VARIABLE, FIELD, OTHER -> false;
      case CALL -> isFactory(term) && allConstant(term.operands);
      default -> allConstant(term.operands);
    };
  }

  private static boolean allConstant(List<Term> terms) {
    return terms.stream().allMatch(TestedExpression::isConstant);
  }

  private static boolean isFactory(Term call) {
    Term receiver = call.operand(0);
    return receiver.kind == Kind.IMPLICIT
        && !receiver.name.equals("this")
        && receiver.type.getInternalName().startsWith("java/")
        && FACTORY.matcher(call.name).matches();
  }

  private record PartCollector(TermPrinter printer, boolean fromSource, List<ExpressionPart> into) {
    void addInside(Term term, int place) {
      for (Term operand : term.operands) {
        boolean isReceiver = operand == term.operand(0);
        boolean shown =
            operand.place >= 0
                && operand.kind != Kind.CONVERSION
                && !isConstant(operand)
                && !(fromSource && operand.text.isEmpty() && holdsUnnamed(operand));
        if (shown) {
          into.add(
              new ExpressionPart(
                  printer.print(operand),
                  operand.place,
                  operand.type,
                  isReceiver ? place : -1,
                  term.kind == Kind.INSTANCEOF));
        }
        addInside(operand, operand.place);
      }
    }

    private static boolean holdsUnnamed(Term term) {
      return (MemberTerms.isUnnamed(term) && term.text.isEmpty())
          || term.operands.stream().anyMatch(PartCollector::holdsUnnamed);
    }
  }
}
