package shop;

import static androidx.test.espresso.Espresso.onData;
import static androidx.test.espresso.Espresso.onView;
import static androidx.test.espresso.action.ViewActions.click;
import static androidx.test.espresso.assertion.ViewAssertions.matches;
import static androidx.test.espresso.matcher.ViewMatchers.*;
import static org.hamcrest.Matchers.*;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import android.app.Activity;
import android.os.Bundle;
import android.view.View;
import android.widget.ArrayAdapter;
import android.widget.EditText;
import android.widget.LinearLayout;
import android.widget.ListView;
import androidx.test.espresso.PerformException;
import androidx.test.espresso.matcher.BoundedMatcher;
import java.util.List;
import org.charmest.HamcrestSwap;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;

@RunWith(RobolectricTestRunner.class)
@Config(sdk = 26, manifest = Config.NONE)
public class TeaListTest {
  private static final int FIELD = 1001;

  record Tea(String name, int grams) {}

  /** A text field over a list. A click on an item puts its name into the field. */
  public static class TeaList extends Activity {
    @Override
    protected void onCreate(Bundle state) {
      super.onCreate(state);
      EditText field = new EditText(this);
      field.setId(FIELD);
      field.setHint("Pick a tea");
      List<Tea> teas = List.of(new Tea("Assam", 250), new Tea("Sencha", 100));
      ListView list = new ListView(this);
      list.setAdapter(new ArrayAdapter<>(this, android.R.layout.simple_list_item_1, teas));
      list.setOnItemClickListener((parent, view, at, id) -> field.setText(teas.get(at).name()));
      LinearLayout page = new LinearLayout(this);
      page.setOrientation(LinearLayout.VERTICAL);
      page.addView(field);
      page.addView(list);
      setContentView(page);
    }
  }

  private static Matcher<View> hasHint(Matcher<String> hint) {
    return new TypeSafeMatcher<>() {
      @Override
      protected boolean matchesSafely(View view) {
        return view instanceof EditText field && hint.matches(field.getHint().toString());
      }

      @Override
      public void describeTo(Description description) {
        description.appendText("a text field whose hint is ").appendDescriptionOf(hint);
      }
    };
  }

  private static Matcher<Object> teaNamed(Matcher<String> name) {
    return new BoundedMatcher<Object, Tea>(Tea.class) {
      @Override
      protected boolean matchesSafely(Tea tea) {
        return name.matches(tea.name());
      }

      @Override
      public void describeTo(Description description) {
        description.appendText("a tea named ").appendDescriptionOf(name);
      }
    };
  }

  @Before
  public void open() {
    Robolectric.buildActivity(TeaList.class).setup();
  }

  @Test
  public void theSwapTook() {
    HamcrestSwap.verify();
  }

  @Test
  public void findsAFieldByItsHint() {
    onView(hasHint(startsWith("Pick"))).check(matches(allOf(withId(FIELD), isDisplayed())));
  }

  @Test
  public void aWrongHintFails() {
    AssertionError failure =
        assertThrows(
            AssertionError.class,
            () -> onView(withId(FIELD)).check(matches(hasHint(equalTo("Coffee")))));
    assertTrue(failure.getMessage(), failure.getMessage().contains("whose hint is \"Coffee\""));
  }

  @Test
  public void clicksAnItemOfTheList() {
    onData(allOf(teaNamed(equalTo("Sencha")), hasProperty("grams", is(100)))).perform(click());

    onView(withId(FIELD)).check(matches(withText("Sencha")));
  }

  @Test
  public void anAbsentItemFails() {
    assertThrows(
        PerformException.class, () -> onData(teaNamed(equalTo("Rooibos"))).perform(click()));
  }
}
