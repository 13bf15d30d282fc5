package dev.orrery.api.batch.output;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lends the memory that all running batches share for their results. Its pieces are used again, because new ones would
 * grow old in a small heap, and cause a full collection every few batches. Such a collection takes those that lie idle.
 */
public final class PiecePool {
    static final int PIECE_BYTES = 32_768;

    private final Deque<WeakReference<byte[]>> idle = new ArrayDeque<>();
    private long available;

    public PiecePool(long bytes) {
        available = bytes / PIECE_BYTES;
    }

    /** Null if all are lent. A piece still holds the bytes of its last borrower. */
    synchronized byte @Nullable [] lend() {
        if (available == 0) {
            return null;
        }
        byte[] piece = null;
        while (piece == null) {
            piece = idle.isEmpty() ? new byte[PIECE_BYTES] : idle.pop().get();
        }
        available--;
        return piece;
    }

    synchronized void takeBack(List<byte[]> pieces) {
        available += pieces.size();
        pieces.forEach(piece -> idle.push(new WeakReference<>(piece)));
    }
}
