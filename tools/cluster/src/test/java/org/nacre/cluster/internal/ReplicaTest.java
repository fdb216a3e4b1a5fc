package org.nacre.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.nacre.codec.Codec;
import org.nacre.codec.internal.Frames;
import org.nacre.codec.internal.Protocol;
import org.nacre.codec.internal.Protocol.Acknowledge;
import org.nacre.codec.internal.Protocol.Complaint;
import org.nacre.codec.internal.Protocol.Goodbye;
import org.nacre.codec.internal.Protocol.Hello;
import org.nacre.codec.internal.Protocol.Reply;
import org.nacre.codec.internal.Protocol.StatusRequest;
import org.nacre.codec.internal.Protocol.Submit;
import org.nacre.codec.internal.Protocol.Welcome;
import org.nacre.codec.internal.StartDay;
import org.nacre.engine.Engine;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.MassCancel;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.SetPort;
import org.nacre.model.event.Event;
import org.nacre.model.event.Trade;
import org.nacre.testkit.TradingDay;
import org.nacre.testkit.TradingDays;

class ReplicaTest {
    private static final Price TEN = Price.parse("10");
    private static final AddInstrument XYZ = AddInstrument.of(Instrument.equity("XYZ"));

    private final Map<Long, List<Protocol>> sent = new HashMap<>();
    private final Map<Long, Long> numbers = new HashMap<>();
    private boolean reachable = true;
    private final Replica.Sessions sessions = new Replica.Sessions() {
        @Override
        public boolean offer(long session, Protocol message) {
            return reachable
                    && session >= 0
                    && sent.computeIfAbsent(session, unused -> new ArrayList<>())
                            .add(message);
        }

        @Override
        public void close(long session) {}
    };
    private Replica replica = new Replica(sessions);

    @Provide
    Arbitrary<TradingDay> days() {
        return TradingDays.any();
    }

    @Property(tries = 40)
    void aClientGetsTheEventsOfOneEngineThroughRepeatsAndRestores(@ForAll("days") TradingDay day, @ForAll Random random)
            throws IOException {
        sent.clear();
        numbers.clear();
        replica = new Replica(sessions);
        List<Event> expected = new ArrayList<>();
        Engine engine = day.engine().onEvent(expected::add).build();
        hello(1, "a", 0);
        submit(1, new StartDay(engine.rulebook(), engine.time()));
        engine.ports().forEach(port -> submit(1, SetPort.of(port)));
        engine.symbols()
                .forEach(symbol ->
                        submit(1, AddInstrument.of(engine.market(symbol).instrument())));
        sent.clear();

        for (Command command : day.commands()) {
            engine.submit(command);
            Submit once = submit(1, command);
            if (random.nextInt(20) == 0) {
                restore(save());
            }
            if (random.nextBoolean()) {
                tell(1, once);
            }
        }

        assertThat(events(1).stream().map(Event::toString))
                .containsExactlyElementsOf(
                        expected.stream().map(Event::toString).toList());
        assertThat(replica.openOrders())
                .isEqualTo(day.commands().stream()
                        .flatMap(command -> command instanceof NewOrder order
                                ? engine.order(order.id()).stream().map(open -> order.id())
                                : Stream.empty())
                        .distinct()
                        .count());
    }

    @Example
    void eachClientHearsOfItsOwnOrdersAndOfTheMarket() {
        hello(1, "seller", 0);
        hello(2, "buyer", 0);
        hello(3, "operator", 0);
        submit(3, XYZ);
        submit(1, NewOrder.limit(1, "XYZ", Side.SELL, 300, TEN));
        submit(2, NewOrder.limit(1, "XYZ", Side.BUY, 100, TEN));
        submit(2, NewOrder.limit(2, "XYZ", Side.BUY, 100, TEN));
        submit(3, MassCancel.of("default", MassCancel.Action.CANCEL));

        assertThat(kinds(1)).containsExactly("PhaseChanged", "OrderAccepted", "OrderRested", "Trade", "OrderCancelled");
        assertThat(kinds(2)).containsExactly("PhaseChanged", "OrderRejected", "OrderAccepted", "Trade");
        assertThat(kinds(3)).containsExactly("PhaseChanged");
        assertThat(replies(1).map(Reply::number)).containsExactly(0L, 1L, 0L, 0L);
    }

