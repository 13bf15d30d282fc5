package dev.orrery.api.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** The expected texts are those of Jackson without the short cuts. */
class JsonTest {
    private final JsonMapper plain = JsonMapper.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();
    private final Json json = new Json(plain);
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    record Sample(double primitive, Double boxed, Double absent, List<Double> list) {}

    /** So many numbers of all lengths meet the end of the generator's buffer at every offset. */
    @Test
    void writesNumbersAcrossTheEndsOfItsBuffer() throws Exception {
        Random random = new Random(1);
        List<Sample> samples = random.doubles(20_000, -6, 18)
                .map(exponent -> Math.pow(10, exponent))
                .mapToObj(value -> new Sample(value, -value / 3, null, List.of(Math.rint(value), 0.0)))
                .toList();
        json.of(samples).writeTo(out);
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(plain.writeValueAsString(samples));
    }

    @Test
    void putsEachValueWhollyIntoTheStreamBeforeTheNext() {
        Consumer<Object> values = json.oneByOne(out);
        values.accept(List.of(1.5));
        out.write(',');
        values.accept(List.of("é"));
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("[1.5],[\"é\"]");
    }
}
