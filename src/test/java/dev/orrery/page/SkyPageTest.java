package dev.orrery.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The page's place and time, the Sun and the Moon, and what it does when things go wrong. */
class SkyPageTest extends PageTest {
    private static final String LONDON = "lat=51.5&lon=-0.12&tz=Europe/London";

    @Test
    void newcomerSeesGreenwichNowAndCanUseTheirOwnPlace() {
        open("");
        assertThat(browser.text(".sky")).contains("The sky over Greenwich", "The default place", "live");
        assertThat(browser.findAll("#bodies tr")).hasSize(10);
        assertThat(browser.findAll("#chart .curve")).hasSize(7);
        assertCommandsAndLinksWork();

        browser.devTools("Browser.grantPermissions", Map.of("permissions", List.of("geolocation")));
        browser.devTools(
                "Emulation.setGeolocationOverride", Map.of("latitude", -33.8688, "longitude", 151.2093, "accuracy", 9));
        browser.find("#locate").click();
        browser.waitUntil("location.search");
        waitUntilDrawn();
        assertThat(browser.url()).contains("?lat=-33.87&lon=151.21&tz=auto");
        assertThat(browser.text("h1")).isEqualTo("The sky over 33.87° S, 151.21° E");
        assertThat(browser.text("#place-note")).contains("Australia/Sydney");
    }

    private void assertCommandsAndLinksWork() {
        JsonNode paths =
                JsonMapper.shared().readTree(new File("openapi/orrery.json")).get("paths");
        List<String> operations = paths.findValues("get").stream()
                .map(operation -> operation.at("/tags/0").asString().replace(" ", "%20") + "/"
                        + operation.get("operationId").asString())
                .toList();
        assertThat(browser.findAll(".source")).hasSize(6);
        for (WebElement link : browser.findAll(".source a")) {
            assertThat(link.getDomAttribute("href").replace("swagger-ui/index.html#/", ""))
                    .isIn(operations);
        }
        for (WebElement code : browser.findAll(".source code")) {
            String command = code.getDomProperty("textContent");
            assertThat(command).matches("curl '[^']+'");
            assertThat(request().get(command.split("'")[1]).statusCode())
                    .as(command)
                    .isEqualTo(200);
        }
        String calendar = browser.find("#calendar-file").getDomProperty("href");
        assertThat(request().get(calendar).asString()).startsWith("BEGIN:VCALENDAR");
    }

    /** The total lunar eclipse of 21 January 2019, greatest at 05:12 UTC, was seen from Britain in the west. */
    @Test
    void moonIsRedInALunarEclipseAndWestIsOnTheRight() {
        open(LONDON + "&time=2019-01-21T05:12");
        assertThat(browser.text(".moon")).contains("Total eclipse", "100%");
        assertThat(browser.findAll(".earth-shadow")).hasSize(2);
        assertThat(shapes.colourAtCentre("#moon")).satisfies(colour -> {
            assertThat(colour.getRed()).isGreaterThan(2 * colour.getBlue()).isLessThan(200);
        });
        assertThat(browser.text("#light")).isEqualTo("Night · total lunar eclipse");
        assertThat(browser.text("#events .notable")).contains("21 Jan 2019", "Total lunar eclipse", "05:12");
        assertThat(browser.findAll("#dome [data-body=sun]")).isEmpty();
        assertThat(browser.find("#dome").getAccessibleName()).containsPattern("Moon 2\\d° W");
        assertThat(shapes.centre("#dome [data-body=moon]").x())
                .isGreaterThan(shapes.centre("#dome .horizon").x() + 100);

        // By Espenak's table, totality ended at 05:43 and the partial phase at 06:51.
        WebElement slider = browser.find("#slider");
        slider.sendKeys(Keys.ARROW_RIGHT.toString().repeat(30));
        assertThat(browser.text(".moment")).contains("05:42", "total lunar eclipse");
        slider.sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        assertThat(browser.text(".moment")).contains("05:44", "partial lunar eclipse");
        slider.sendKeys(Keys.PAGE_UP, Keys.ARROW_RIGHT.toString().repeat(8));
        assertThat(browser.text(".moment")).contains("06:52", "penumbral lunar eclipse");
    }

