package org.charmest.compatibility.objects;

import static org.charmest.MoreMatchers.*;
import static org.charmest.compatibility.objects.Answer.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import jakarta.persistence.CascadeType;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;
import org.hibernate.proxy.HibernateProxy;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class HibernateTest {
  @Entity(name = "Customer")
  public static class Customer {
    @Id long id;
    String name;
  }

  @Entity(name = "Purchase")
  public static class Purchase {
    @Id long id;
    String note;
    Date placed = new Date(1_500);

    @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.ALL)
    Customer customer;

    @OneToMany(mappedBy = "purchase", cascade = CascadeType.ALL)
    List<Line> lines = new ArrayList<>();

    @ElementCollection Set<String> tags = new HashSet<>();
  }

  @Entity(name = "Line")
  public static class Line {
    @Id long id;

    @ManyToOne(fetch = FetchType.LAZY)
    Purchase purchase;

    int qty;

    @Override
    public boolean equals(Object other) {
      return other instanceof Line line && id == line.id && qty == line.qty;
    }

    @Override
    public int hashCode() {
      return qty;
    }
  }

  record CustomerView(String name) {}

  record PurchaseView(String note, CustomerView customer) {}

  private static SessionFactory database;

  @BeforeAll
  static void start() {
    java.util.logging.Logger.getLogger("org.hibernate").setLevel(java.util.logging.Level.SEVERE);
    database =
        new Configuration()
            .addAnnotatedClasses(Customer.class, Purchase.class, Line.class)
            .setProperty("hibernate.connection.url", "jdbc:h2:mem:objects")
            .setProperty("hibernate.hbm2ddl.auto", "create")
            .buildSessionFactory();
    database.inTransaction(
        session -> {
          session.persist(purchase(1));
          session.persist(purchase(2));
        });
  }

  @AfterAll
  static void stop() {
    database.close();
  }

  private static Purchase purchase(long id) {
    Purchase purchase = new Purchase();
    purchase.id = id;
    purchase.note = "gift";
    purchase.customer = new Customer();
    purchase.customer.id = id;
    purchase.customer.name = "Ada";
    purchase.tags.addAll(List.of("a", "b"));
    for (int qty = 1; qty <= 3; qty++) {
      Line line = new Line();
      line.id = 10 * id + qty;
      line.purchase = purchase;
      line.qty = qty;
      purchase.lines.add(line);
    }
    return purchase;
  }

  private static Purchase detached(long id) {
    return database.fromSession(session -> session.find(Purchase.class, id));
  }

  private static Purchase fetched(long id) {
    return database.fromSession(
        session -> {
          Purchase purchase = session.find(Purchase.class, id);
          List.of(purchase.customer, purchase.lines, purchase.tags).forEach(Hibernate::initialize);
          return purchase;
        });
  }

  @Test
  void aProxyIsItsEntity() {
    Object proxy = fetched(1).customer;

    assertInstanceOf(HibernateProxy.class, proxy);
    MATCH.between(proxy, Hibernate.unproxy(proxy));
    MATCH.between(proxy, purchase(1).customer);
    MATCH.between(Set.of(proxy), Set.of(purchase(1).customer));
    MISMATCH.between(proxy, purchase(2).customer, "at id expected: 2 but was : 1");
    MISMATCH.between(proxy, fetched(2).customer);
  }

  @Test
  void oneEntityFromTwoSessionsIsTheSame() {
    MATCH.between(fetched(1), fetched(1));
    MATCH.between(fetched(1), purchase(1));
    MATCH.between(detached(1), detached(1));
    Purchase changed = fetched(1);
    changed.lines.get(1).qty = 9;
    MISMATCH.between(
        changed,
        fetched(1),
        "but: differed at lines[1].qty at lines[1].qty expected: 2 but was : 9");
    MISMATCH.between(detached(1).customer, detached(2).customer);
    MISMATCH.between(detached(1), detached(2));
  }

  @Test
  void loadsOnlyWhatItMust() {
    try (Session one = database.openSession();
        Session other = database.openSession()) {
      Purchase purchase = one.find(Purchase.class, 1);

      MATCH.between(purchase, other.find(Purchase.class, 1));
      assertFalse(Hibernate.isInitialized(purchase.lines));
      MATCH.between(purchase, purchase(1));
      MATCH.of(
          other.getReference(Purchase.class, 2),
          deepEqualTo(purchase(1)).ignoring("id", "customer.id", "lines[*].id"));
    }
  }

  @Test
  void whatCannotBeLoadedIsUndecided() {
    UNDECIDED.between(detached(1), purchase(1), "at lines", "Purchase.lines#1", "fetch it first");
    UNDECIDED.between(Set.of(detached(1)), Set.of(purchase(1)));
    MATCH.of(detached(1), deepEqualTo(purchase(1)).ignoring("customer", "lines", "tags"));
    MATCH.of(purchase(1), deepEqualTo(detached(1)).comparingOnly("note"));
    UNDECIDED.of(detached(1), deepEqualTo(detached(1)).where("lines[*].qty", is(1)));
    Purchase changed = detached(1);
    changed.note = "urgent";
    MISMATCH.between(changed, purchase(1), "at note");
  }

  @Test
  void anEntityAgainstItsDto() {
    MATCH.of(
        fetched(1), deepEqualTo(new PurchaseView("gift", new CustomerView("Ada"))).byFieldNames());
    MISMATCH.of(
        fetched(1),
        deepEqualTo(new PurchaseView("gift", new CustomerView("Bo"))).byFieldNames(),
        "at customer.name");
  }

  @Test
  void equalToDoesNotClimbToTheParent() {
    Purchase changed = fetched(1);
    changed.note = "urgent";
    changed.lines.forEach(line -> line.qty += 10);

    String message =
        MISMATCH.of(
            changed.lines.get(0),
            equalTo(fetched(1).lines.get(0)),
            "at qty expected: 1 but was : 11");
    assertFalse(message.contains("at purchase"), message);
  }

  @Test
  void underEqualToAnUnreadableFieldHidesNothing() {
    Purchase changed = detached(1);
    changed.note = "urgent";

    MISMATCH.of(
        changed,
        equalTo(purchase(1)),
        "at note expected: \"gift\" but was : \"urgent\"",
        "(not loaded)");
  }
}
