package dev.orrery.api.batch.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeldResultsTest {
    private static final int RESULTS = 20;

    @ParameterizedTest
    @ValueSource(ints = {1, 1000, 32_768, 32_769, 100_000})
    void givesBackWhatWasWritten(int resultBytes) throws IOException {
        HeldResults held = new HeldResults(new PiecePool(4_000_000));
        assertHoldsWholeResults(held, resultBytes);
        assertThat(held.count()).isEqualTo(RESULTS);
        assertThat(held.isFull()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {10_000, 32_768, 70_000, 200_000})
    void holdsOnlyWholeResultsWhenTheRoomRunsOut(int resultBytes) throws IOException {
        HeldResults held = new HeldResults(new PiecePool(4 * 32_768));
        assertHoldsWholeResults(held, resultBytes);
        assertThat(held.isFull()).isTrue();
        assertThat(held.count()).isEqualTo(4 * 32_768 / resultBytes);
    }

    @Test
    void batchesShareTheRoomAndGiveItBackOnce() throws IOException {
        PiecePool pool = new PiecePool(4 * 32_768);
        HeldResults first = new HeldResults(pool);
        assertHoldsWholeResults(first, 10_000);
        HeldResults meanwhile = new HeldResults(pool);
        assertHoldsWholeResults(meanwhile, 1);
        assertThat(meanwhile.count()).isZero();

        first.release();
        first.release();
        HeldResults later = new HeldResults(pool);
        assertHoldsWholeResults(later, 7000);
        assertThat(later.count()).isEqualTo(4 * 32_768 / 7000);
    }

    private static void assertHoldsWholeResults(HeldResults held, int resultBytes) throws IOException {
        byte[] all = new byte[RESULTS * resultBytes];
        new Random(resultBytes).nextBytes(all);
        for (int start = 0; start < all.length; start += resultBytes) {
            held.write(all[start]);
            held.write(all, start + 1, resultBytes - 1);
            held.endResult();
        }
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        held.writeTo(sent);
        assertThat(sent.toByteArray()).isEqualTo(Arrays.copyOf(all, held.count() * resultBytes));
    }
}
