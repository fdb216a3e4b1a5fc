package org.nacre.session.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.nacre.model.Instructions.fok;
import static org.nacre.model.Instructions.identifyRetail;
import static org.nacre.model.Instructions.pac;
import static org.nacre.model.Instructions.retail;
import static org.nacre.model.Instructions.route;
import static org.nacre.model.Instructions.sellShort;
import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;
import static org.nacre.session.internal.Facts.away;
import static org.nacre.session.internal.Facts.collar;
import static org.nacre.session.internal.Facts.order;
import static org.nacre.session.internal.Facts.outside;
import static org.nacre.session.internal.Facts.session;
import static org.nacre.session.internal.Facts.text;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.model.Amendment;
import org.nacre.model.Destination;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.Halt;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.OrderRouted;
import org.nacre.model.internal.CancelRequest;
import org.nacre.model.internal.OpenOrder;
import org.nacre.pricing.internal.Collar;
import org.nacre.pricing.internal.OutsideMarket;

class RoutingTest {
    private static final OutsideMarket QUOTE = away("10.00", "10.01");
    private static final OpenOrder BUY_AT_OFFER = order(1, BUY, "10.01", route());

    private final SymbolSession session = session("12:00");
    private final Router router = session.router();

    @Test
    void whatReachesTheAwayQuoteIsRoutedAtThatPrice() {
        assertThat(rest(BUY_AT_OFFER, QUOTE)).isEqualTo("ROUTE routing IOC 10.01");
        assertThat(rest(order(1, SELL, "market", route()), QUOTE)).isEqualTo("ROUTE routing IOC 10.00");
        assertThat(rest(BUY_AT_OFFER, outside("", "10.01", "", "10.01", true))).startsWith("ROUTE");
        assertThat(text(session.afterTaking(BUY_AT_OFFER, collar(BUY, "10.00"), QUOTE)))
                .isEqualTo("CANCEL trading-collar");
    }

    @Test
    void allElseStaysHere() {
        assertThat(List.of(
                        rest(order(1, BUY, "10.00", route()), QUOTE),
                        rest(order(1, BUY, "market", route()), away("10.00", "")),
                        rest(BUY_AT_OFFER, outside("", "10.01", "", "10.00", false)),
                        rest(BUY_AT_OFFER.afterRouting(), QUOTE),
                        rest(order(1, BUY, "10.01", route(), fok()), QUOTE),
                        rest(order(1, SELL, "10.00", route(), sellShort()), outside("10.00", "", "", "", true))))
                .containsOnly("BOOK accepted");
    }

    @Test
    void lateInTheDayTheRestOfAPacOrderGoesToTheClose() {
        OpenOrder pac = order(1, BUY, "9.00", pac());

        assertThat(session.mayRouteRest(pac.request())).isFalse();
        assertThat(session.mayRouteRest(BUY_AT_OFFER.request())).isTrue();
        assertThat(session("15:55").mayRouteRest(order(1, BUY, "9.00").request()))
                .isFalse();
        assertThat(session("15:55").mayRouteRest(pac.request())).isTrue();
        assertThat(text(session("15:55").afterTaking(pac, Collar.NONE, QUOTE)))
                .isEqualTo("ROUTE primary-auction CLOSING 9.00");
    }

