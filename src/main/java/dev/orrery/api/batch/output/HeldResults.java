package dev.orrery.api.batch.output;

import static dev.orrery.api.batch.output.PiecePool.PIECE_BYTES;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Holds the written results of a batch's first items, as many as fit, until it is known that no item is refused. */
public final class HeldResults extends OutputStream {
    private final PiecePool pool;
    private final List<byte[]> pieces = new ArrayList<>();
    private byte[] lastPiece = new byte[0];
    private int usedOfLast;
    private boolean full;
    private long wholeBytes;
    private int count;

    public HeldResults(PiecePool pool) {
        this.pool = pool;
    }

    @Override
    public void write(int value) {
        if (makeSpace()) {
            lastPiece[usedOfLast++] = (byte) value;
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        int copied = 0;
        while (copied < length && makeSpace()) {
            int part = Math.min(length - copied, PIECE_BYTES - usedOfLast);
            System.arraycopy(bytes, offset + copied, lastPiece, usedOfLast, part);
            usedOfLast += part;
            copied += part;
        }
    }

    /** Whether another byte can be held. */
    private boolean makeSpace() {
        if (!full && usedOfLast == lastPiece.length) {
            byte[] next = pool.lend();
            if (next == null) {
                full = true;
            } else {
                pieces.add(next);
                lastPiece = next;
                usedOfLast = 0;
            }
        }
        return !full;
    }

    /** Keeps what was written since the last call, if all of it fitted. */
    public void endResult() {
        if (!full) {
            wholeBytes = (long) pieces.size() * PIECE_BYTES - (lastPiece.length - usedOfLast);
            count++;
        }
    }

    /** Whether a result did not fit. That stays so after {@link #release}. */
    public boolean isFull() {
        return full;
    }

    /** How many results are held. */
    public int count() {
        return count;
    }

    public void writeTo(OutputStream out) throws IOException {
        for (long sent = 0; sent < wholeBytes; sent += PIECE_BYTES) {
            out.write(pieces.get((int) (sent / PIECE_BYTES)), 0, (int) Math.min(PIECE_BYTES, wholeBytes - sent));
        }
    }

    /** Forgets the results and gives their memory back. It may be called more than once. */
    public void release() {
        pool.takeBack(pieces);
        pieces.clear();
        lastPiece = new byte[0];
        usedOfLast = 0;
        wholeBytes = 0;
        count = 0;
    }
}
