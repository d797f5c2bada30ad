package org.charmest.compatibility.objects;

import static org.charmest.MoreMatchers.*;
import static org.charmest.compatibility.objects.Answer.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import com.google.common.base.Suppliers;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ForwardingList;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ImmutableRangeSet;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multimap;
import com.google.common.collect.Range;
import com.google.common.collect.TreeRangeSet;
import com.google.common.graph.GraphBuilder;
import com.google.common.hash.HashCode;
import com.google.common.net.HostAndPort;
import com.google.common.net.MediaType;
import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GuavaTest {
  private static final class Page extends ForwardingList<Integer> {
    private final List<Integer> items = ImmutableList.of(1);
    private final int total;

    Page(int total) {
      this.total = total;
    }

    @Override
    protected List<Integer> delegate() {
      return items;
    }
  }

  private static Multimap<String, Integer> multimap(int last) {
    return ArrayListMultimap.create(ImmutableListMultimap.of("a", 1, "b", 0, "b", last));
  }

  @Test
  void cachedViewsAreNoState() {
    tellsApart(GuavaTest::multimap);
    tellsApart(n -> HashMultimap.create(multimap(n)), map -> map.entries().size());
    tellsApart(
        n -> HashBasedTable.create(ImmutableTable.of("row", "column", n)),
        table -> table.columnMap().size());
    tellsApart(n -> HashBiMap.create(Map.of("a", n)), map -> map.inverse().size());
    tellsApart(n -> ImmutableSet.of(0, n), ImmutableSet::asList);
    tellsApart(n -> ImmutableMap.of("a", n, "b", 0));
    tellsApart(n -> TreeRangeSet.create(ImmutableRangeSet.of(Range.closed(0, n))));
    tellsApart(
        n -> MediaType.create("text", "plain").withParameter("v", "" + n), MediaType::charset);
    tellsApart(n -> Suppliers.memoize(() -> n), supplier -> supplier.get());
    tellsApart(n -> GraphBuilder.directed().<Integer>immutable().putEdge(0, n).build());
    tellsApart(n -> HostAndPort.fromParts("a", n));
    tellsApart(HashCode::fromInt);
    tellsApart(com.google.common.base.Optional::of);
    tellsApart(Page::new);
    tellsApart(
        n -> {
          var cache = CacheBuilder.newBuilder().<String, Integer>build();
          cache.put("a", n);
          return cache;
        });
  }

  @Test
  void theImplementationDoesNotCount() {
    MATCH.between(multimap(2), ImmutableListMultimap.of("b", 0, "b", 2, "a", 1));
    MATCH.between(ImmutableList.of(0, 1, 2).subList(1, 3), List.of(1, 2));
    MATCH.between(ImmutableIntArray.of(0, 1).subArray(1, 2), ImmutableIntArray.of(1));
    MATCH.between(LinkedHashMultiset.create(List.of(1, 2, 1)), ImmutableMultiset.of(2, 1, 1));
    MISMATCH.between(ImmutableMultiset.of(1, 2, 2), ImmutableMultiset.of(2, 1, 1));
    MISMATCH.between(multimap(2), ImmutableListMultimap.of("a", 1, "b", 2, "b", 0));
    MISMATCH.between(multimap(2), multimap(2).asMap());
  }

  @Test
  void aMultimapGetsWhatAMapGets() {
    MISMATCH.of(
        multimap(3),
        equalTo(multimap(2)),
        "1 difference; 1 equal entry at [\"b\"][1] expected: 2 but was : 3");
    MISMATCH.of(
        multimap(2),
        equalTo(ImmutableListMultimap.of("a", 1, "c", 4)),
        "missing key : \"c\"=[4] unexpected key: \"b\"=[0, 2]");
    MISMATCH.of(
        ImmutableMultiset.of(2, 1, 3),
        equalTo(ImmutableMultiset.of(1, 1, 2)),
        "missing : 1 unexpected: 3");
    MISMATCH.of(
        ImmutableTable.of("r", "c", 1),
        equalTo(ImmutableTable.of("r", "c", 2)),
        "at [\"r\"][\"c\"]");
    MATCH.of(multimap(3), deepEqualTo(multimap(2)).ignoring("b[1]"));
    MATCH.of(multimap(3), like(ImmutableListMultimap.of("a", wild(), "b", anyItems())));
  }
}