    @Test
    void aRouteIsHeldUntilItIsFilled() {
        OrderRouted routed = send(BUY_AT_OFFER);
        assertThat(routed)
                .extracting(OrderRouted::orderId, OrderRouted::side, OrderRouted::quantity, OrderRouted::price)
                .containsExactly(1L, BUY, 100L, Optional.of(Price.parse("10.01")));

        assertThat(router.fill(AwayFill.of(1, 30, Price.parse("10.01"))).open()).isEqualTo(70);
        assertThat(router.routes())
                .map(Router.Route::order)
                .containsExactly(BUY_AT_OFFER.afterRouting().afterFill(30));

        assertThat(router.fill(AwayFill.of(1, 70, Price.parse("9.00"))).open()).isZero();
        assertThat(router.find(1)).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "BUY, 100, 10.0101, beyond the order's limit",
        "SELL, 100, 10.0099, beyond the order's limit",
        "BUY, 101, 10.01, more than the 100"
    })
    void aFillThatNoMarketCouldMakeChangesNothing(Side side, long quantity, String price, String message) {
        OpenOrder order = order(1, side, "10.01", pac());
        router.send(order, RouteToPrimaryAuction.route(order.request(), Destination.OPENING));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> router.fill(AwayFill.of(1, quantity, Price.parse(price))))
                .withMessageContaining(message);
        assertThat(router.find(1)).isEqualTo(order);
    }

    @ParameterizedTest
    @CsvSource({"MASS_CANCEL, RISK_LIMIT, mass-cancel", "MASS_CANCEL, USER, user", "USER, MASS_CANCEL, user"})
    void aCancelWaitsForTheReturnAndTheMembersOwnOutranksTheOthers(
            CancelRequest first, CancelRequest second, String reason) {
        send(BUY_AT_OFFER);

        assertThat(router.cancelOnReturn(1, first).explanation()).isEqualTo(first.cause());
        router.cancelOnReturn(1, second);

        assertThat(text(session.onReturn(router.takeBack(1)))).isEqualTo("CANCEL " + reason);
        assertThat(router.routes()).isEmpty();
    }

    @Test
    void whatComesBackIsTreatedAsTheMomentAllows() {
        OpenOrder pac = order(1, BUY, "10.00", pac());
        OpenOrder immediate = order(1, BUY, "market", route());
        assertThat(back(session, pac, Destination.OPENING)).isEqualTo("BOOK accepted");
        assertThat(back(session, immediate, Destination.IOC)).isEqualTo("BOOK accepted");
        assertThat(back(session, pac, Destination.CLOSING)).isEqualTo("CANCEL unfilled");
        assertThat(back(session, order(1, BUY, "market", pac()), Destination.OPENING))
                .isEqualTo("CANCEL unfilled");
        assertThat(back(session("16:00"), pac, Destination.REOPENING)).isEqualTo("CANCEL expired");

        session.halt(Halt.regulatory("XYZ"));
        assertThat(back(session, pac, Destination.OPENING)).isEqualTo("QUEUE halted");
        assertThat(back(session, immediate, Destination.IOC)).isEqualTo("CANCEL unfilled");

        SymbolSession late = session("15:55");
        late.halt(Halt.operational("XYZ"));
        assertThat(back(late, pac, Destination.REOPENING)).isEqualTo("ROUTE primary-auction CLOSING 10.00");
    }

    @Test
    void onlyARetailMemberSendsRetailOrdersAndAnOrdersChoiceOutranksItsPorts() {
        Port plain = Port.of("A");
        Port identifying = plain.withRetailMember(true).withRetailIdentified(true);
        NewOrder order = BUY_AT_OFFER.request();

        assertThat(RetailOrders.check(order, plain)).isNull();
        assertThat(RetailOrders.check(order.with(retail()), identifying)).isNull();
        assertThat(RetailOrders.check(order.with(retail()), plain).reason()).isEqualTo(Reason.NOT_RETAIL_MEMBER);
        assertThat(RetailOrders.isIdentified(order, identifying)).isFalse();
        assertThat(RetailOrders.isIdentified(order.with(retail()), identifying)).isTrue();
        assertThat(RetailOrders.isIdentified(order.with(retail()).with(identifyRetail(false)), identifying))
                .isFalse();
    }

    @Test
    void sinceTheAmendmentARouteToAnAuctionIsIdentifiedAsRetail() {
        OpenOrder identified = OpenOrder.of(BUY_AT_OFFER.request().with(retail()), 0, true);
        Decision toClose = RouteToPrimaryAuction.route(identified.request(), Destination.CLOSING);

        assertThat(router.send(identified, toClose).isRetail()).isTrue();
        assertThat(router.send(BUY_AT_OFFER, toClose).isRetail()).isFalse();
        assertThat(send(identified).isRetail()).isFalse();
        assertThat(new Router(Rulebook.standard().without(Amendment.SR_PEARL_2023_15))
                        .send(identified, toClose)
                        .isRetail())
                .isFalse();
    }

    private OrderRouted send(OpenOrder order) {
        return router.send(order, session.afterTaking(order, Collar.NONE, QUOTE));
    }

    private String rest(OpenOrder order, OutsideMarket outside) {
        return text(session.afterTaking(order, Collar.NONE, outside));
    }

    private static String back(SymbolSession session, OpenOrder order, Destination from) {
        return text(session.onReturn(new Router.Route(order, from, Optional.empty())));
    }
}
