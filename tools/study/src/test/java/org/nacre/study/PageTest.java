package org.nacre.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nacre.scenario.Scenario;
import org.nacre.scenario.io.BadInputException;

class PageTest {
    @Test
    void aNameCannotEndTheScriptAndAPasswordIsLeftOut() {
        String page =
                Stories.page(Scenario.parse("x", "port P password=hunter2\nsymbol XYZ\nbuy </script><b> 100 @ 10"));

        assertThat(page)
                .contains("\\u003c/script>\\u003cb>")
                .doesNotContain("</script><b>", "hunter2", "http:", "https:");
    }

    @Test
    void aPageGrowsWithTheStoryAndNotWithTheBook() {
        assertThat(Stories.page(restingOrders(400)).length())
                .isLessThan(2 * Stories.page(restingOrders(200)).length());
    }

    @Test
    void tooManyStepsAreRefused() {
        assertThatThrownBy(() -> Stories.page(restingOrders(Page.MAX_STEPS)))
                .isInstanceOf(BadInputException.class)
                .hasMessage("many: its 5,001 steps are more than a page's limit of 5,000");
    }

    @Test
    void tooLargeAPageIsRefused() {
        String name = "N".repeat(90_000);
        Scenario wordy = Scenario.parse("wordy", "symbol XYZ\n" + ("cancel " + name + "\n").repeat(200));

        assertThatThrownBy(() -> Stories.page(wordy))
                .hasMessageMatching("wordy:\\d+: the page grows past its limit of 50 MB here");
    }

    @Test
    void onlyAnOrderThatComesInHasACollar() {
        String page = Stories.page(Scenario.parse("x", """
                symbol XYZ close=10.00
                buy A 200 @ 10.00
                replace A qty=100
                replace A price=10.01
                buy BAD 0 @ 10.00
                """));

        assertThat(page.lines()
                        .filter(line -> line.startsWith("{\"line\""))
                        .map(line -> line.contains("\"price\":\"11.00\"")))
                .containsExactly(false, true, false, true, false);
    }

    @Test
    void aMarketStatementDrawsTheSymbolThatItNames() {
        String page = Stories.page(Scenario.parse("x", "symbol ABC\nsymbol XYZ\naway 9.95 x 10.05 symbol=ABC"));

        assertThat(page.substring(page.lastIndexOf("\"scenes\":["), page.lastIndexOf("}]}]")))
                .contains("\"symbol\":\"ABC\"", "9.95");
    }

    private static Scenario restingOrders(int count) {
        return Scenario.parse(
                "many",
                IntStream.range(0, count)
                        .mapToObj(i -> "buy B" + i + " 100 @ 10.00\n")
                        .collect(Collectors.joining("", "symbol XYZ\n", "")));
    }
}
