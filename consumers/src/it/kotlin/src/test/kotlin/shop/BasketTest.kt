package shop

import org.charmest.HamcrestSwap
import org.charmest.MoreMatchers.deepEqualTo
import org.hamcrest.BaseMatcher
import org.hamcrest.CoreMatchers.*
import org.hamcrest.Description
import org.hamcrest.FeatureMatcher
import org.hamcrest.Matcher
import org.hamcrest.MatcherAssert.assertThat
import org.hamcrest.Matchers
import org.hamcrest.TypeSafeDiagnosingMatcher
import org.hamcrest.TypeSafeMatcher
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows

data class Tea(val name: String, val grams: Int)

/** Takes a nullable description and a value that is never null. */
class Even : BaseMatcher<Int>() {
    override fun matches(item: Any) = item is Int && item % 2 == 0

    override fun describeTo(description: Description?) {
        description?.appendText("an even number")
    }
}

/** The other way round. */
class Absent : BaseMatcher<String?>() {
    override fun matches(item: Any?) = item == null

    override fun describeTo(description: Description) {
        description.appendText("nothing")
    }
}

class Green : TypeSafeMatcher<Tea>() {
    override fun matchesSafely(item: Tea?) = item?.name == "Sencha"

    override fun describeTo(description: Description?) {
        description?.appendText("green tea")
    }

    override fun describeMismatchSafely(item: Tea?, mismatch: Description?) {
        mismatch?.appendValue(item?.name)
    }
}

class Light : TypeSafeDiagnosingMatcher<Tea>() {
    override fun matchesSafely(item: Tea?, mismatch: Description?) = item!!.grams < 200

    override fun describeTo(description: Description?) {
        description?.appendText("a light packet")
    }
}

fun weighs(grams: Matcher<Int>?) =
    object : FeatureMatcher<Tea, Int>(grams, "tea that weighs", "grams") {
        override fun featureValueOf(actual: Tea?): Int? = actual?.grams
    }

class BasketTest {
    private val teas = mapOf("black" to "Assam")

    @Test
    fun theSwapTook() = HamcrestSwap.verify()

    @Test
    fun nullableValuesNeedNoCheck() {
        val name: String? = teas["black"]
        assertThat(name, containsString("a"))
        assertThat(teas["black"], allOf(startsWith("A"), endsWith("m")))
        assertThat(teas["black"]?.length, equalTo(5))
        assertThat(teas["green"], `is`(nullValue()))
        assertThat(listOf(name, null), Matchers.hasSize(2))
        assertThrows<AssertionError> { assertThat(teas["green"], startsWith("S")) }
    }

    @Test
    fun overridesChooseTheirOwnNullness() {
        assertThat(2, Even())
        assertThat(teas["green"], Absent())
        assertThat(Tea("Sencha", 100), allOf(Green(), Light(), weighs(equalTo(100))))
        assertThrows<AssertionError> { assertThat(Tea("Assam", 250), anyOf(Green(), Light())) }
    }

    @Test
    fun aFailureNamesTheFieldOfADataClass() {
        val failure =
            assertThrows<AssertionError> { assertThat(Tea("Assam", 250), deepEqualTo(Tea("Assam", 100))) }
        assertTrue("at grams" in failure.message!!, failure.message)
    }
}
