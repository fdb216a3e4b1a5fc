package org.nacre.codec.internal;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.nacre.codec.Codec;
import org.nacre.codec.internal.Protocol.Acknowledge;
import org.nacre.codec.internal.Protocol.Complaint;
import org.nacre.codec.internal.Protocol.Goodbye;
import org.nacre.codec.internal.Protocol.Hello;
import org.nacre.codec.internal.Protocol.Reply;
import org.nacre.codec.internal.Protocol.Status;
import org.nacre.codec.internal.Protocol.StatusRequest;
import org.nacre.codec.internal.Protocol.Submit;
import org.nacre.codec.internal.Protocol.Welcome;
import org.nacre.engine.Engine;
import org.nacre.model.Explanation;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.SetPort;
import org.nacre.model.event.Event;
import org.nacre.testkit.TradingDay;

/** Values to encode. */
final class Samples {
    private Samples() {}

    /** The day's set-up and commands, and every event and feed message that they cause. */
    static List<Object> of(TradingDay day) {
        List<Object> all = new ArrayList<>();
        Engine engine = day.engine()
                .onCommand(all::add)
                .onEvent(all::add)
                .onFeed(all::add)
                .build();
        all.add(new StartDay(engine.rulebook(), engine.time()));
        engine.ports().forEach(port -> all.add(SetPort.of(port)));
        engine.symbols()
                .forEach(
                        symbol -> all.add(AddInstrument.of(engine.market(symbol).instrument())));
        day.commands().forEach(engine::submit);
        all.add(engine.refresh());
        return all;
    }

    static List<Object> protocol() {
        return List.of(
                new Hello("gateway é", 7),
                new Welcome(1, 2, 3),
                new Submit(3, 2, 1, Codec.encode(Cancel.of(1))),
                new Acknowledge(9),
                new Reply(1, 2, true, List.of(), Optional.of("no")),
                new Goodbye(4, true),
                new Complaint(true, "why"),
                new StatusRequest(),
                new Status(true, 1, 2, "abc"));
    }

    /** The class by which users know a value, whichever class implements it. */
    static Class<?> kind(Class<?> type) {
        boolean hidden = type.getSimpleName().startsWith("Immutable")
                || type.getPackageName().matches("org.nacre.model.*internal");
        return hidden ? kind(type.getSuperclass()) : type;
    }

    /** What every public accessor returns, found by reflection so that a new field is compared too. */
    static Object facts(Object value) {
        if (value instanceof Explanation why) {
            return List.of(why.reason(), why.rule(), List.copyOf(why.figures().entrySet()), why.text());
        } else if (value instanceof Submit submit) {
            return List.of(submit.number(), submit.previous(), submit.read(), Arrays.toString(submit.command()));
        } else if (!(value instanceof Event)) {
            return value;
        }
        Map<String, Object> facts = new TreeMap<>(Map.of("kind", kind(value.getClass())));
        for (Method method : kind(value.getClass()).getMethods()) {
            if (method.getParameterCount() == 0
                    && method.getDeclaringClass() != Object.class
                    && !method.getName().equals("hashCode")) {
                try {
                    facts.put(method.getName(), facts(method.invoke(value)));
                } catch (ReflectiveOperationException e) {
                    throw new AssertionError(e);
                }
            }
        }
        return facts;
    }
}
