package dev.orrery.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/** The page's stars, searches, cards and list for tonight. */
@DirtiesContext
class NightSkyPageTest extends PageTest {
    private static final String SPAIN = "lat=40&lon=0&tz=UTC";

    @TempDir
    static Path folder;

    /** An invented satellite, whose name must stay text. */
    @DynamicPropertySource
    static void addSatellite(DynamicPropertyRegistry settings) throws IOException {
        Files.writeString(folder.resolve("visual.tle"), """
                TEST, <b>"SAT"</b>
                1 99001U 26900A   26355.51234567  .00010000  00000+0  18123-3 0  9998
                2 99001  51.6412 120.3456 0007123  90.1234 270.5678 15.50123456123455
                """);
        settings.add("orrery.data-dir", folder::toString);
    }

    /** ERFA puts Sirius at 31.37° and azimuth 162.05° at 22:00, and at 27.12° and 211.62° at 01:00. */
    @Test
    void starsTurnPastMidnightWithoutRequestsAndFadeByDay() {
        open(SPAIN + "&time=2021-01-15T22:00");
        assertThat(shapes.skyBrightness(31.37, 162.05)).isGreaterThan(200);
        assertThat(shapes.skyBrightness(27.12, 211.62)).isLessThan(150);
        assertThat(browser.text("#tonight-date")).isEqualTo("The night of Friday 15 Jan");

        Object requests = browser.run("""
                const slider = document.getElementById('slider');
                const realFetch = fetch;
                let count = 0;
                window.fetch = (...call) => { count++; return realFetch(...call); };
                return (async () => {
                  for (let step = 0; step < 12; step++) {
                    slider.valueAsNumber += 15;
                    slider.dispatchEvent(new Event('input'));
                    await new Promise((resolve) => setTimeout(resolve));
                  }
                  return count;
                })();""");
        assertThat(requests).isEqualTo(0L);
        assertThat(browser.text(".moment")).contains("01:00", "Saturday 16 January 2021");
        assertThat(browser.text("#tonight-date")).isEqualTo("The night of Friday 15 Jan");
        assertThat(shapes.skyBrightness(27.12, 211.62)).isGreaterThan(200);

        Shapes.Point sirius = shapes.onDome(27.12, 211.62);
        browser.clickAt(sirius.x() + 6, sirius.y());
        waitUntilDrawn();
        assertThat(browser.text("#card")).contains("Sirius", "Star in Canis Major", "8.6 light years", "27° SSW");
        assertThat(shapes.centre("#dome .chosen").distanceTo(sirius)).isLessThan(1);
        assertThat(browser.url()).endsWith("object=hip-32349");

        // Half a year on, Sirius stands there at 10:00, in daylight.
        submit("time", "2021-07-17T10:00");
        assertThat(shapes.centre("#dome .chosen").distanceTo(shapes.onDome(31.37, 162.05)))
                .isLessThan(3);
        assertThat(shapes.skyBrightness(31.37, 162.05)).isLessThan(150);
    }

    @Test
    void townAndDateArePickedByKeyboardAndTonightIsDark() {
        open("time=2024-03-10T21:00");
        WebElement town = browser.find("#town");
        town.sendKeys("Madri");
        browser.waitUntil("document.querySelector('#towns li')?.textContent === 'Madrid Spain'");
        town.sendKeys(Keys.ARROW_DOWN, Keys.ENTER);
        waitUntilDrawn();
        assertThat(browser.text(".sky")).contains("The sky over Madrid", "Europe/Madrid", "21:00");
        assertThat(browser.url()).contains("?place=Madrid");

        browser.run("""
                const field = document.getElementById('day');
                field.value = '2024-12-24';
                field.dispatchEvent(new Event('change'));""");
        browser.waitUntil("location.search.includes('2024-12-24T21:00')");
        waitUntilDrawn();
        assertThat(browser.text("#date")).isEqualTo("Tuesday 24 December 2024");

        browser.find("#to-tonight").click();
        waitUntilDrawn();
        assertThat(browser.url()).doesNotContain("2024-12-24");
        assertThat(browser.text("#light")).startsWith("Night");

        submit("place", "<img src=x>");
        assertThat(browser.text("[role=alert]")).contains("<img src=x>");
        assertThat(town.getDomAttribute("aria-invalid")).isEqualTo("true");
        assertOnlyFailedRequestsWereLogged();
    }