    @Example
    void repliesWaitForAClientThatIsAwayEvenThroughASnapshot() throws IOException {
        tradeWhileTheSellerIsAway();
        restore(save());
        assertTheSellerGetsItsTrade();
    }

    /** Never regenerate the file. */
    @Example
    void aSnapshotOfFormat1Opens() throws IOException {
        restore(Files.readAllBytes(Path.of("src/test/resources/format-1.snapshot")));
        assertTheSellerGetsItsTrade();
    }

    @Example
    void whatCouldNotBeSentGoesOutAtTheNextAcknowledgement() {
        hello(1, "a", 0);
        reachable = false;
        submit(1, XYZ);
        reachable = true;
        assertThat(kinds(1)).isEmpty();
        tell(1, new Acknowledge(0));
        tell(1, new Acknowledge(0));
        assertThat(kinds(1)).containsExactly("PhaseChanged");
    }

    @Example
    void aSendThatThrowsLeavesTheStateAsOnTheOtherMembers() {
        hello(1, "a", 0);
        sent.put(1L, List.of()); // It cannot be added to.
        assertThatThrownBy(() -> submit(1, XYZ)).isInstanceOf(UnsupportedOperationException.class);
        sent.clear();
        submit(1, Cancel.of(1));
        assertThat(kinds(1)).containsExactly("PhaseChanged", "ChangeRefused");
    }

    @Example
    void aRefusalHasItsCauseAndChangesNothing() {
        hello(1, "a", 0);
        submit(1, XYZ);
        String hash = replica.stateHash();
        submit(1, XYZ);
        submit(1, new StartDay(Rulebook.standard(), LocalTime.NOON));
        submit(1, new Acknowledge(1));
        tell(1, new Submit(5, 4, 0, new byte[20]));

        assertThat(replies(1).flatMap(reply -> reply.refusal().stream()))
                .containsExactly(
                        "the symbol XYZ is already declared",
                        "the cluster is not new: its position is 1",
                        "expected Command, but the message is Acknowledge",
                        "the message is damaged: its frame announces 0 bytes, and holds 12");
        assertThat(replica.stateHash()).isEqualTo(hash);
        assertThat(replica.position()).isEqualTo(1);
    }

    @Example
    void aMessageThatCannotBeUsedGetsAComplaint() {
        tell(1, new Acknowledge(0));
        hello(1, "", 0);
        hello(1, "a", 0);
        replica.onMessage(1, new byte[3]);
        replica.onMessage(1, new byte[9_000]);
        tell(1, new Submit(2, 1, 0, Codec.encode(XYZ)));
        tell(1, new StatusRequest());

        assertThat(complaints(1))
                .containsExactly(
                        "this session has said no Hello, or another client has taken its name",
                        "a client's name has 1 to 256 characters",
                        "a message has at least 16 bytes, not 3",
                        "a message may take 8192 bytes, not 9000",
                        "command 2 does not follow command 0",
                        "a client does not send StatusRequest");
        assertThat(replica.position()).isZero();
    }

    @Example
    void aClientIsToldIfItsRepliesCannotGoOnWhereItStands() {
        hello(1, "a", 0);
        submit(1, XYZ);
        tell(1, new Acknowledge(1));
        hello(2, "a", 0);
        hello(2, "a", 5);
        assertThat(complaints(2))
                .containsExactly(
                        "the client's replies 1 to 1 are no longer kept",
                        "the client has had 5 replies, but this cluster has made only 1");
    }

