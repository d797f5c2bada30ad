package org.charmest.agent.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.charmest.agent.expression.Term.Kind;
import org.charmest.agent.site.NotUnderstood;
import org.charmest.internal.source.Token;
import org.charmest.internal.source.TokenRange;

/**
 * Parses a Java expression by precedence climbing, in linear time for each level of brackets.
 * Parentheses and casts leave no term. Lambdas, assignments and the like become opaque ones.
 */
final class SourceParser {
  private static final Set<String> PRIMITIVES =
      Set.of("boolean", "byte", "char", "short", "int", "long", "float", "double");

  private final TokenRange tokens;
  private int at;

  private SourceParser(TokenRange tokens) {
    this.tokens = tokens;
  }

  /** What cannot be parsed is one opaque term. */
  static Term parse(TokenRange tokens) {
    SourceParser parser = new SourceParser(tokens);
    Term opaque = Term.of(Kind.OTHER, "");
    opaque.text = tokens.text();
    try {
      Term term = parser.choice();
      return parser.at == tokens.size() ? term : opaque;
    } catch (NotUnderstood e) {
      return opaque;
    }
  }

  private Term choice() {
    int start = at;
    Term condition = binary(1);
    if (!accept("?")) {
      return condition;
    }
    Term then = choice();
    if (!accept(":")) {
      throw new NotUnderstood("no colon");
    }
    return from(start, Term.of(Kind.CHOICE, "?", condition, then, choice()));
  }

  private Term binary(int lowest) {
    int start = at;
    Term left = unary();
    for (String operator = operator();
        TermPrinter.precedence(operator) >= lowest;
        operator = operator()) {
      if (accept("instanceof")) {
        skipPattern();
        left = from(start, Term.of(Kind.INSTANCEOF, "", left));
      } else {
        at += operator.length();
        Term right = binary(TermPrinter.precedence(operator) + 1);
        left = from(start, Term.of(kindOf(operator), operator, left, right));
      }
    }
    return left;
  }

  private static Kind kindOf(String operator) {
    return switch (operator) {
      case "&&" -> Kind.AND;
      case "||" -> Kind.OR;
      case "==", "!=", "<", ">", "<=", ">=" -> Kind.COMPARISON;
      default -> Kind.OPERATOR;
    };
  }

  /** The longest operator here. Each of its characters is a token. */
  private String operator() {
    String operator = peek().text();
    for (int next = at + 1; touches(next); next++) {
      String longer = operator + tokens.get(next).text();
      if (TermPrinter.precedence(longer) < 0 && !longer.equals("++") && !longer.equals("--")) {
        break;
      }
      operator = longer;
    }
    return operator;
  }

  private Term unary() {
    int start = at;
    if (acceptIncrement() || accept("~")) {
      unary();
      return from(start, Term.of(Kind.OTHER, ""));
    } else if (accept("!")) {
      return from(start, Term.of(Kind.NOT, "!", unary()));
    } else if (accept("-")) {
      return from(start, Term.of(Kind.OPERATOR, "-", unary()));
    } else if (accept("+") || acceptCast()) {
      return unary();
    }
    Term term = primary();
    while (true) {
      if (acceptIncrement()) {
        term = from(start, Term.of(Kind.OTHER, ""));
      } else if (peek().is("[")) {
        term = from(start, Term.of(Kind.ITEM, "", term, parse(bracketed())));
      } else if (accept(".")) {
        term = from(start, member(term));
      } else {
        return term;
      }
    }
  }

  private Term primary() {
    int start = at;
    Token first = peek();
    if (first.is("(")) {
      return parse(bracketed());
    } else if (first.isLiteral()) {
      at++;
      boolean signedExponent = first.text().matches("[\\d._]+[eE]|0[xX].*[pP]");
      at += signedExponent ? 2 : 0;
      return from(start, Term.of(Kind.CONSTANT, first.text()));
    } else if (accept("switch")) {
      bracketed();
      bracketed();
      return from(start, Term.of(Kind.OTHER, ""));
    }
    return from(start, member(Term.of(Kind.IMPLICIT, "")));
  }