    /**
     * Galileo's sketch of 7 January 1610 has Callisto, then Io and Europa as one, to the east, and Ganymede to the
     * west. In October 2017 Saturn's rings were at their widest, 27°, with the north face towards us.
     */
    @Test
    void cardsDrawJupitersMoonsAndSaturnsRings() {
        open("lat=45.41&lon=11.88&time=1610-01-07T18:00&object=jupiter");
        List<Double> fromEastToWest =
                List.of("[data-body=callisto]", "[data-body=io]", ".globe", "[data-body=ganymede]").stream()
                        .map(selector -> shapes.centre("#card " + selector).x())
                        .toList();
        assertThat(fromEastToWest).isSorted();

        submit("time", "2017-10-16T18:00");
        browser.find("#search").sendKeys("satur");
        browser.waitUntil("document.querySelector('#matches li')?.textContent.startsWith('Saturn ')");
        browser.find("#matches li").click();
        waitUntilDrawn();
        assertThat(browser.text("#card")).contains("Saturn", "tilted by 27.0°", "north face");
        assertThat(shapes.centre("#card .near-rings").y())
                .isGreaterThan(shapes.centre("#card .globe").y());

        browser.find("#search").sendKeys("<i>nothing</i>", Keys.ENTER);
        waitUntilDrawn();
        assertThat(browser.text("#card-name")).isEqualTo("<i>nothing</i>");
        assertOnlyFailedRequestsWereLogged();
        browser.find("#search").sendKeys(Keys.ESCAPE);
        waitUntilDrawn();
        assertThat(browser.find("#card").isDisplayed()).isFalse();
    }

    /** By Skyfield, the pass of 05:33 rises through 10° at azimuth 274.5°, peaks at 26° and sets at 33.6°. */
    @Test
    void tonightFollowsTheDomeOnAPhoneAndLeadsToAPassesTrack() {
        browser.resize(360, 740);
        open(SPAIN + "&time=2026-12-21T20:00");
        assertThat(browser.findAll("#view section").stream()
                        .filter(WebElement::isDisplayed)
                        .sorted((a, b) -> a.getLocation().y - b.getLocation().y)
                        .map(section -> section.getDomAttribute("class")))
                .startsWith("sky", "panel tonight");
        assertThat(browser.text("#tonight")).contains("Moon", "Jupiter", "Pleiades");

        browser.find("#tonight-passes a").click();
        waitUntilDrawn();
        assertThat(browser.text("#card-name")).isEqualTo("TEST, <b>\"SAT\"</b>");
        assertThat(browser.findAll("main b")).isEmpty();
        assertThat(browser.text(".moment")).contains("05:36", "22 December");
        assertThat(shapes.along("#dome .pass .shaded", 0).distanceTo(shapes.onDome(10, 274.5)))
                .isLessThan(2);
        assertThat(shapes.along("#dome .pass .sunlit", 1).distanceTo(shapes.onDome(10, 33.6)))
                .isLessThan(3);
        assertThat(browser.findAll("#dome .chosen")).hasSize(1);
        assertThat(browser.number("document.getElementById('slider').getBoundingClientRect().bottom"))
                .isLessThan(browser.number("document.getElementById('card').getBoundingClientRect().top"));
    }

    @Test
    void aNameOnTheDomeOpensItsObject() {
        open("place=Madrid&time=2026-12-21T23:30");
        for (String body : List.of("Mars", "Jupiter", "Moon")) {
            Shapes.Point name = shapes.centre("#dome .label.body-" + body.toLowerCase(Locale.ROOT));
            browser.clickAt(name.x(), name.y());
            waitUntilDrawn();
            assertThat(browser.text("#card-name")).isEqualTo(body);
        }
    }

    @Test
    void enterTakesTheFirstSuggestionForATextThatIsRefused() {
        open("time=2024-03-10T21:00");
        browser.find("#town").sendKeys("Barcel");
        browser.waitUntil("document.querySelector('#towns li')?.textContent.startsWith('Barcelona')");
        browser.find("#town").sendKeys(Keys.ENTER);
        browser.waitUntil("document.title.includes('Barcelona')");

        submit("place", "Qqqqqq");
        browser.find("#search").sendKeys("jup");
        browser.waitUntil("document.querySelector('#matches li')?.textContent.startsWith('Jupiter')");
        browser.find("#search").sendKeys(Keys.ENTER);
        browser.waitUntil("document.getElementById('card-name').textContent === 'Jupiter'");
        waitUntilDrawn();
        assertThat(browser.text("h1")).contains("Barcelona");
        assertOnlyFailedRequestsWereLogged();
    }

    /** Venus was a morning star then, so it is highest at sunrise. Sydney's Sun sets at about 07:00 UTC in June. */
    @Test
    void theNightKeepsItsDate() {
        open("place=Madrid&time=2026-12-21T22:00");
        browser.find("#tonight a[href$='object=venus']").click();
        waitUntilDrawn();
        assertThat(browser.text(".moment")).contains("22 December");
        assertThat(browser.text("#tonight-date")).isEqualTo("The night of Monday 21 Dec");

        open("place=Sydney&tz=UTC&time=2026-06-21T12:00");
        assertThat(browser.text("#tonight-date")).isEqualTo("The night of Sunday 21 Jun");
    }
}
