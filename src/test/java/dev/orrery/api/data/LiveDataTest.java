package dev.orrery.api.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import dev.orrery.core.time.IersFiles;
import dev.orrery.testing.Calendars;
import dev.orrery.testing.Gzip;
import dev.orrery.testing.ServiceTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import tools.jackson.databind.JsonNode;

/** Changes the folder of a running service. Expected values are those written into the files, which are invented. */
@DirtiesContext
class LiveDataTest extends ServiceTest {
    private static final String TIME = "/time?time=2026-05-01T00:00:00Z";
    private static final String SATELLITE = "/position/norad-900001?time=2026-05-01T00:00:00Z";
    private static final String HEADER = "OBJECT_NAME,OBJECT_ID,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,"
            + "RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,NORAD_CAT_ID,BSTAR\n";

    @TempDir
    static Path folder;

    @Autowired
    LiveData data;

    private record Answer(String tag, String body) {}

    @DynamicPropertySource
    static void watchTheFolder(DynamicPropertyRegistry settings) {
        settings.add("orrery.data-dir", folder::toString);
        settings.add("orrery.data-poll-seconds", () -> 1);
    }

    @BeforeEach
    void startFromTheFirstVersion() throws IOException {
        publish(0);
    }

    @Test
    void thePollerTakesUpANewFile() throws IOException {
        write("finals2000A.all", finals(0.07));
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() ->
                        assertThat(number(get(TIME), "/ut1MinusUtcSeconds")).isCloseTo(0.07, within(1e-6)));
    }

    @Test
    void eachAnswerAndItsTagBelongToOneState() throws Exception {
        String table = "/ephemeris/norad-900001?start=2026-05-01&stop=2026-05-02&step=2m&lat=40&lon=0";
        String batch = "object,time,lat,lon\n" + "norad-900001,2026-05-01T00:00:00Z,40,0\n".repeat(200);
        List<Callable<Answer>> requests = List.of(
                () -> answer(request().get(table)),
                () -> answer(request().contentType("text/csv").body(batch).post("/batch/position")));
        Set<Answer> whole = new HashSet<>();
        for (int version = 0; version < 2; version++) {
            publish(version);
            for (Callable<Answer> request : requests) {
                whole.add(request.call());
            }
        }
        assertThat(whole).hasSize(4);

        ExecutorService clients = Executors.newFixedThreadPool(2);
        try {
            List<Future<Answer>> answers = new ArrayList<>();
            for (int count = 0; count < 24; count++) {
                answers.add(clients.submit(requests.get(count % 2)));
            }
            for (int version = 0; !answers.stream().allMatch(Future::isDone); version++) {
                publish(version % 2);
            }
            for (Future<Answer> answer : answers) {
                assertThat(whole.contains(answer.get())).isTrue();
            }
        } finally {
            clients.shutdownNow();
        }
    }

    @Test
    void onlyAnswersFromCataloguesFollowThem() throws IOException {
        String search = "/objects?q=invented";
        String sky = "/sky?kinds=satellite&lat=40&lon=0&time=2026-05-01T00:00:00Z";
        List<String> urls = List.of(SATELLITE, search, sky);
        List<String> tags =
                urls.stream().map(url -> request().get(url).header("ETag")).toList();
        String timeTag = request().get(TIME).header("ETag");
        assertThat(revalidate(SATELLITE, tags.get(0)).statusCode()).isEqualTo(304);
        assertThat(revalidate(SATELLITE, tags.get(0)).header("Cache-Control")).isEqualTo("public, max-age=60");

        write("sets", satellites(1));
        settle();
        for (int index = 0; index < urls.size(); index++) {
            Response fresh = revalidate(urls.get(index), tags.get(index));
            assertThat(fresh.statusCode()).as(urls.get(index)).isEqualTo(200);
            assertThat(fresh.header("Cache-Control")).isEqualTo("public, max-age=60");
        }
        assertThat(revalidate(TIME, timeTag).statusCode()).isEqualTo(304);
        assertThat(revalidate(TIME, timeTag).header("Cache-Control")).isEqualTo("public, max-age=3600");

        write("finals2000A.all", finals(0.01));
        settle();
        assertThat(revalidate(TIME, timeTag).statusCode()).isEqualTo(200);
    }

    @Test
    void newerElementsAreANewRevisionOfTheirOwnCalendars() throws IOException {
        String passes = "/passes?object=norad-900001&lat=40&lon=3&start=2026-05-01&format=ics";
        String stars = "/rise-set?object=vega&lat=40&lon=3&date=2026-05-01&format=ics";
        int first = Calendars.sequence(request().get(passes));
        int ofStars = Calendars.sequence(request().get(stars));
        write("sets", satellites(1));
        settle();
        int second = Calendars.sequence(request().get(passes));
        assertThat(second).isGreaterThan(first);
        try {
            write("other-sets", satellites(0).replace("90000", "90010"));
            settle();
            assertThat(Calendars.sequence(request().get(passes))).isEqualTo(second);
            assertThat(Calendars.sequence(request().get(stars))).isEqualTo(ofStars);
        } finally {
            Files.delete(folder.resolve("other-sets"));
        }
    }

    @Test
    void aFileThatTurnsBadShowsUntilItIsMended() throws IOException {
        Answer before = answer(request().get(SATELLITE));
        for (String bad : List.of(
                "<!DOCTYPE html><html>503</html>", "", HEADER, satellites(1).substring(0, 270))) {
            write("sets", bad);
            settle();
            assertThat(answer(request().get(SATELLITE))).as(bad).isEqualTo(before);
            JsonNode remark = get("/actuator/info").at("/data/remarks/0");
            assertThat(remark.get("file").asString()).isEqualTo("sets");
            assertThat(remark.get("state").asString()).isEqualTo("last-good");
            assertThat(metrics()).contains("orrery_data_files{state=\"last-good\"} 1.0");
        }
        Files.write(folder.resolve("sets"), Gzip.of(satellites(1)));
        settle();
        assertThat(answer(request().get(SATELLITE)).body()).contains("INVENTED 1");
        assertThat(get("/actuator/info").at("/data/catalogues/0/medianEpoch").asString())
                .isEqualTo("2026-04-30T06:00:00Z");
        assertThat(metrics())
                .contains(
                        "orrery_data_files{state=\"last-good\"} 0.0", "orrery_catalogue_rows{data=\"satellites\"} 2.0")
                .containsPattern("orrery_data_age_seconds\\{data=\"satellites\"} -?\\d");
        Files.delete(folder.resolve("sets"));
        settle();
        problem(SATELLITE, 404);
    }

    /** Holds the poller off, so that both files change in one step. */
    private void publish(int version) throws IOException {
        synchronized (data) {
            write("finals2000A.all", finals(version == 0 ? 0.05 : -0.05));
            write("sets", satellites(version));
            settle();
        }
    }

    private static String finals(double ut1MinusUtc) {
        return IersFiles.finals(LocalDate.of(2026, 1, 1), 300, 30, day -> ut1MinusUtc);
    }

    private static String satellites(int version) {
        String row = "%s,2026-900%s,2026-04-30T0%d:00:00.000000,15.2,0.001,51.6,10,20,30,%d,0.0001\n";
        return HEADER
                + row.formatted("INVENTED " + version, "A", 6 * version, 900_001)
                + row.formatted("ANOTHER", "B", 6 * version, 900_002);
    }

    private static void write(String name, String content) throws IOException {
        Path hidden = Files.writeString(folder.resolve("." + name), content);
        Files.move(hidden, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    private void settle() {
        data.refresh();
        data.refresh();
    }

    private static Answer answer(Response response) {
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(200);
        return new Answer(response.header("ETag"), response.asString());
    }

    private Response revalidate(String url, String tag) {
        return request().header("If-None-Match", tag).get(url);
    }

    private String metrics() {
        return request().get("/actuator/prometheus").asString();
    }
}
