package dev.orrery.api.batch.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orrery.testing.ServiceTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people save them. In the cases, a tilde stands for a line break. */
class TableItemsTest extends ServiceTest {
    private static final String URL = "/batch/position?object=sun&format=csv";
    private static final String CLEAN =
            "id,time,lat,lon,pressureHpa~Zoë,2021-06-21 10:17,40.5,-3.25,998.125~b,1999-01-02 03:04,-33.5,151.25,~";

    @ParameterizedTest
    @CsvSource({
        "UTF-8, \uFEFF",
        "UTF-16LE, \uFEFF",
        "UTF-16BE, \uFEFF",
        "UTF-32LE, \uFEFF",
        "UTF-16LE, ''",
        "UTF-16BE, ''",
        "windows-1252, ''"
    })
    void everyEncodingAndLineEndGivesTheSame(String charset, String mark) throws IOException {
        for (String lineEnd : List.of("\r", "\r\n")) {
            assertThat(request()
                            .body((mark + CLEAN.replace("~", lineEnd)).getBytes(charset))
                            .post(URL)
                            .asString())
                    .isEqualTo(send(CLEAN).asString())
                    .contains("\nZoë,");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id;time;lat;lon;pressureHpa~Zoë;21.06.2021"
                        + " 10:17;40,5;-3,25;998,125~b;02.01.1999 03:04;-33,5;151,25;~;;;;~",
                "id,time,lat,lon,pressureHpa~Zoë,6/21/2021"
                        + " 10:17,\"40,5\",\"-3,25\",\"998,125\"~b,1/2/1999 03:04,\"-33,5\",\"151,25\"",
                "\"ID\"\t\"Time\"\t\t LAT \tLon\tPressure hPa~\"Zoë\"\t\"2021-06-21"
                        + " 10:17\"\t\t\"40,5\"\t-3,25\t998,125~~b\t1999-01-02 03:04\t\t-33,5\t151,25",
                "id,Time,Latitude,Longitude,pressureHpa~Zoë,2021-06-21 10:17,40.5,-3.25,998.125"
                        + "~b,1999-01-02 03:04,-33.5,151.25,",
                "sep=:~id:time:lat:lon:pressure_hpa~Zoë:\"2021-06-21"
                        + " 10:17\":40.5:-3.25:998.125~b:\"1999-01-02 03:04\":-33.5:151.25:",
                "[Draft] Sites; June~Time,,~~,id, time, lat, lon, pressureHpa,~,Zoë,"
                        + " \"2021-06-21 10:17\", 40.5, -3.25, 998.125,~,b,1999-01-02 03:04,-33.5,151.25~\u001a"
            })
    void everyDialectGivesTheSame(String table) {
        assertThat(send(table).asString()).isEqualTo(send(CLEAN).asString()).startsWith("id,time,lat,lon,pressureHpa,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Title~~id,lat,lon~"a~b",1,2~~c,91,2 | Row 6, column B: lat='91'
            sep=;~lon;lat~1;91 | Row 2, column B: lat='91'
            lat,lon,elevaton~1,2,3 | column C: Unknown parameter 'elevaton'. Did you mean elevation?
            lat,lon,Site name~1,2,3 | keep=Site%20name
            lat,lon,Lat~1,2,3 | column C: Two columns are named lat
            lat,lon,format~1,2,csv | column C: format holds for the whole batch
            lat,lon~40,5,3,25 | decimal comma
            lat,lon,id~1,2,"a~3,4,b | Row 2, column C: the cell starts with a quote that is never closed
            lat,lon~"1"5,2 | Row 2 cannot be split
            lat;lon;elevation~1;2;1,234 | the comma may mark thousands or decimals
            lat;lon;elevation~1,5;2.5;1,234 | the comma may mark thousands or decimals
            lat;lon;elevation~1,5;2;1.234 | Row 2, column C: elevation='1.234' is refused: other cells have
            time~01/02/2021~03/04/2021 | Row 2, column A: time='01/02/2021' is refused: the order of day and month
            time~13/02/2021~02/13/2021~03/04/2021 | Row 4, column A
            id,time~a,2021-01-01~b, | Row 3, column B: time is empty
            date,time~2021-01-01,10:17~2021-01-02, | Row 3, column B: time is empty
            date,time~,10:17~2021-01-02,10:17 | Row 2, column A: date is empty
            [null] | expected an object of parameters
            40.5,3.25~41.5,3.25 | No header row
            id,lat,lona,1,2 | --data-binary
            ~ | The body is empty
            PK\3\4data | Save the sheet as CSV
            --x~Content-Disposition: form-data~~lat,lon | multipart
            """)
    void aFaultIsNamed(String table, String message) {
        assertThat(problem(send(table), 400).get("detail").asString()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Latitude;40,5;Longitude;-3,25~~", "Date;21.06.2021;Time;10:17~"})
    void aTitleMayHoldAsManyKnownNamesAsTheHeader(String title) {
        String table = "id;time~a;2020-06-01 10:00";
        assertThat(send(title + table).asString())
                .isEqualTo(send(table).asString())
                .startsWith("id,time,");
    }

    @Test
    void anotherCodePageIsNotGuessed() throws IOException {
        Response answer = request().body("id\nМосква".getBytes("windows-1251")).post(URL);
        assertThat(problem(answer, 400).get("detail").asString()).contains("line 2", "CSV UTF-8");
    }

    private Response send(String table) {
        return request()
                .body(table.replace('~', '\n').getBytes(StandardCharsets.UTF_8))
                .post(URL);
    }
}
