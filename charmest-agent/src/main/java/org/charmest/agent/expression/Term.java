package org.charmest.agent.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.charmest.agent.site.Instructions;
import org.objectweb.asm.Type;

/** A node of an expression's tree, whether that was read from bytecode or from source. */
final class Term {
  enum Kind {
    /** The name is its literal. */
    CONSTANT,
    /** {@code this}, an outer instance, or the missing receiver of a static member. */
    IMPLICIT,
    /** A local variable or, in source, any bare name. */
    VARIABLE,
    /** The only operand is the receiver. */
    FIELD,
    /** The operands are the receiver and the arguments. */
    CALL,
    NEW,
    /** An array that is made on the spot, as for variable arguments. */
    ARRAY,
    ITEM,
    OPERATOR,
    CONCATENATION,
    INSTANCEOF,
    /** A comparison with zero or null has one operand in bytecode. */
    COMPARISON,
    NOT,
    AND,
    OR,
    /** The operator {@code ?:}. */
    CHOICE,
    /** A cast that loses information. The name is its type. */
    NARROWING,
    /** A call that a compiler may have added, such as boxing. */
    CONVERSION,
    /** Something whose inside is not followed, such as a lambda. */
    OTHER
  }

  private static final Map<String, String> OPPOSITES =
      Map.of("==", "!=", "!=", "==", "<", ">=", ">=", "<", ">", "<=", "<=", ">");

  final Kind kind;
  final String name;
  final List<Term> operands;

  /** Its type, which for a variable of unknown type is corrected by how it is used. */
  Type type = Instructions.OBJECT;

  /** Where its value is recorded, or -1. */
  int place = -1;

  /** Its text in the source, or empty. */
  String text = "";

  Term(Kind kind, String name, List<Term> operands) {
    this.kind = kind;
    this.name = name;
    this.operands = new ArrayList<>(operands);
  }

  static Term of(Kind kind, String name, Term... operands) {
    return new Term(kind, name, List.of(operands));
  }

  Term typed(Type newType) {
    type = newType;
    return this;
  }

  Term operand(int index) {
    return operands.get(index);
  }

  List<Term> arguments() {
    return kind == Kind.CALL ? operands.subList(1, operands.size()) : operands;
  }

  boolean isLogic() {
    return kind == Kind.AND || kind == Kind.OR || kind == Kind.NOT;
  }

  /** Whether this is how bytecode turns a condition into a value: {@code condition ? 1 : 0}. */
  boolean isConditionAsValue() {
    return kind == Kind.CHOICE
        && operand(1).kind == Kind.CONSTANT
        && operand(1).name.equals("1")
        && operand(2).kind == Kind.CONSTANT
        && operand(2).name.equals("0");
  }

  /** Notes that the value is used as a boolean or a char, which bytecode holds as an int. */
  Term usedAs(Type wanted) {
    boolean special = wanted.getSort() == Type.BOOLEAN || wanted.getSort() == Type.CHAR;
    if (special && (type.getSort() == Type.INT || type.getSort() == Type.BYTE)) {
      type = wanted;
      if (kind == Kind.CHOICE) {
        operand(1).usedAs(wanted);
        operand(2).usedAs(wanted);
      } else if (kind == Kind.OPERATOR && wanted.getSort() == Type.BOOLEAN) {
        operands.forEach(operand -> operand.usedAs(wanted));
      }
    }
    return this;
  }

  /** The opposite of a condition. */
  Term negated() {
    return switch (kind) {
      case NOT -> operand(0);
      case AND -> of(Kind.OR, "||", operand(0).negated(), operand(1).negated());
      case OR -> of(Kind.AND, "&&", operand(0).negated(), operand(1).negated());
      case CHOICE -> of(Kind.CHOICE, "?", operand(0), operand(1).negated(), operand(2).negated());
      default ->
          // With NaN, both a < b and a >= b are false.
          isFloating() && !name.equals("==") && !name.equals("!=")
              ? of(Kind.NOT, "!", this)
              : new Term(kind, OPPOSITES.getOrDefault(name, name), operands);
    };
  }

  private boolean isFloating() {
    int sort = operand(0).type.getSort();
    return sort == Type.FLOAT || sort == Type.DOUBLE;
  }
}
