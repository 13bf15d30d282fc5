package dev.orrery.testing;

import static org.assertj.core.api.Assertions.assertThat;

import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.io.text.ICalReader;
import io.restassured.response.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads calendars with biweekly, which shares no code with the library that writes them. */
public final class Calendars {
    private Calendars() {}

    public static ICalendar parse(Response response) {
        assertThat(response.contentType()).as(response.asString()).startsWith("text/calendar");
        return parse(response.asString());
    }

    /** Also checks RFC 5545's limit of 75 octets a line, and that the parser has no complaint. */
    public static ICalendar parse(String text) {
        assertThat(text.split("\r\n"))
                .allMatch(line -> line.getBytes(StandardCharsets.UTF_8).length <= 75
                        && !line.contains("\n")
                        && !line.contains("\r"));
        try (ICalReader reader = new ICalReader(text)) {
            ICalendar calendar = reader.readNext();
            assertThat(reader.getWarnings()).isEmpty();
            return calendar;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** That of the first entry. */
    public static int sequence(Response response) {
        return parse(response).getEvents().get(0).getSequence().getValue();
    }

    public static List<String> uids(Response response) {
        return parse(response).getEvents().stream()
                .map(VEvent::getUid)
                .map(uid -> uid.getValue())
                .toList();
    }
}
