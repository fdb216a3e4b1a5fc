package org.nacre.fix.store;

import com.google.common.collect.AbstractIterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import quickfix.Message;
import quickfix.SessionID;
import quickfix.field.BeginString;
import quickfix.field.GapFillFlag;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;
import quickfix.field.NewSeqNo;
import quickfix.field.OrigSendingTime;
import quickfix.field.PossDupFlag;
import quickfix.field.PossResend;
import quickfix.field.SenderCompID;
import quickfix.field.SendingTime;
import quickfix.field.TargetCompID;

/**
 * The answer to a ResendRequest: the reports in its range, and gap fills for the session's own messages. It is made as
 * the client reads it, where QuickFIX/J would hold a whole day in memory and keep every other client waiting.
 */
final class Resend extends AbstractIterator<Message> {
    private final SessionID session;
    private final Mailbox mailbox;
    private final List<Run> runs;
    private final int last;
    private int sequence;
    private int place;

    /** The list of runs may grow meanwhile, but only past {@code last}. */
    Resend(SessionID session, Mailbox mailbox, List<Run> runs, int first, int last) {
        this.session = session;
        this.mailbox = mailbox;
        this.runs = runs;
        this.last = last;
        sequence = first;
        int high = runs.size();
        while (place < high) {
            int middle = (place + high) >>> 1;
            if (runs.get(middle).endSequence() <= first) {
                place = middle + 1;
            } else {
                high = middle;
            }
        }
    }

    @Override
    protected @Nullable Message computeNext() {
        if (sequence > last) {
            return endOfData();
        }
        if (place < runs.size() && runs.get(place).endSequence() <= sequence) {
            place++;
        }
        int nextReport = place < runs.size() ? runs.get(place).firstSequence() : last + 1;
        return nextReport > sequence ? gapFill(Math.min(nextReport, last + 1)) : report(runs.get(place));
    }

    private Message report(Run run) {
        Message message =
                mailbox.get(run.firstReport() + sequence - run.firstSequence()).toMessage();
        if (run.again()) {
            message.getHeader().setBoolean(PossResend.FIELD, true);
        }
        return frame(message, run.sendingTime(), sequence + 1);
    }

    private Message gapFill(int next) {
        Message message = Report.of(MsgType.SEQUENCE_RESET)
                .set(GapFillFlag.FIELD, "Y")
                .set(NewSeqNo.FIELD, next)
                .build()
                .toMessage();
        return frame(message, Timestamps.now(), next);
    }

    private Message frame(Message message, String firstSent, int next) {
        Message.Header header = message.getHeader();
        header.setString(BeginString.FIELD, session.getBeginString());
        header.setString(SenderCompID.FIELD, session.getSenderCompID());
        header.setString(TargetCompID.FIELD, session.getTargetCompID());
        header.setInt(MsgSeqNum.FIELD, sequence);
        header.setBoolean(PossDupFlag.FIELD, true);
        header.setString(OrigSendingTime.FIELD, firstSent);
        header.setString(SendingTime.FIELD, Timestamps.now());
        sequence = next;
        return message;
    }
}