    /** Dallas had totality from about 13:41 to 13:44 on 8 April 2024. */
    @Test
    void moonCoversTheSunAtASolarEclipse() {
        open("lat=32.78&lon=-96.80&tz=America/Chicago&time=2024-04-08T13:42:40");
        assertThat(shapes.centre("#dome .cover").distanceTo(shapes.centre("#dome [data-body=sun] .bright")))
                .isLessThan(0.8);
        assertThat(browser.text("#light")).isEqualTo("Total solar eclipse");
        assertThat(browser.findAll("#dome .corona")).hasSize(1);
        double inTotality = shapes.skyBrightness(40, 0);

        browser.find("#slider").sendKeys(Keys.PAGE_UP);
        assertThat(browser.text("#light")).startsWith("Partial solar eclipse");
        browser.find("#slider").sendKeys(Keys.PAGE_UP);
        assertThat(browser.text("#light")).isEqualTo("Daylight");
        assertThat(shapes.skyBrightness(40, 0)).isGreaterThan(2 * inTotality);
    }

    /** Three days after the solar eclipse of 8 April 2024, a crescent stood above the setting Sun. */
    @Test
    void crescentFacesTheSunAndNoLabelsCollide() {
        open(LONDON + "&time=2024-04-11T17:00");
        Shapes.Point moon = shapes.centre("#dome [data-body=moon] circle");
        assertThat(moon.bearingDeg(shapes.litSide("#dome [data-body=moon] path")))
                .isCloseTo(moon.bearingDeg(shapes.centre("#dome [data-body=sun]")), within(10.0));
        assertThat(shapes.centre("#moon .unlit").bearingDeg(shapes.litSide("#moon .lit")))
                .as("lit from the lower right")
                .isBetween(10.0, 80.0);
        assertThat(browser.find("#moon").getAccessibleName())
                .startsWith("Waxing crescent")
                .endsWith("lower right.");

        assertThat(browser.findAll("#dome .cover")).isEmpty();

        browser.resize(320, 700);
        browser.waitUntil("document.getElementById('dome').viewBox.baseVal.width < 320");
        assertThat(browser.findAll("#dome .label")).hasSameSizeAs(browser.findAll("#dome .mark"));
        assertThat(browser.number("""
                (boxes => boxes.flatMap((a, i) => boxes.slice(0, i).filter(b =>
                    a.x < b.x + b.width && b.x < a.x + a.width && Math.abs(a.y - b.y) < 13)).length
                )([...document.querySelectorAll('#dome .label')].map(label => label.getBBox()))""")).isZero();
    }

    /** Tromsø has no sunrise from late November to mid-January, and no sunset from late May to late July. */
    @Test
    void polarDaysAreSaidPlainlyAndFitAPhone() {
        browser.resize(320, 700);
        open("lat=69.65&lon=18.96&tz=Europe/Oslo&time=2024-12-21T12:00");
        assertThat(browser.text("#day-summary")).startsWith("Polar night").endsWith("15 January 2025.");
        assertThat(browser.text("#bodies [data-body=sun]")).contains("Down all day");
        assertThat(browser.text("#light")).isEqualTo("Civil twilight");
        assertThat(browser.findAll("#chart .light-day")).isEmpty();

        assertThat(browser.text("#tonight-note")).startsWith("The Sun stays down");

        browser.run("document.querySelectorAll('details').forEach(details => details.open = true)");
        submit("time", "2024-06-21 00:00");
        assertThat(browser.text("#day-summary")).startsWith("Midnight sun");
        assertThat(browser.text("#tonight-note")).startsWith("There is no night");
        assertThat(browser.findAll("#chart .band:not(.light-day)")).isEmpty();
        assertThat(browser.number("document.documentElement.scrollWidth - document.documentElement.clientWidth"))
                .isZero();
    }

