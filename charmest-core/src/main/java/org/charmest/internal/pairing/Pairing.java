package org.charmest.internal.pairing;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Maximum bipartite matching: first come, first served, then augmenting paths found breadth first.
 * It tests each pair at most once and does not recurse.
 */
public final class Pairing {
  /** Stands for the partner of a member that has none. */
  public static final int NONE = -1;

  private static final int NEVER = Integer.MAX_VALUE;

  /** Tells which members may be paired. */
  @FunctionalInterface
  public interface Edge {
    /** Whether these two may be paired. */
    boolean joins(int left, int right);
  }

  private final Edge edge;
  private final int rights;
  private final int[] rightOf;
  private final int[] leftOf;
  private final @Nullable BitSet[] neighbours;

  // From these two follows what the first pass learned of any pair, without storing it.
  private final int[] scannedUpTo;
  private final int[] takenInTurn;

  private Pairing(int[] start, int rights, Edge edge) {
    this.edge = edge;
    this.rights = rights;
    this.rightOf = start.clone();
    this.leftOf = unpaired(rights);
    this.neighbours = new BitSet[start.length];
    this.scannedUpTo = unpaired(start.length);
    this.takenInTurn = new int[rights];
    Arrays.fill(takenInTurn, NEVER);
    for (int left = 0; left < start.length; left++) {
      if (start[left] != NONE) {
        leftOf[start[left]] = left;
        takenInTurn[start[left]] = NONE;
      }
    }
  }

  /** The partner of each left member, or {@link #NONE}, in a pairing that none is larger than. */
  public static int[] maximum(int lefts, int rights, Edge edge) {
    return extend(unpaired(lefts), rights, edge);
  }

  /** Grows a valid pairing into a maximum one. */
  public static int[] extend(int[] start, int rights, Edge edge) {
    Pairing pairing = new Pairing(start, rights, edge);
    pairing.serveInTurn(Stop.NEVER);
    pairing.augmentAll(false);
    return pairing.rightOf;
  }

  /** Whether a valid pairing can grow until every left member has a partner. */
  public static boolean canPairAll(int[] start, int rights, Edge edge) {
    Pairing pairing = new Pairing(start, rights, edge);
    return pairing.serveInTurn(Stop.AT_HOPELESS) && pairing.augmentAll(true);
  }

  /** Gives each unpaired left member the first free partner, up to the first that finds none. */
  public static int[] firstComeFirstServed(int[] start, int rights, Edge edge) {
    Pairing pairing = new Pairing(start, rights, edge);
    pairing.serveInTurn(Stop.AT_UNSERVED);
    return pairing.rightOf;
  }

  /** A pairing in which nobody has a partner yet. */
  public static int[] unpaired(int count) {
    int[] partners = new int[count];
    Arrays.fill(partners, NONE);
    return partners;
  }

  /** The first left member without a partner, or {@link #NONE}. */
  public static int firstUnpaired(int[] partners) {
    for (int left = 0; left < partners.length; left++) {
      if (partners[left] == NONE) {
        return left;
      }
    }
    return NONE;
  }

  private enum Stop {
    NEVER,
    AT_HOPELESS,
    AT_UNSERVED
  }

  /** Returns false if it stopped early. */
  private boolean serveInTurn(Stop stop) {
    BitSet free = new BitSet(rights);
    for (int right = 0; right < rights; right++) {
      free.set(right, leftOf[right] == NONE);
    }
    int firstFree = free.nextSetBit(0);
    for (int left = 0; left < rightOf.length; left++) {
      if (rightOf[left] != NONE) {
        continue;
      }
      int right = firstFree;
      while (right != NONE && !edge.joins(left, right)) {
        right = free.nextSetBit(right + 1);
      }
      scannedUpTo[left] = right == NONE ? rights : right;
      if (right != NONE) {
        pair(left, right);
        takenInTurn[right] = left;
        free.clear(right);
        firstFree = free.nextSetBit(firstFree);
      } else if (stop == Stop.AT_UNSERVED
          || (stop == Stop.AT_HOPELESS && neighboursOf(left).isEmpty())) {
        return false;
      }
    }
    return true;
  }

  private boolean augmentAll(boolean stopAtFailure) {
    BitSet unreached = new BitSet(rights);
    unreached.set(0, rights);
    int[] reachedFrom = new int[rights];
    int[] queue = new int[rightOf.length];
    for (int left = 0; left < rightOf.length; left++) {
      if (rightOf[left] != NONE) {
        continue;
      }
      // What a failed search reached leads to no free partner, so it stays marked.
      if (augment(left, unreached, reachedFrom, queue)) {
        unreached.set(0, rights);
      } else if (stopAtFailure) {
        return false;
      }
    }
    return true;
  }

  private boolean augment(int start, BitSet unreached, int[] reachedFrom, int[] queue) {
    queue[0] = start;
    int queued = 1;
    BitSet fresh = new BitSet(rights);
    for (int next = 0; next < queued; next++) {
      fresh.clear();
      fresh.or(neighboursOf(queue[next]));
      fresh.and(unreached);
      unreached.andNot(fresh);
      for (int right = fresh.nextSetBit(0); right != NONE; right = fresh.nextSetBit(right + 1)) {
        reachedFrom[right] = queue[next];
        if (leftOf[right] == NONE) {
          flipPathTo(right, reachedFrom);
          return true;
        }
        queue[queued++] = leftOf[right];
      }
    }
    return false;
  }

  private void flipPathTo(int end, int[] reachedFrom) {
    int right = end;
    while (right != NONE) {
      int left = reachedFrom[right];
      int released = rightOf[left];
      pair(left, right);
      right = released;
    }
  }

  private void pair(int left, int right) {
    rightOf[left] = right;
    leftOf[right] = left;
  }

  private BitSet neighboursOf(int left) {
    BitSet known = neighbours[left];
    if (known == null) {
      known = new BitSet();
      for (int right = 0; right < rights; right++) {
        boolean wasRefused = right < scannedUpTo[left] && takenInTurn[right] > left;
        if (right == rightOf[left] || (!wasRefused && edge.joins(left, right))) {
          known.set(right);
        }
      }
      neighbours[left] = known;
    }
    return known;
  }
}
