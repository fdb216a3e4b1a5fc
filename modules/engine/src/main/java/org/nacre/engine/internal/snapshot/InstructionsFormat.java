package org.nacre.engine.internal.snapshot;

import java.util.List;
import java.util.stream.Stream;
import org.nacre.model.Instruction;
import org.nacre.model.Instructions;
import org.nacre.model.Price;
import org.nacre.model.PriceProtection;
import org.nacre.model.SelfTradePrevention;

/** {@link Instructions} in a snapshot: a list of names, each with its value, so that a new one needs no new layout. */
final class InstructionsFormat {
    private InstructionsFormat() {}

    static void write(StateWriter out, Instructions given) {
        List<Instruction> kinds = Stream.of(Instruction.values())
                .filter(kind -> given.get(kind).isPresent())
                .toList();
        out.list(kinds, kind -> {
            out.text(kind.code());
            if (!kind.isFlag()) {
                writeValue(out, given.get(kind).orElseThrow());
            }
        });
    }

    static Instructions read(StateReader in) {
        Instructions all = Instructions.none();
        while (in.flag()) {
            String code = in.text();
            Instruction kind = Stream.of(Instruction.values())
                    .filter(each -> each.code().equals(code))
                    .findAny()
                    .orElseThrow(() -> new IllegalArgumentException("unknown instruction " + code));
            all = all.and(kind.of(kind.isFlag() ? true : readValue(in, kind.type())));
        }
        return all;
    }

    private static void writeValue(StateWriter out, Object value) {
        if (value instanceof Long number) {
            out.number(number);
        } else if (value instanceof Boolean flag) {
            out.flag(flag);
        } else if (value instanceof Price price) {
            out.price(price);
        } else if (value instanceof PriceProtection protection) {
            SettingsFormat.write(out, protection);
        } else if (value instanceof SelfTradePrevention prevention) {
            out.constant(prevention.mode());
            out.constant(prevention.level());
            out.optional(prevention.group(), out::text);
        } else {
            out.constant((Enum<?>) value);
        }
    }

    private static Object readValue(StateReader in, Class<?> type) {
        if (type == Long.class) {
            return in.number();
        } else if (type == Boolean.class) {
            return in.flag();
        } else if (type == Price.class) {
            return in.price();
        } else if (type == PriceProtection.class) {
            return SettingsFormat.readProtection(in);
        }
        return type == SelfTradePrevention.class ? readPrevention(in) : in.constant(type);
    }

    private static SelfTradePrevention readPrevention(StateReader in) {
        SelfTradePrevention prevention = SelfTradePrevention.of(in.constant(SelfTradePrevention.Mode.class))
                .withLevel(in.constant(SelfTradePrevention.Scope.class));
        return in.optional(in::text).map(prevention::withGroup).orElse(prevention);
    }
}
