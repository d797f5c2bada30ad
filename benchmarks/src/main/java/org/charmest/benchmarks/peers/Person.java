package org.charmest.benchmarks.peers;

/** A bean with four properties. */
public final class Person {
  private final String name;
  private final String city;
  private final int age;
  private final boolean active;

  Person(String name, String city, int age, boolean active) {
    this.name = name;
    this.city = city;
    this.age = age;
    this.active = active;
  }

  public String getName() {
    return name;
  }

  public String getCity() {
    return city;
  }

  public int getAge() {
    return age;
  }

  public boolean isActive() {
    return active;
  }
}