  /** What follows a dot, or stands without a receiver. */
  private Term member(Term receiver) {
    skipTypeArguments();
    if (!peek().isWord()) {
      throw new NotUnderstood("no name");
    }
    String name = tokens.get(at++).text();
    if (name.equals("new")) {
      return creation();
    } else if (name.equals("this") || name.equals("super")) {
      return Term.of(Kind.IMPLICIT, name);
    } else if (name.equals("class")) {
      return Term.of(Kind.CONSTANT, name);
    } else if (peek().is("(")) {
      Term call = new Term(Kind.CALL, name, arguments());
      call.operands.add(0, receiver);
      return call;
    }
    return receiver.text.isEmpty() && receiver.kind == Kind.IMPLICIT
        ? Term.of(Kind.VARIABLE, name)
        : Term.of(Kind.FIELD, name, receiver);
  }

  private Term creation() {
    skipName();
    if (peek().is("(")) {
      List<Term> arguments = arguments();
      if (!peek().is("{")) {
        return new Term(Kind.NEW, "", arguments);
      }
    }
    List<Term> items = List.of();
    boolean isArray = peek().is("[");
    while (peek().is("[")) {
      bracketed();
    }
    if (peek().is("{")) {
      items = arguments();
    }
    return isArray ? new Term(Kind.ARRAY, "", items) : Term.of(Kind.OTHER, "");
  }

  private List<Term> arguments() {
    TokenRange inside = bracketed();
    List<Term> arguments = new ArrayList<>();
    for (int start = 0, end = 0; start < inside.size(); end++) {
      if (end >= inside.size() || inside.get(end).is(",")) {
        arguments.add(parse(inside.slice(start, end)));
        start = end + 1;
      } else if (inside.get(end).isOneOf("([{")) {
        end = inside.closing(end);
      } else if (inside.get(end).is("<")) {
        end = inside.typeArgumentsEnd(end);
      }
    }
    return arguments;
  }

  private boolean acceptCast() {
    if (!peek().is("(")) {
      return false;
    }
    int close = tokens.closing(at);
    Token next = tokens.get(close + 1);
    boolean isCast =
        (close == at + 2 && PRIMITIVES.contains(tokens.get(at + 1).text()))
            || next.isLiteral()
            || (next.isWord() && !next.is("instanceof"))
            || next.isOneOf("(~")
            || (next.is("!") && !tokens.get(close + 2).is("="));
    at = isCast ? close + 1 : at;
    return isCast;
  }

  /** A type, and the variable or the components that may follow it. */
  private void skipPattern() {
    skipName();
    while (peek().isOneOf("[(")) {
      bracketed();
      skipName();
    }
  }

  private void skipName() {
    while ((peek().isWord() && !peek().is("instanceof")) || peek().isOneOf(".@")) {
      at++;
      skipTypeArguments();
    }
  }

  private void skipTypeArguments() {
    if (peek().is("<")) {
      at = tokens.typeArgumentsEnd(at) + 1;
    }
  }

  private TokenRange bracketed() {
    int open = at;
    at = tokens.closing(open) + 1;
    return tokens.slice(open + 1, at - 1);
  }

  private boolean acceptIncrement() {
    boolean found = peek().isOneOf("+-") && operator().length() == 2;
    at += found ? 2 : 0;
    return found;
  }

  private boolean accept(String text) {
    boolean found = peek().is(text);
    at += found ? 1 : 0;
    return found;
  }

  private boolean touches(int index) {
    return index < tokens.size() && tokens.get(index - 1).end() == tokens.get(index).start();
  }

  private Token peek() {
    return tokens.get(at);
  }

  private Term from(int start, Term term) {
    term.text = tokens.slice(start, at).text();
    return term;
  }
}
