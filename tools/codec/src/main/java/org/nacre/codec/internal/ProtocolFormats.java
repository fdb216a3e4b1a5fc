package org.nacre.codec.internal;

import static org.nacre.codec.internal.Fields.bytes;
import static org.nacre.codec.internal.Fields.flag;
import static org.nacre.codec.internal.Fields.name;
import static org.nacre.codec.internal.Fields.nestAll;
import static org.nacre.codec.internal.Fields.nestedList;

import java.util.List;
import org.agrona.DirectBuffer;
import org.nacre.codec.internal.Protocol.Acknowledge;
import org.nacre.codec.internal.Protocol.Complaint;
import org.nacre.codec.internal.Protocol.Goodbye;
import org.nacre.codec.internal.Protocol.Hello;
import org.nacre.codec.internal.Protocol.Reply;
import org.nacre.codec.internal.Protocol.Status;
import org.nacre.codec.internal.Protocol.StatusRequest;
import org.nacre.codec.internal.Protocol.Submit;
import org.nacre.codec.internal.Protocol.Welcome;
import org.nacre.codec.internal.sbe.AcknowledgeDecoder;
import org.nacre.codec.internal.sbe.AcknowledgeEncoder;
import org.nacre.codec.internal.sbe.ComplaintDecoder;
import org.nacre.codec.internal.sbe.ComplaintEncoder;
import org.nacre.codec.internal.sbe.GoodbyeDecoder;
import org.nacre.codec.internal.sbe.GoodbyeEncoder;
import org.nacre.codec.internal.sbe.HelloDecoder;
import org.nacre.codec.internal.sbe.HelloEncoder;
import org.nacre.codec.internal.sbe.ReplyDecoder;
import org.nacre.codec.internal.sbe.ReplyEncoder;
import org.nacre.codec.internal.sbe.StatusDecoder;
import org.nacre.codec.internal.sbe.StatusEncoder;
import org.nacre.codec.internal.sbe.StatusRequestDecoder;
import org.nacre.codec.internal.sbe.StatusRequestEncoder;
import org.nacre.codec.internal.sbe.SubmitDecoder;
import org.nacre.codec.internal.sbe.SubmitEncoder;
import org.nacre.codec.internal.sbe.WelcomeDecoder;
import org.nacre.codec.internal.sbe.WelcomeEncoder;
import org.nacre.model.event.Event;

/** The messages between a cluster and its clients. */
final class ProtocolFormats {
    static final List<Format<?, ?, ?>> ALL = List.of(
            new Format<>(
                    Hello.class,
                    HelloEncoder::new,
                    (message, out) -> out.received(message.received()).client(message.client()),
                    HelloDecoder::new,
                    in -> new Hello(in.client(), in.received())),
            new Format<>(
                    Welcome.class,
                    WelcomeEncoder::new,
                    (message, out) -> out.applied(message.applied())
                            .received(message.received())
                            .last(message.last()),
                    WelcomeDecoder::new,
                    in -> new Welcome(in.applied(), in.received(), in.last())),
            new Format<>(
                    Submit.class,
                    SubmitEncoder::new,
                    (message, out) -> out.number(message.number())
                            .previous(message.previous())
                            .read(message.read())
                            .putCommand(message.command(), 0, message.command().length),
                    SubmitDecoder::new,
                    ProtocolFormats::read),
            new Format<>(
                    Acknowledge.class,
                    AcknowledgeEncoder::new,
                    (message, out) -> out.read(message.read()),
                    AcknowledgeDecoder::new,
                    in -> new Acknowledge(in.read())),
            new Format<>(
                    Reply.class, ReplyEncoder::new, ProtocolFormats::write, ReplyDecoder::new, ProtocolFormats::read),
            new Format<>(
                    Goodbye.class,
                    GoodbyeEncoder::new,
                    (message, out) -> out.read(message.read()).forget(flag(message.forget())),
                    GoodbyeDecoder::new,
                    in -> new Goodbye(in.read(), flag(in.forget()))),
            new Format<>(
                    Complaint.class,
                    ComplaintEncoder::new,
                    (message, out) -> out.fatal(flag(message.fatal())).cause(message.cause()),
                    ComplaintDecoder::new,
                    in -> new Complaint(flag(in.fatal()), in.cause())),
            new Format<>(
                    StatusRequest.class,
                    StatusRequestEncoder::new,
                    (message, out) -> {},
                    StatusRequestDecoder::new,
                    in -> new StatusRequest()),
            new Format<>(
                    Status.class,
                    StatusEncoder::new,
                    (message, out) -> out.leader(flag(message.leader()))
                            .founded(message.founded())
                            .position(message.position())
                            .stateHash(message.stateHash()),
                    StatusDecoder::new,
                    in -> new Status(flag(in.leader()), in.founded(), in.position(), in.stateHash())));

    private ProtocolFormats() {}

    private static Submit read(SubmitDecoder in) {
        DirectBuffer view = bytes(in::wrapCommand);
        byte[] command = new byte[view.capacity()];
        view.getBytes(0, command);
        return new Submit(in.number(), in.previous(), in.read(), command);
    }

    private static void write(Reply reply, ReplyEncoder out) {
        out.index(reply.index()).number(reply.number()).more(flag(reply.more()));
        nestAll(out::putEvents, reply.events()).refusal(reply.refusal().orElse(""));
    }

    private static Reply read(ReplyDecoder in) {
        return new Reply(
                in.index(), in.number(), flag(in.more()), nestedList(in::wrapEvents, Event.class), name(in.refusal()));
    }
}
