package org.charmest.agent.expression;

import java.util.ArrayList;
import java.util.List;
import org.charmest.agent.expression.Term.Kind;
import org.charmest.agent.site.NotUnderstood;

/**
 * An operand stack of terms, which folds jumps back into {@code &&}, {@code ||} and {@code ?:}.
 *
 * <p>It is a shift-reduce parser over forward jumps, and takes quadratic time in their number.
 */
final class BranchReducer {
  private static final int NOWHERE = -1;

  /**
   * A term whose code begins at {@code start}. A condition goes on at {@code next} when it holds
   * and else at {@code otherwise}. One side of {@code ?:} has only {@code next}, and a finished
   * value has neither.
   */
  private record Entry(Term term, int start, int next, int otherwise) {
    boolean isValue() {
      return next == NOWHERE;
    }

    boolean isCondition() {
      return otherwise != NOWHERE;
    }

    boolean isSide() {
      return !isValue() && !isCondition();
    }

    boolean leadsTo(int position) {
      return next == position || otherwise == position;
    }

    /** The same condition, turned so that it goes on at this position when it holds. */
    Entry towards(int position) {
      return next == position
          ? this
          : new Entry(term.negated(), start, /* next= */ otherwise, /* otherwise= */ next);
    }
  }

  private final List<Entry> stack = new ArrayList<>();

  /** Where the code of the next entry begins: at its earliest operand, or at its instruction. */
  private int start;

  /** Moves on to an instruction, where the sides of a {@code ?:} may meet. */
  void reach(int position) {
    start = position;
    if (stack.stream().anyMatch(entry -> entry.isSide() && entry.next() == position)) {
      jump(position);
      Entry joined = stack.remove(stack.size() - 1);
      if (!joined.isSide() || waysTo(position) > 0) {
        throw new NotUnderstood("its branches do not meet");
      }
      stack.add(new Entry(joined.term(), joined.start(), NOWHERE, NOWHERE));
    }
  }

  void push(Term term) {
    stack.add(new Entry(term, start, NOWHERE, NOWHERE));
  }

  Term pop() {
    if (stack.isEmpty() || !top(0).isValue()) {
      throw new NotUnderstood("it uses a value from outside");
    }
    Entry entry = stack.remove(stack.size() - 1);
    start = Math.min(start, entry.start());
    return entry.term();
  }

  /** A {@code goto}. After a value it ends a side of {@code ?:}; otherwise it says nothing new. */
  void jump(int target) {
    if (!stack.isEmpty() && top(0).isValue()) {
      replace(1, new Entry(top(0).term(), top(0).start(), target, NOWHERE));
    }
  }

  void branch(Term condition, int whenTrue, int whenFalse) {
    replace(0, new Entry(condition, start, whenTrue, whenFalse));
  }

  /** The whole expression. If it is a condition, it jumps to {@code end} when it is false. */
  Term result(int end) {
    reach(end);
    if (stack.size() != 1 || !(top(0).isValue() || top(0).leadsTo(end))) {
      throw new NotUnderstood("it is not one expression");
    }
    Entry only = top(0);
    return only.isValue() || only.otherwise() == end ? only.term() : only.term().negated();
  }

  private void replace(int count, Entry entry) {
    stack.subList(stack.size() - count, stack.size()).clear();
    stack.add(entry);
    if (!joinConditions()) {
      joinChoice();
    }
  }

  /** Two conditions that share a way out are {@code a && b}, or the opposite of that. */
  private boolean joinConditions() {
    if (stack.size() < 2 || !top(0).isCondition() || !isOnlyWay(top(1), top(0))) {
      return false;
    }
    Entry first = top(1).towards(top(0).start());
    int shared = first.otherwise();
    if (!top(0).leadsTo(shared)) {
      return false;
    }
    Entry second = top(0).towards(top(0).next() == shared ? top(0).otherwise() : top(0).next());
    Term both = Term.of(Kind.AND, "&&", first.term(), second.term());
    replace(2, new Entry(both, first.start(), second.next(), shared));
    return true;
  }

  /** A condition that leads to two entries with the same ways out is {@code a ? b : c}. */
  private void joinChoice() {
    if (stack.size() < 3 || !isOnlyWay(top(2), top(1)) || !isOnlyWay(top(2), top(0))) {
      return;
    }
    Entry then = top(1);
    if (!then.isValue() && top(0).leadsTo(then.next()) && top(0).leadsTo(then.otherwise())) {
      Term condition = top(2).towards(then.start()).term();
      Term otherwise = top(0).towards(then.next()).term();
      Term choice = Term.of(Kind.CHOICE, "?", condition, then.term(), otherwise);
      Term turned = Term.of(Kind.CHOICE, "?", condition.negated(), otherwise, then.term());
      // Eclipse turns "a || b" into a value as "!a && !b ? 0 : 1".
      choice = turned.isConditionAsValue() ? turned : choice;
      choice.typed(then.term().kind == Kind.CONSTANT ? otherwise.type : then.term().type);
      replace(3, new Entry(choice, top(2).start(), then.next(), then.otherwise()));
    }
  }

  private boolean isOnlyWay(Entry from, Entry to) {
    return from.isCondition() && from.leadsTo(to.start()) && waysTo(to.start()) == 1;
  }

  private long waysTo(int position) {
    return stack.stream().filter(entry -> entry.leadsTo(position)).count();
  }

  private Entry top(int depth) {
    return stack.get(stack.size() - 1 - depth);
  }
}
