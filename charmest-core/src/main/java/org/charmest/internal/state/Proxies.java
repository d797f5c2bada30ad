package org.charmest.internal.state;

import static org.charmest.internal.state.MethodCalls.call;
import static org.charmest.internal.state.MethodCalls.get;
import static org.charmest.internal.state.MethodCalls.is;

import java.util.Map;
import org.charmest.internal.print.Values;
import org.charmest.internal.structure.Supertypes;
import org.jspecify.annotations.Nullable;

/** Finds the objects behind Hibernate's and Spring's proxies. */
public final class Proxies {

  enum Kind {
    NONE,
    HIBERNATE_ENTITY,
    HIBERNATE_COLLECTION,
    SPRING
  }

  /**
   * Names data that Hibernate has not loaded.
   *
   * @param name the entity's name, or the collection's role
   * @param id the id of the entity, or of the collection's owner
   */
  public record Unloaded(Object name, Object id, boolean isEntity) {
    @Override
    public String toString() {
      return name + "#" + Values.brief(id) + " (not loaded)";
    }
  }

  private Proxies() {}

  static Kind kindOf(Class<?> type) {
    for (Class<?> supertype : Supertypes.of(type)) {
      Kind kind =
          switch (supertype.getName()) {
            case "org.hibernate.proxy.HibernateProxy" -> Kind.HIBERNATE_ENTITY;
            case "org.hibernate.collection.spi.PersistentCollection" -> Kind.HIBERNATE_COLLECTION;
            case "org.springframework.aop.framework.Advised" ->
                Supertypes.include(type, "org.springframework.aop.SpringProxy")
                    ? Kind.SPRING
                    : Kind.NONE;
            default -> Kind.NONE;
          };
      if (kind != Kind.NONE) {
        return kind;
      }
    }
    return Kind.NONE;
  }

  /** Whether a value stands for another, or loads its content when asked. */
  public static boolean isProxy(Object value) {
    return ClassState.of(value.getClass()).proxyKind() != Kind.NONE;
  }

  /** What a value stands for, if that is not loaded and the value holds nothing else; or null. */
  public static @Nullable Unloaded unloaded(Object value) {
    Kind kind = ClassState.of(value.getClass()).proxyKind();
    try {
      if (kind == Kind.HIBERNATE_ENTITY) {
        Object loader = get(value, "getHibernateLazyInitializer");
        return is(loader, "isUninitialized")
            ? new Unloaded(get(loader, "getEntityName"), get(loader, "getInternalIdentifier"), true)
            : null;
      }
      return kind == Kind.HIBERNATE_COLLECTION
              && !is(value, "wasInitialized")
              && !is(value, "hasQueuedOperations")
          ? new Unloaded(get(value, "getRole"), get(value, "getKey"), false)
          : null;
    } catch (ReflectiveOperationException | RuntimeException unknown) {
      // Then the value has to be loaded, which reports any problem.
      return null;
    }
  }

  /** The object behind a proxy, loaded if need be, or an {@link Unreadable}. Others stay. */
  public static Object target(Object value) {
    try {
      return switch (ClassState.of(value.getClass()).proxyKind()) {
        case NONE -> value;
        case HIBERNATE_ENTITY ->
            get(get(value, "getHibernateLazyInitializer"), "getImplementation");
        case HIBERNATE_COLLECTION -> {
          call(value, value instanceof Map ? "keySet" : "iterator");
          yield value;
        }
        case SPRING -> {
          Object source = get(value, "getTargetSource");
          Object target = is(source, "isStatic") ? call(source, "getTarget") : null;
          yield target == null ? value : target(target);
        }
      };
    } catch (ReflectiveOperationException | RuntimeException e) {
      Unloaded unloaded = unloaded(value);
      return unloaded == null
          ? Unreadable.because(e)
          : new Unreadable(
              "Hibernate cannot load "
                  + unloaded.name
                  + "#"
                  + Values.brief(unloaded.id)
                  + " now; fetch it first, or ignore it");
    }
  }
}
