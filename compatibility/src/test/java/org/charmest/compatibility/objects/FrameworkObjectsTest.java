package org.charmest.compatibility.objects;

import static org.charmest.MoreMatchers.*;
import static org.charmest.compatibility.objects.Answer.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.withSettings;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import kotlin.Lazy;
import kotlin.LazyKt;
import kotlin.LazyThreadSafetyMode;
import kotlin.Pair;
import kotlin.collections.CollectionsKt;
import kotlin.ranges.IntRange;
import kotlin.text.Regex;
import lombok.Data;
import lombok.EqualsAndHashCode;
import lombok.Getter;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;
import org.mockito.MockMakers;
import org.mockito.MockSettings;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;
import org.springframework.data.projection.SpelAwareProxyProjectionFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseCookie;
import org.springframework.http.ResponseEntity;
import org.springframework.util.LinkedCaseInsensitiveMap;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MimeType;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.databind.json.JsonMapper;

/** Objects of Spring, Mockito, Jackson, Lombok and Kotlin. */
class FrameworkObjectsTest {
  public static class Service {
    private final int limit;

    public Service(int limit) {
      this.limit = limit;
    }

    public int getLimit() {
      return limit;
    }
  }

  public interface Limited {
    int getLimit();
  }

  public abstract static class Names implements List<String> {}

  record Holder(Object value) {}

  @Data
  @EqualsAndHashCode(cacheStrategy = EqualsAndHashCode.CacheStrategy.LAZY)
  public static final class Money {
    private final int cents;

    @Getter(lazy = true)
    private final String label = cents + " cents";
  }

  /** As Kotlin compiles {@code val negated by lazy { Vector(-x) }}. */
  static final class Vector {
    final Lazy<Vector> negated;

    Vector(int x) {
      negated = LazyKt.lazy(() -> new Vector(-x));
    }
  }

  @Test
  void springsValues() {
    tellsApart(n -> new MimeType("text", "v" + n));
    tellsApart(n -> new MediaType("text", "plain", Map.of("v", "" + n)));
    tellsApart(n -> new LinkedMultiValueMap<>(Map.of("a", List.of(n))));
    tellsApart(n -> UriComponentsBuilder.fromUriString("/a?b=" + n).build());
    tellsApart(n -> ResponseEntity.ok().header("v", "" + n).body("a"));
    tellsApart(n -> ResponseCookie.from("a", "" + n).build());
    tellsApart(n -> ProblemDetail.forStatus(400 + n));
    tellsApart(n -> new ByteArrayResource(new byte[] {(byte) n}));
    tellsApart(
        n -> ResolvableType.forClassWithGenerics(List.class, n == 1 ? String.class : Long.class));
    tellsApart(n -> new PageImpl<>(List.of("a"), PageRequest.of(0, 1, Sort.by("a")), n));
    tellsApart(n -> org.springframework.data.util.Lazy.of(() -> n), lazy -> lazy.get());
    tellsApart(
        n -> {
          HttpHeaders headers = new HttpHeaders();
          headers.set("Content-Type", "text/v" + n);
          return HttpHeaders.readOnlyHttpHeaders(headers);
        },
        HttpHeaders::getContentType);
    tellsApart(
        n -> {
          Map<String, Integer> map = new LinkedCaseInsensitiveMap<>();
          map.put("a", n);
          return map;
        });
  }

  @Test
  void springsProxies() {
    IntFunction<Object> proxy = n -> new ProxyFactory(new Service(n)).getProxy();
    Limited projection =
        new SpelAwareProxyProjectionFactory().createProjection(Limited.class, new Service(1));

    tellsApart(proxy);
    MATCH.between(proxy.apply(1), new Service(1));
    MISMATCH.between(proxy.apply(1), new Service(0));
    MATCH.of(projection, deepEqualTo(new Service(1)).byFieldNames());
    MISMATCH.of(projection, deepEqualTo(new Service(2)).byFieldNames());
  }

  @Test
  void aMockIsTheSameOnlyAsItself() {
    for (String maker : List.of(MockMakers.SUBCLASS, MockMakers.INLINE)) {
      MockSettings settings = withSettings().mockMaker(maker);
      for (Class<?> type : List.of(Service.class, Limited.class, Names.class)) {
        Object mock = mock(type, settings);
        assertTrue(deepEqualTo(Set.of(new Holder(mock))).matches(Set.of(new Holder(mock))));
        assertFalse(deepEqualTo(mock).matches(mock(type, settings)));
        verifyNoInteractions(mock);
        MISMATCH.between(mock, mock(type, settings), "a mock");
      }
      MISMATCH.between(mock(Service.class, settings), new Service(0));
    }
  }

  @Test
  void aSpyHasTheStateOfItsObject() {
    tellsApart(
        n ->
            mock(
                Service.class,
                withSettings().mockMaker(MockMakers.INLINE).spiedInstance(new Service(n))));
  }

  @Test
  void jacksonsTreesAndExceptions() {
    tellsApart(n -> assertThrows(RuntimeException.class, () -> new JsonMapper().readTree("{" + n)));
    tellsApart(n -> new JsonMapper().readTree("{\"a\": [" + n + ", null, 1.5, \"x\"]}"));
    MATCH.between(
        new JsonMapper().readTree("{\"a\":1,\"b\":2}"),
        new JsonMapper().readTree("{\"b\":2,\"a\":1}"));
  }

  @Test
  void lomboksCaches() {
    tellsApart(Money::new, Money::getLabel);
    tellsApart(Money::new, Money::hashCode);
  }

  @Test
  void kotlinsValues() {
    for (LazyThreadSafetyMode mode : LazyThreadSafetyMode.values()) {
      tellsApart(n -> LazyKt.lazy(mode, () -> n), Lazy::getValue);
    }
    MATCH.between(LazyKt.lazyOf(1), LazyKt.lazy(() -> 1));
    MATCH.between(CollectionsKt.emptyList(), List.of());
    tellsApart(n -> new Regex("a" + n), Regex::getOptions);
    tellsApart(n -> new Pair<>(n, new IntRange(0, 3)));
    tellsApart(
        n -> new kotlin.collections.ArrayDeque<>(List.of(n)),
        deque -> deque.addFirst(deque.removeFirst()));
  }

  @Test
  void lazyValuesWithoutEndAreUndecided() {
    Matcher<Vector> matcher = deepEqualTo(new Vector(1));

    assertFalse(not(matcher).matches(new Vector(1)));
    assertFalse(matcher.matches(new Vector(1)));
  }
}