    @Example
    void aLateMessageOfAnOldSessionIsNotApplied() {
        hello(1, "a", 0);
        hello(2, "a", 0);
        hello(1, "a", 0);
        submit(1, XYZ);
        assertThat(complaints(1)).hasSize(2);
        assertThat(replica.position()).isZero();
    }

    @Example
    void aClientThatLeavesForGoodIsForgottenAndItsOrdersStay() {
        hello(1, "a", 0);
        submit(1, XYZ);
        submit(1, NewOrder.limit(1, "XYZ", Side.SELL, 100, TEN));
        tell(1, new Goodbye(0, true));
        hello(2, "a", 0);
        submit(2, NewOrder.limit(2, "XYZ", Side.BUY, 100, TEN));
        assertThat(sent.get(2L)).startsWith(new Welcome(0, 0, 0));
        assertThat(kinds(2)).containsExactly("OrderAccepted", "Trade");
    }

    @Example
    void onlyAClientThatIsAwayLosesItsOldestReplies() {
        Mailbox mailbox = new Mailbox("a");
        mailbox.session = 1;
        for (int i = 0; i < Mailbox.KEPT_WHILE_AWAY + 1; i++) {
            mailbox.post(0, Optional.empty());
        }
        assertThat(mailbox.read()).isZero();
        mailbox.session = Mailbox.NO_SESSION;
        mailbox.post(0, Optional.empty());
        assertThat(mailbox.read()).isEqualTo(2);
    }

    private void tradeWhileTheSellerIsAway() {
        hello(1, "seller", 0);
        hello(2, "buyer", 0);
        submit(1, XYZ);
        submit(1, NewOrder.limit(1, "XYZ", Side.SELL, 300, TEN));
        replica.onClose(1);
        submit(2, NewOrder.limit(2, "XYZ", Side.BUY, 100, TEN));
    }

    private void assertTheSellerGetsItsTrade() {
        hello(3, "seller", 2);
        tell(2, new Submit(2, 1, 0, Codec.encode(NewOrder.limit(3, "XYZ", Side.BUY, 500, TEN))));
        assertThat(sent.get(3L)).startsWith(new Welcome(2, 2, 3));
        assertThat(events(3)).map(event -> ((Trade) event).quantity()).containsExactly(100L, 200L);
        assertThat(replica.position()).isEqualTo(4);
    }

    private void hello(long session, String name, long received) {
        tell(session, new Hello(name, received));
    }

    private Submit submit(long session, Object command) {
        long number = numbers.merge(session, 1L, Long::sum);
        Submit submit = new Submit(number, number - 1, Math.max(0, number - 10), Frames.write(command));
        tell(session, submit);
        return submit;
    }

    private void tell(long session, Protocol message) {
        replica.onMessage(session, Frames.write(message));
    }

    private byte[] save() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        replica.save(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    /** A restored replica does not know what was sent, and would send the unread replies again. */
    private void restore(byte[] snapshot) throws IOException {
        replica = new Replica(sessions);
        replica.restore(new DataInputStream(new ByteArrayInputStream(snapshot)));
        replies(1).mapToLong(Reply::index).max().ifPresent(last -> tell(1, new Acknowledge(last)));
    }

    private Stream<Reply> replies(long session) {
        return sent.getOrDefault(session, List.of()).stream()
                .filter(Reply.class::isInstance)
                .map(Reply.class::cast);
    }

    private List<Event> events(long session) {
        return replies(session).flatMap(reply -> reply.events().stream()).toList();
    }

    private List<String> kinds(long session) {
        return events(session).stream()
                .map(event -> event.getClass().getSuperclass().getSimpleName())
                .toList();
    }

    private List<String> complaints(long session) {
        return sent.get(session).stream()
                .filter(Complaint.class::isInstance)
                .map(message -> ((Complaint) message).cause())
                .toList();
    }
}
