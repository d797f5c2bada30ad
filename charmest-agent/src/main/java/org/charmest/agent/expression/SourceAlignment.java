package org.charmest.agent.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.charmest.agent.expression.Term.Kind;
import org.objectweb.asm.Type;

/**
 * Pairs each term of compiled code with its term in the source, from the top down. Where the two
 * trees disagree, the source is not what was compiled, and none of its text is used.
 */
final class SourceAlignment {
  /** Each pair makes a change to its compiled term, once the whole tree is known to agree. */
  private final List<Runnable> changes = new ArrayList<>();

  /** Adds the pairs of two trees. False if they disagree. */
  boolean align(Term compiled, Term written) {
    return attempt(() -> pairs(compiled, written));
  }

  /** Gives the compiled terms their source text, and the types that only the source shows. */
  void apply() {
    changes.forEach(Runnable::run);
  }

  private boolean attempt(BooleanSupplier pairing) {
    int before = changes.size();
    boolean agreed = pairing.getAsBoolean();
    if (!agreed) {
      changes.subList(before, changes.size()).clear();
    }
    return agreed;
  }

  private boolean pairs(Term compiled, Term written) {
    if (compiled.kind == Kind.NARROWING || compiled.kind == Kind.CONVERSION) {
      return align(compiled.operand(0), written) || isWrittenConversion(compiled, written);
    }
    changes.add(() -> compiled.text = written.text);
    if (written.kind == Kind.OTHER || compiled.kind == Kind.OTHER) {
      return true;
    } else if (compiled.isLogic() || compiled.kind == Kind.COMPARISON) {
      return conditions(compiled, written);
    }
    return switch (compiled.kind) {
      case CONSTANT -> mayBeConstant(written);
      case IMPLICIT -> written.kind == Kind.IMPLICIT || !compiled.name.equals("this");
      case VARIABLE ->
          written.kind == Kind.VARIABLE
              && (compiled.name.equals(written.name) || MemberTerms.isUnnamed(compiled));
      case FIELD ->
          written.kind == Kind.VARIABLE
              ? compiled.name.equals(written.name) && compiled.operand(0).kind == Kind.IMPLICIT
              : isSame(compiled, written) && all(compiled.operands, written.operands);
      case CALL ->
          isSame(compiled, written)
              && align(compiled.operand(0), written.operand(0))
              && arguments(compiled.arguments(), written.arguments());
      case NEW -> written.kind == Kind.NEW && creation(compiled.operands, written.operands);
      case CONCATENATION -> isSum(written) && sequence(summands(compiled), summands(written));
      case OPERATOR -> isSame(compiled, written) && all(compiled.operands, written.operands);
      case CHOICE -> choice(compiled, written);
      default -> compiled.kind == written.kind && all(compiled.operands, written.operands);
    };
  }

  /** As in {@code Integer.valueOf(n)} and {@code boxed.intValue()}. */
  private boolean isWrittenConversion(Term compiled, Term written) {
    return written.kind == Kind.CALL
        && written.name.equals(compiled.name)
        && align(compiled.operand(0), written.operand(written.operands.size() - 1));
  }

  private boolean choice(Term compiled, Term written) {
    if (written.kind == Kind.CHOICE && attempt(() -> sides(compiled, written))) {
      return true;
    }
    changes.add(() -> compiled.usedAs(Type.BOOLEAN_TYPE));
    return compiled.isConditionAsValue() && conditions(compiled.operand(0), written);
  }

  private boolean sides(Term compiled, Term written) {
    return conditions(compiled.operand(0), written.operand(0))
        && all(compiled.operands.subList(1, 3), written.operands.subList(1, 3));
  }

  /** The order of the tests is certain, but how they were grouped and negated is not. */
  private boolean conditions(Term compiled, Term written) {
    List<Term> writtenTests = tests(written, false);
    return attempt(() -> allTests(tests(compiled, false), writtenTests))
        || allTests(tests(compiled, true), writtenTests);
  }

  private boolean allTests(List<Term> tests, List<Term> writtenTests) {
    boolean agree = tests.size() == writtenTests.size();
    for (int i = 0; agree && i < tests.size(); i++) {
      agree = test(tests.get(i), writtenTests.get(i));
    }
    return agree;
  }

  /** Around a pattern, javac may turn a condition into a value only to test it again. */
  private static List<Term> tests(Term condition, boolean throughValues) {
    if (throughValues
        && condition.kind == Kind.COMPARISON
        && condition.operands.size() == 1
        && condition.operand(0).isConditionAsValue()) {
      return tests(condition.operand(0).operand(0), true);
    } else if (!condition.isLogic()) {
      return List.of(condition);
    }
    return condition.operands.stream()
        .flatMap(operand -> tests(operand, throughValues).stream())
        .toList();
  }