    /** In mid-June the Sun sets over Reykjavik just after midnight, and rises before three. */
    @Test
    void aSunsetAfterMidnightBelongsToItsDay() {
        open("place=Reykjavik&time=2026-06-16T23:00");
        assertThat(browser.text("#day-summary")).matches("The Sun rises at 02:5. and sets at 00:0.: 21 h 0. min.*");
    }

    /** Samoa had no 30 December 2011. */
    @ParameterizedTest
    @CsvSource({"2011-12-29T22:00, Thursday 29 December", "2011-12-31T03:00, Saturday 31 December"})
    void daysAroundASkippedDateDraw(String time, String date) {
        open("place=Apia&time=" + time);
        assertThat(browser.text(".moment")).contains(time.substring(11), date);
        assertThat(browser.text("[role=alert]")).isEmpty();
        assertOnlyFailedRequestsWereLogged();
    }

    /** Britain's clocks went back from 02:00 to 01:00 on 27 October 2024. */
    @Test
    void sliderCrossesARepeatedHourByKeyboardAndTheUrlRemembers() {
        open(LONDON + "&time=2024-10-27T00:30");
        assertThat(browser.text("#day-summary")).contains("The clocks go back by 60 minutes");
        WebElement slider = browser.find("#slider");
        // The Sun rose at about 07:45 on the 26th and 06:45 on the 27th, so the slider runs from 07:00 to 07:00.
        assertThat(slider.getDomProperty("max")).isEqualTo(String.valueOf(25 * 60 - 1));

        browser.run("performance.clearResourceTimings()");
        slider.sendKeys(Keys.PAGE_UP, Keys.PAGE_UP, Keys.ARROW_RIGHT.toString().repeat(15));
        assertThat(browser.text("#clock")).isEqualTo("01:45");
        assertThat(slider.getDomAttribute("aria-valuetext")).isEqualTo("01:45, Night, UTC+00:00");
        Shapes.Point interpolated = shapes.centre("#dome [data-body=jupiter]");
        browser.waitUntil("location.search.includes('01:45')");
        assertThat(browser.url()).endsWith(LONDON + "&time=2024-10-27T01:45%2B00:00");
        assertThat(browser.number("performance.getEntriesByType('resource').length"))
                .isLessThan(4);

        browser.open(browser.url());
        waitUntilDrawn();
        assertThat(browser.find("#slider").getDomProperty("value")).isEqualTo(String.valueOf(17 * 60 + 165));
        Shapes.Point exact = shapes.centre("#dome [data-body=jupiter]");
        assertThat(exact.distanceTo(interpolated)).isLessThan(0.2);
    }

    /** They went forward from 01:00 to 02:00 on 31 March 2024. */
    @Test
    void nextDayStepsOverASkippedHourAndBackReturns() {
        open(LONDON + "&time=2024-03-30T01:30");
        browser.find("#next-day").click();
        waitUntilDrawn();
        assertThat(browser.text(".moment")).contains("02:30", "Sunday 31 March 2024");
        assertThat(browser.text("#day-summary")).contains("The clocks go forward");
        assertOnlyFailedRequestsWereLogged();

        browser.run("history.back()");
        browser.waitUntil("document.getElementById('date').textContent === 'Saturday 30 March 2024'");
        waitUntilDrawn();
    }

    /** Chile's went from 24:00 on 7 September 2024 straight to 01:00. */
    @Test
    void daysAroundASkippedMidnightDraw() {
        open("lat=-33.45&lon=-70.67&tz=America/Santiago&time=2024-09-07T23:59");
        browser.find("#slider").sendKeys(Keys.ARROW_RIGHT);
        assertThat(browser.text(".moment")).contains("01:00", "Sunday 8 September 2024");
        assertThat(browser.text("#day-summary")).contains("The clocks go forward");
    }

