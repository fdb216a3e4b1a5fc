package org.nacre.cluster.internal;

import static java.util.Objects.requireNonNull;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.agrona.collections.Long2ObjectHashMap;
import org.nacre.engine.Engine;
import org.nacre.model.event.ChangeRefused;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderAccepted;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderFilledAway;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.event.Trade;

/** The clients, and which of them each event concerns. */
final class Recipients {
    final Map<String, Mailbox> byName = new LinkedHashMap<>();
    /** By the id of each open order, the client that sent it. */
    private final Long2ObjectHashMap<Mailbox> owners = new Long2ObjectHashMap<>();

    /** Posts a command's events, and its answer to the sender. Returns the mailboxes that got something. */
    List<Mailbox> post(Mailbox sender, List<Event> events, Optional<String> refusal, Engine engine) {
        List<Mailbox> reached = new ArrayList<>(List.of(sender));
        for (Event event : events) {
            for (Mailbox mailbox : concerned(event, sender)) {
                if (mailbox.gather(event) && mailbox != sender) {
                    reached.add(mailbox);
                }
            }
        }
        reached.forEach(mailbox ->
                mailbox.post(mailbox == sender ? sender.applied : 0, mailbox == sender ? refusal : Optional.empty()));
        events.forEach(event -> forgetEndedOrders(event, engine));
        return reached;
    }

    void forget(Mailbox mailbox) {
        byName.remove(mailbox.client);
        owners.values().removeIf(mailbox::equals);
    }

    int openOrders() {
        return owners.size();
    }

    private Collection<Mailbox> concerned(Event event, Mailbox sender) {
        if (event instanceof OrderAccepted accepted) {
            owners.put(accepted.orderId(), sender);
            return List.of(sender);
        } else if (event instanceof OrderRejected || event instanceof ChangeRefused) {
            return List.of(sender);
        } else if (event instanceof OrderEvent about) {
            return ownersOf(about.orderId(), about.orderId());
        } else if (event instanceof Trade trade) {
            return ownersOf(trade.buyOrderId(), trade.sellOrderId());
        }
        return byName.values();
    }

    private List<Mailbox> ownersOf(long oneOrder, long otherOrder) {
        Mailbox one = owners.get(oneOrder);
        Mailbox other = owners.get(otherOrder);
        if (one == null || one == other) {
            return other == null ? List.of() : List.of(other);
        }
        return other == null ? List.of(one) : List.of(one, other);
    }

    private void forgetEndedOrders(Event event, Engine engine) {
        if (event instanceof Trade trade) {
            if (trade.buyOpen() == 0) {
                owners.remove(trade.buyOrderId());
            }
            if (trade.sellOpen() == 0) {
                owners.remove(trade.sellOrderId());
            }
        } else if (event instanceof OrderCancelled cancelled) {
            owners.remove(cancelled.orderId());
        } else if (event instanceof OrderFilledAway fill
                && engine.order(fill.orderId()).isEmpty()) {
            owners.remove(fill.orderId());
        }
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(byName.size());
        for (Mailbox mailbox : byName.values()) {
            mailbox.save(out);
        }
        out.writeInt(owners.size());
        for (Map.Entry<Long, Mailbox> owner : owners.entrySet()) {
            out.writeLong(owner.getKey());
            out.writeUTF(owner.getValue().client);
        }
    }

    void restore(DataInputStream in) throws IOException {
        for (int count = in.readInt(); count > 0; count--) {
            Mailbox mailbox = Mailbox.restore(in);
            byName.put(mailbox.client, mailbox);
        }
        for (int count = in.readInt(); count > 0; count--) {
            owners.put(in.readLong(), requireNonNull(byName.get(in.readUTF())));
        }
    }
}
