package org.charmest.agent.expression;

import java.util.ArrayList;
import java.util.List;
import org.charmest.agent.expression.Term.Kind;
import org.charmest.internal.print.Values;
import org.objectweb.asm.Type;

/** Writes a term as Java: its source text where that is known, and else what its bytecode says. */
final class TermPrinter {
  private static final List<List<String>> BY_PRECEDENCE =
      List.of(
          List.of("?"),
          List.of("||"),
          List.of("&&"),
          List.of("|"),
          List.of("^"),
          List.of("&"),
          List.of("==", "!="),
          List.of("<", ">", "<=", ">=", "instanceof"),
          List.of("<<", ">>", ">>>"),
          List.of("+", "-"),
          List.of("*", "/", "%"));

  private static final int UNARY = BY_PRECEDENCE.size();
  private static final int PRIMARY = UNARY + 1;

  /** A text, and the precedence of its outermost operator. */
  private record Text(String text, int precedence) {
    String within(int outer) {
      return precedence < outer ? "(" + text + ")" : text;
    }
  }

  private final String testClass;

  /** The static members of the test's class, which has this simple name, need no qualifier. */
  TermPrinter(String testClass) {
    this.testClass = testClass;
  }

  /** How tightly a binary operator binds, from 0; -1 for any other text. */
  static int precedence(String operator) {
    for (int level = 0; level < BY_PRECEDENCE.size(); level++) {
      if (BY_PRECEDENCE.get(level).contains(operator)) {
        return level;
      }
    }
    return -1;
  }

  String print(Term term) {
    return term.text.isEmpty() ? text(term).text() : term.text;
  }

  private Text text(Term term) {
    return switch (term.kind) {
      case CONSTANT -> new Text(literal(term), term.name.startsWith("-") ? UNARY : PRIMARY);
      case IMPLICIT, VARIABLE, OTHER -> primary(term.text.isEmpty() ? term.name : term.text);
      case FIELD -> primary(receiver(term) + term.name);
      case CALL -> primary(receiver(term) + term.name + "(" + arguments(term) + ")");
      case NEW -> primary("new " + term.name + "(" + arguments(term) + ")");
      case ARRAY -> primary("{" + list(term.operands) + "}");
      case ITEM -> primary(operand(term, 0, PRIMARY) + "[" + print(term.operand(1)) + "]");
      case CONVERSION -> text(term.operand(0));
      case NARROWING -> new Text("(" + term.name + ") " + operand(term, 0, UNARY), UNARY);
      case NOT -> new Text("!" + operand(term, 0, UNARY), UNARY);
      case INSTANCEOF -> binary(text(term.operand(0)), "instanceof", primary(term.name));
      case CHOICE -> choice(term);
      case COMPARISON -> term.operands.size() == 1 ? testOfOne(term) : chain(term);
      case OPERATOR ->
          term.operands.size() == 1
              ? new Text("-" + operand(term, 0, PRIMARY), UNARY)
              : chain(term);
      case CONCATENATION ->
          term.operands.size() == 1
              ? binary(primary("\"\""), "+", text(term.operand(0)))
              : chain(term);
      case AND, OR -> chain(term);
    };
  }

  private Text choice(Term term) {
    if (term.isConditionAsValue() && term.type.getSort() == Type.BOOLEAN) {
      return text(term.operand(0));
    }
    return new Text(
        operand(term, 0, 1) + " ? " + operand(term, 1, 1) + " : " + operand(term, 2, 0), 0);
  }

  private Text testOfOne(Term test) {
    Term value = test.operand(0);
    if (value.isConditionAsValue()) {
      return text(test.name.equals("!=") ? value.operand(0) : value.operand(0).negated());
    } else if (value.type.getSort() == Type.BOOLEAN) {
      return test.name.equals("!=") ? text(value) : new Text("!" + operand(test, 0, UNARY), UNARY);
    }
    return binary(
        text(value), test.name, primary(value.type.getSort() >= Type.ARRAY ? "null" : "0"));
  }

  private Text chain(Term term) {
    Text text = text(term.operand(0));
    for (Term next : term.operands.subList(1, term.operands.size())) {
      text = binary(text, term.name, text(next));
    }
    return text;
  }

  private static Text binary(Text left, String operator, Text right) {
    int level = precedence(operator);
    boolean associative = operator.equals("&&") || operator.equals("||");
    return new Text(
        left.within(level) + " " + operator + " " + right.within(associative ? level : level + 1),
        level);
  }

  private String receiver(Term member) {
    Term receiver = member.operand(0);
    boolean unwritten =
        receiver.kind == Kind.IMPLICIT
            && (receiver.name.equals("this") || receiver.name.equals(testClass));
    return unwritten ? "" : operand(member, 0, PRIMARY) + ".";
  }

  /** An array that is made for the last argument is almost always one of variable arguments. */
  private String arguments(Term call) {
    List<Term> arguments = new ArrayList<>(call.arguments());
    if (!arguments.isEmpty() && arguments.get(arguments.size() - 1).kind == Kind.ARRAY) {
      arguments.addAll(arguments.remove(arguments.size() - 1).operands);
    }
    return list(arguments);
  }

  private String list(List<Term> terms) {
    return String.join(", ", terms.stream().map(this::print).toList());
  }

  private String operand(Term term, int index, int outer) {
    return text(term.operand(index)).within(outer);
  }

  private static Text primary(String text) {
    return new Text(text, PRIMARY);
  }

  private static String literal(Term constant) {
    if (!constant.name.matches("\\d{1,5}")) {
      return constant.name;
    }
    return switch (constant.type.getSort()) {
      case Type.BOOLEAN -> String.valueOf(!constant.name.equals("0"));
      case Type.CHAR -> Values.brief((char) Integer.parseInt(constant.name));
      default -> constant.name;
    };
  }
}