    /** In tzdb 2026f, British Columbia stays on -07:00 from 2026. Older rules turn its clocks back on 1 November. */
    @Test
    void localTimesComeFromTheServiceWhateverTheBrowserKnows() {
        open(LONDON + "&time=2026-10-31T12:00");
        browser.run("""
                const refuse = () => { throw new Error("The page used the browser's zone rules"); };
                for (const name of Object.getOwnPropertyNames(Date.prototype)) {
                  if (/^[gs]et(?!UTC|Time$)|^to(Locale|Date|Time|String)/.test(name)) Date.prototype[name] = refuse;
                }
                const { get } = Object.getOwnPropertyDescriptor(Intl.DateTimeFormat.prototype, 'format');
                Object.defineProperty(Intl.DateTimeFormat.prototype, 'format', {
                  get() { return this.resolvedOptions().timeZone === 'UTC' ? get.call(this) : refuse; },
                });
                Intl.DateTimeFormat.prototype.formatToParts = refuse;
                window.Temporal = undefined;""");
        submit("tz", "America/Vancouver");
        assertThat(browser.text(".moment")).contains("12:00", "Saturday 31 October 2026");
        assertThat(browser.text("#day-summary")).doesNotContain("The clocks");
        // The December solstice of 2026 is at 20:50 UTC (US Naval Observatory).
        assertThat(browser.find("#events").getDomProperty("textContent"))
                .containsPattern("21 Dec 2026\\D*solstice13:50");
    }

    @Test
    void firstAndLastYearsDrawWithTheServicesWarnings() {
        open("lat=48%C2%B051%2724%22N&lon=2,35&tz=Europe/Paris&time=-2000-01-01");
        assertThat(browser.text(".sky")).contains("48.86° N, 2.35° E", "00:00", "1 January 2001 BC");
        assertThat(browser.text("#light")).doesNotContain("UTC");
        assertThat(browser.text("#warnings")).contains("Delta T", "far-from-j2000");
        assertThat(browser.find("#dome-source code").getDomProperty("textContent"))
                .matches("curl '[^']+'");

        submit("time", "3000-12-31 23:59");
        assertThat(browser.text(".moment")).contains("23:59", "31 December 3000");
        assertThat(browser.text("#warnings")).doesNotContain("far-from-j2000");
        // The nights before the first day and after the last are out of the service's range.
        assertOnlyFailedRequestsWereLogged();
    }

    @Test
    void refusalsShowInTheServicesWordsAndMarkupStaysText() {
        open("lat=%3Cimg%20src=x%20onerror=alert(1)%3E&lon=0");
        assertThat(browser.text("[role=alert]")).contains("lat='<img src=x onerror=alert(1)>' is refused");
        assertThat(browser.findAll("main img")).isEmpty();
        assertThat(browser.find("[aria-invalid=true]").getDomAttribute("name")).isEqualTo("lat");
        assertOnlyFailedRequestsWereLogged();

        submit("lat", "48.85, 2.35");
        assertThat(browser.text("[role=alert]")).isEmpty();
        assertThat(browser.url()).endsWith("/?lat=48.85&lon=2.35");
    }

    @Test
    void unreachableBusyAndSlowServicesAreSurvived() {
        open(LONDON + "&time=2024-06-01T12:00");
        browser.run("window.realFetch = fetch; window.fetch = () => Promise.reject(new TypeError('offline'))");
        submit("time", "2024-06-01T13:00");
        assertThat(browser.text("[role=alert]")).contains("The service cannot be reached");

        browser.run("""
                window.fetch = async () => {
                  window.fetch = realFetch;
                  return new Response('{}', { status: 503, headers: { 'Retry-After': '1' } });
                }""");
        browser.find("#retry").click();
        waitUntilDrawn();
        assertThat(browser.text("[role=alert]")).isEmpty();
        assertThat(browser.text("#clock")).isEqualTo("13:00");

        // The answer for 14:00 is held back, deaf to being cancelled, until 15:00 has been drawn.
        browser.run("""
                window.fetch = async (url) => {
                  const response = await realFetch(url);
                  if (/position.*T14/.test(url)) await new Promise((resolve) => window.release = resolve);
                  return response;
                }""");
        enter("time", "2024-06-01T14:00");
        browser.waitUntil("window.release");
        submit("time", "2024-06-01T15:00");
        browser.run("release(); setTimeout(() => window.released = true, 200)");
        browser.waitUntil("window.released");
        assertThat(browser.text("#clock")).isEqualTo("15:00");
    }
}
