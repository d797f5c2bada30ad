package org.charmest.internal.state;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.charmest.internal.jdk.ClassCache;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.Step;

/**
 * Says where the instances of a class keep their state. There are three places: in members, in the
 * items of a {@link Container}, and out of reach, where only {@code equals} can compare it.
 */
public final class ClassState {

  // An entry stored on a JDK class would keep this library loaded, so those are kept apart.
  private static final Map<Class<?>, ClassState> OF_JDK = new ConcurrentHashMap<>();

  private static final ClassCache<ClassState> OF_OTHERS =
      new ClassCache<>() {
        @Override
        protected ClassState computeValue(Class<?> type) {
          return new ClassState(type);
        }
      };

  private final Class<?> family;
  private final List<Member> members = new ArrayList<>();
  private final List<Member> possibleCaches = new ArrayList<>();
  private final boolean hasOwnFields;
  private final boolean hasHiddenState;
  private final boolean isMessage;
  private final boolean isMockSubclass;
  private final Proxies.Kind proxyKind;

  ClassState(Class<?> type) {
    proxyKind = Proxies.kindOf(type);
    isMockSubclass = MockDetector.isMockSubclass(type);
    boolean isContainer = Container.ofClass(type) != null;
    boolean isClosed = isMockSubclass || hasNoFieldsToRead(type, proxyKind);
    KnownTypes.Known known = isClosed ? null : KnownTypes.find(type, jdkBase(type));
    boolean onlyEquals = known != null && known.members().isEmpty();
    isMessage = !isClosed && known == null && ProtobufFields.isMessage(type);

    List<Member> own = List.of();
    if (!isClosed && !onlyEquals && !isMessage) {
      boolean wraps = known != null && !Throwable.class.isAssignableFrom(type);
      own = DeclaredFields.of(type, isContainer || wraps);
    }
    if (!isContainer && !own.stream().allMatch(DeclaredFields::isOpen) && hasOwnEquals(type)) {
      onlyEquals = true;
      own = List.of();
    } else if (known != null) {
      members.addAll(known.members());
    }
    members.addAll(own);
    for (Member member : own) {
      if (member.field() != null && CacheFields.mayBeCache(member.field())) {
        possibleCaches.add(member);
      }
    }
    family = known == null ? type : known.family();
    hasOwnFields = !own.isEmpty();
    hasHiddenState =
        !isContainer
            && (isClosed || onlyEquals || (known == null && !isMessage && inheritsJdkState(type)));
  }

  /** The state of a class's instances. */
  public static ClassState of(Class<?> type) {
    if (!Jdk.isPlatformClass(type)) {
      return OF_OTHERS.get(type);
    }
    ClassState known = OF_JDK.get(type);
    return known != null ? known : OF_JDK.computeIfAbsent(type, ClassState::new);
  }

  private static boolean hasNoFieldsToRead(Class<?> type, Proxies.Kind proxyKind) {
    return type.isArray()
        || type.isInterface()
        || type.isPrimitive()
        || Enum.class.isAssignableFrom(type)
        || ClassLoader.class.isAssignableFrom(type)
        || Proxy.isProxyClass(type)
        || proxyKind != Proxies.Kind.NONE;
  }

  private static boolean inheritsJdkState(Class<?> type) {
    if (Jdk.isPlatformClass(type)) {
      return true;
    }
    for (Class<?> base = jdkBase(type); base != null; base = base.getSuperclass()) {
      for (Field field : base.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && base != Object.class) {
          return true;
        }
      }
    }
    return false;
  }

  /** The class itself, or its nearest superclass that belongs to the JDK. */
  public static Class<?> jdkBase(Class<?> type) {
    Class<?> base = type;
    while (!Jdk.isPlatformClass(base)) {
      base = base.getSuperclass();
    }
    return base;
  }

  /** The class that declares the {@code equals} which instances of this one use. */
  public static Class<?> equalsOwner(Class<?> type) {
    try {
      return type.getMethod("equals", Object.class).getDeclaringClass();
    } catch (NoSuchMethodException anInterface) {
      return Object.class;
    }
  }

  /** Whether a class has an {@code equals} that was written outside the JDK. */
  public static boolean hasOwnEquals(Class<?> type) {
    return !Jdk.isPlatformClass(equalsOwner(type));
  }

  /** The members that the class alone tells, which leaves out those of a protobuf message. */
  public List<Member> members() {
    return members;
  }

  /** The members of an instance: first what it inherits from a known type, then its fields. */
  public List<Member> members(Object value) {
    return isMessage ? ProtobufFields.of(value) : members;
  }

  /** Whether an instance of this class and another value have the same members. */
  public boolean hasSameMembers(Object value, Object other) {
    if (value.getClass() != other.getClass()) {
      ClassState its = of(other.getClass());
      return family == its.family && !hasOwnFields && !its.hasOwnFields;
    }
    return !isMessage || ProtobufFields.typeOf(value) == ProtobufFields.typeOf(other);
  }

  /** Whether some members are fields that a class outside the JDK declares. */
  public boolean hasOwnFields() {
    return hasOwnFields;
  }

  /** Whether an instance has state that is neither in its members nor in its items. */
  public boolean hasHiddenState() {
    return hasHiddenState;
  }

  /** Whether an instance only holds one other value, as an {@code AtomicReference} does. */
  public boolean isWrapper() {
    return !members.isEmpty() && members.get(0).step() instanceof Step.Content;
  }

  /** Whether this is a protobuf message, whose members only an instance can tell. */
  public boolean isMessage() {
    return isMessage;
  }

  List<Member> possibleCaches() {
    return possibleCaches;
  }

  boolean isLazy() {
    return isWrapper() && KnownTypes.isLazy(family);
  }

  boolean isMockSubclass() {
    return isMockSubclass;
  }

  Proxies.Kind proxyKind() {
    return proxyKind;
  }
}
