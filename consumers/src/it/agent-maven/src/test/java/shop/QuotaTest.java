package shop;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoMoreInteractions;
import static org.mockito.Mockito.when;

import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

@TestMethodOrder(MethodOrderer.MethodName.class)
class QuotaTest {
  @Test
  void asksAMockOnce() {
    Quota quota = mock(Quota.class);
    when(quota.limit()).thenReturn(3);
    assertEquals(3, quota.limit());
    verify(quota).limit();
    verifyNoMoreInteractions(quota);
  }

  @Test
  void failsInJUnit() {
    int used = 666;
    Quota quota = new Quota(555);
    assertTrue(used < quota.limit());
  }

  @Test
  void failsInCharmest() {
    Quota quota = new Quota(555);
    assertThat(quota.limit(), is(1));
  }

  @Test
  void failsInTheProgram() {
    new Quota(-2);
  }
}