  private boolean test(Term compiled, Term written) {
    if (compiled.kind == Kind.CHOICE) {
      return written.kind == Kind.CHOICE && sides(compiled, written);
    }
    Term value = compiled.operand(0);
    if (written.kind != Kind.COMPARISON) {
      changes.add(() -> value.usedAs(Type.BOOLEAN_TYPE));
      return compiled.operands.size() == 1 && align(value, written);
    }
    for (Term side : written.operands) {
      if (side.kind == Kind.CONSTANT && side.name.matches("true|false|'.*")) {
        Type type = side.name.startsWith("'") ? Type.CHAR_TYPE : Type.BOOLEAN_TYPE;
        changes.add(
            () ->
                compiled.operands.stream()
                    .filter(
                        operand -> MemberTerms.isUnnamed(operand) || type.getSort() == Type.BOOLEAN)
                    .forEach(operand -> operand.usedAs(type)));
      }
    }
    if (compiled.operands.size() == 2) {
      return all(compiled.operands, written.operands);
    }
    // Eclipse also shortens a comparison whose left side is zero or null.
    int zero = written.operand(0).kind == Kind.CONSTANT ? 0 : 1;
    return mayBeConstant(written.operand(zero)) && align(value, written.operand(1 - zero));
  }

  private boolean arguments(List<Term> compiled, List<Term> written) {
    if (attempt(() -> all(compiled, written))) {
      return true;
    }
    List<Term> spread = new ArrayList<>(compiled);
    if (spread.isEmpty() || spread.get(spread.size() - 1).kind != Kind.ARRAY) {
      return false;
    }
    spread.addAll(spread.remove(spread.size() - 1).operands);
    return all(spread, written);
  }

  /** An inner class also gets its outer instance, and a local class the variables that it uses. */
  private boolean creation(List<Term> compiled, List<Term> written) {
    boolean getsOuter = !compiled.isEmpty() && compiled.get(0).kind == Kind.IMPLICIT;
    return attempt(() -> arguments(compiled, written))
        || (getsOuter && attempt(() -> arguments(compiled.subList(1, compiled.size()), written)))
        || compiled.size() > written.size();
  }

  /** Pairs the parts of a concatenation, where one compiled constant may be several written. */
  private boolean sequence(List<Term> compiled, List<Term> written) {
    int next = 0;
    for (Term part : compiled) {
      if (part.kind != Kind.CONSTANT) {
        while (next < written.size() && isPlainlyConstant(written.get(next), part)) {
          next++;
        }
        if (next == written.size() || !align(part, written.get(next++))) {
          return false;
        }
      } else if (next == written.size() || !mayBeConstant(written.get(next++))) {
        return false;
      }
    }
    return written.stream().skip(next).allMatch(rest -> isPlainlyConstant(rest, compiled.get(0)));
  }

  /** Whether a written term is a literal, or is named like a constant and is not this part. */
  private static boolean isPlainlyConstant(Term written, Term part) {
    boolean isName = written.kind == Kind.VARIABLE || written.kind == Kind.FIELD;
    if (isName) {
      Term named = part.kind == Kind.CONVERSION ? part.operand(0) : part;
      return MemberTerms.hasNoLowerCase(written.name) && !written.name.equals(named.name);
    }
    return mayBeConstant(written)
        && written.operands.stream().allMatch(operand -> isPlainlyConstant(operand, part));
  }

  private static List<Term> summands(Term term) {
    if (!isSum(term)) {
      return List.of(term);
    }
    return term.operands.stream().flatMap(operand -> summands(operand).stream()).toList();
  }

  private static boolean isSum(Term term) {
    return term.name.equals("+") && term.kind != Kind.CONSTANT;
  }

  private boolean all(List<Term> compiled, List<Term> written) {
    boolean agree = compiled.size() == written.size();
    for (int i = 0; agree && i < compiled.size(); i++) {
      agree = align(compiled.get(i), written.get(i));
    }
    return agree;
  }

  private static boolean isSame(Term compiled, Term written) {
    return compiled.kind == written.kind && compiled.name.equals(written.name);
  }

  private static boolean mayBeConstant(Term written) {
    return switch (written.kind) {
      case CALL, NEW, ARRAY, ITEM, INSTANCEOF -> false;
      default -> written.operands.stream().allMatch(SourceAlignment::mayBeConstant);
    };
  }
}
