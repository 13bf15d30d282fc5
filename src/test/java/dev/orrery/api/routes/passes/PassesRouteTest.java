package dev.orrery.api.routes.passes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orrery.core.frames.Geodetic;
import dev.orrery.testing.Calendars;
import dev.orrery.testing.OrekitSatellites;
import dev.orrery.testing.ServiceTest;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PassesRouteTest extends ServiceTest {
    private static final String DAY = "&lat=40&lon=-3&start=2024-10-04T00:00Z&stop=2024-10-05T00:00Z";

    /** {@link OrekitSatellites#STATION}, with this mean anomaly. */
    private static String station(String anomaly) {
        return elements("51.6400 120.0000 0007000 90.0000 " + anomaly + " 15.50000000");
    }

    private static String elements(String orbit) {
        String tle = "1 99001U 24900A 24278.00000000 .00000000 00000-0 20000-3 0 999 2 99001 " + orbit + " 100";
        return "elements=" + URLEncoder.encode(tle, StandardCharsets.UTF_8);
    }

    @Test
    void theCsvHasOrekitsRisesAndSets() throws IOException {
        Geodetic place = new Geodetic(Math.toRadians(40), Math.toRadians(-3), 0);
        List<Double> expected = OrekitSatellites.risesAndSets(OrekitSatellites.STATION, place, 0, 86_400);
        List<Double> found =
                csvRows(request().get("/passes?minAltitudeDeg=0&format=csv&" + station("270.0000") + DAY)).stream()
                        .filter(row -> List.of("rise", "set").contains(row.get("type")))
                        .map(row -> OffsetDateTime.parse(row.get("time")).toInstant())
                        .map(time -> Duration.between(Instant.parse("2024-10-04T00:00:00Z"), time)
                                        .toMillis()
                                / 1000.0)
                        .toList();
        assertThat(found).isNotEmpty().hasSameSizeAs(expected);
        for (int index = 0; index < found.size(); index++) {
            assertThat(found.get(index)).isCloseTo(expected.get(index), within(0.1));
        }
    }

    @Test
    void aPassUnderWayIsListedWhole() {
        JsonNode pass = get("/passes?" + station("270.0000") + DAY).at("/passes/0");
        Instant rise =
                OffsetDateTime.parse(pass.at("/events/0/time").asString()).toInstant();
        String span = "&lat=40&lon=-3&start=" + rise.plusSeconds(5) + "&stop=" + rise.plusSeconds(6);
        assertThat(get("/passes?" + station("270.0000") + span).get("passes")).containsExactly(pass);
    }

    @Test
    void aGeostationarySatelliteIsAlwaysUpOnOneSideOfTheEarth() {
        // At the epoch the sidereal time is 13 degrees, so it stands over Greenwich.
        String url =
                "/passes?" + elements("0.0500 0.0000 0002000 0.0000 13.0000 1.00270000") + "&start=2024-10-04&lat=30";
        assertThat(get(url + "&lon=0").get("status").asString()).isEqualTo("always-up");
        assertThat(get(url + "&lon=180").get("status").asString()).isEqualTo("always-down");
    }

    @Test
    void uidsSurviveFreshElementsAndDependOnThePlace() {
        List<String> uids = uids(station("270.0000") + DAY);
        assertThat(uids).isNotEmpty().doesNotHaveDuplicates().isEqualTo(uids(station("270.2000") + DAY));
        assertThat(uids(station("270.0000") + DAY.replace("lat=40", "lat=40.1")))
                .doesNotContainAnyElementsOf(uids);
    }

    @Test
    void pastedElementsOfALaterEpochAreARevision() {
        String url = "/passes?format=ics&" + station("270.0000") + DAY;
        assertThat(Calendars.sequence(request().get(url.replace("24278.000", "24278.001"))))
                .isGreaterThan(Calendars.sequence(request().get(url)));
    }

    @Test
    void refusalsSayWhereToGo() {
        assertThat(problem("/passes?object=mars" + DAY, 400).toString()).contains("/rise-set");
        assertThat(problem("/rise-set?lat=40&lon=-3&date=2024-10-04&" + station("270.0000"), 400)
                        .toString())
                .contains("/passes");
        assertThat(problem("/events?start=2024-10-04&stop=2024-10-05&" + station("270.0000"), 400)
                        .toString())
                .contains("/passes");
        assertThat(problem("/passes?" + station("270.0000") + DAY.replace("10-05", "11-05"), 400)
                        .toString())
                .contains("30 days");
        assertThat(problem("/passes?" + station("270.0000") + DAY.replace("2024", "2026"), 400)
                        .get("code")
                        .asString())
                .isEqualTo("elements-expired");
    }

    private List<String> uids(String query) {
        return request()
                .get("/passes?format=ics&" + query)
                .asString()
                .lines()
                .filter(line -> line.startsWith("UID:"))
                .toList();
    }
}
