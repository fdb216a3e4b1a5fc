package org.nacre.replay.flow;

import java.nio.ByteOrder;
import org.nacre.scenario.io.BadInputException;

/** A file of Nasdaq's TotalView-ITCH 5.0 feed. It steps through the messages, each of which follows its length. */
final class ItchFile extends DataFile {
    /** Where a message starts in its record, after the length. */
    static final int MESSAGE = 2;

    final BinaryInput in;

    private int length;
    private boolean lengthsWritten;

    ItchFile(Bytes bytes) {
        super(bytes);
        in = new BinaryInput(bytes, ByteOrder.BIG_ENDIAN);
    }

    /** The format has no mark of its own, but no text starts with a zero, a message's length and its type. */
    static boolean starts(byte[] head) {
        return head.length > MESSAGE
                && head[0] == 0
                && lengthOf(head[MESSAGE]) > 0
                && (head[1] == 0 || head[1] == lengthOf(head[MESSAGE]));
    }

    @Override
    public boolean holdsBooks() {
        return false;
    }

    @Override
    public BadInputException error(String problem) {
        return in.error(problem);
    }

    @Override
    RowReader rows(SymbolFilter symbols) {
        return new ItchRows(this, symbols);
    }

    @Override
    Books books(SymbolFilter symbols, boolean timed) {
        throw new BadInputException(name(), NOT_BOOKS);
    }

    /** Moves to the next message, and returns whether there is one. Some tools write every length as zero. */
    boolean next() {
        in.skip(length);
        length = 0;
        if (!in.has(1)) {
            return false;
        }
        in.require(MESSAGE);
        int written = in.u16(0);
        if (written == 0 && lengthsWritten && !in.has(MESSAGE + 1)) {
            // Nasdaq marks the end of a session with an empty message.
            return false;
        }
        in.require(MESSAGE + 1);
        int known = lengthOf(type());
        if (known == 0 && (written == 0 || !isLetter(type()))) {
            throw error("the file is damaged: the type " + in.letter(MESSAGE) + " is none of ITCH 5.0");
        } else if (known != 0 && written != 0 && written != known) {
            throw error("the file is damaged, or is not ITCH 5.0: a message of type " + in.letter(MESSAGE) + " has "
                    + known + " bytes, not " + written);
        }
        lengthsWritten |= written != 0;
        in.require(MESSAGE + Math.max(written, known));
        length = MESSAGE + Math.max(written, known);
        return true;
    }

    int type() {
        return in.u8(MESSAGE);
    }

    private static boolean isLetter(int type) {
        return type < 128 && Character.isLetter(type);
    }

    /** Returns the bytes of a message, or 0 if version 5.0 has no such type. */
    private static int lengthOf(int type) {
        return switch (type) {
            case 'S', 'W' -> 12;
            case 'D', 'B' -> 19;
            case 'Y', 'N' -> 20;
            case 'h' -> 21;
            case 'X' -> 23;
            case 'H' -> 25;
            case 'L' -> 26;
            case 'K' -> 28;
            case 'E' -> 31;
            case 'U', 'V', 'J' -> 35;
            case 'A', 'C' -> 36;
            case 'R' -> 39;
            case 'F', 'Q' -> 40;
            case 'P' -> 44;
            case 'O' -> 48;
            case 'I' -> 50;
            default -> 0;
        };
    }
}
