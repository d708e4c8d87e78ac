package org.vanishingideal.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Laws over earlier rows and groups: one wrong cell is one finding, in its own row. */
class OtherRowsTest {
    private static final String LEDGER = "balance = prev(balance) + credit - debit by account";

    @TempDir
    Path folder;

    /** Three accounts, interleaved. Each row is a list of cells, and the header is line 1. */
    private static List<String[]> ledger(int rows) {
        Random random = new Random(3);
        long[] balances = {50_000, 70_000, 90_000};
        List<String[]> table = new ArrayList<>(List.<String[]>of("account,debit,credit,balance".split(",")));
        for (int i = 0; i < rows; i++) {
            int account = random.nextInt(3);
            int amount = random.nextInt(100, 9000) * (random.nextBoolean() ? 1 : -1);
            balances[account] += amount;
            table.add(new String[] {
                "A" + account, money(Math.max(0, -amount)), money(Math.max(0, amount)), money(balances[account])
            });
        }
        return table;
    }

    /** Districts of four parties, with each party's share of the votes in percent. */
    private static List<String[]> election() {
        Random random = new Random(3);
        List<String[]> table = new ArrayList<>(List.<String[]>of("district,votes,share".split(",")));
        for (int district = 0; district < 20; district++) {
            int[] votes = random.ints(4, 1000, 9000).toArray();
            for (int count : votes) {
                table.add(new String[] {
                    "D" + district,
                    "" + count,
                    money(Math.round(1e4 * count / Arrays.stream(votes).sum()))
                });
            }
        }
        return table;
    }

    private static String money(long cents) {
        return BigDecimal.valueOf(cents, 2).toPlainString();
    }

    private static String text(List<String[]> table) {
        return table.stream().map(row -> String.join(",", row) + "\n").collect(Collectors.joining());
    }

    private static String with(List<String[]> table, int line, int column, String cell) {
        List<String[]> copy = table.stream().map(String[]::clone).toList();
        copy.get(line - 1)[column] = cell;
        return text(copy);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 45, 4097, 4098})
    void aWrongBalanceIsOneFindingAndIsRepaired(int line) {
        List<String[]> table = ledger(4200);
        String wrong = with(table, line, 3, "612.34");
        Desk desk = new Desk(folder, LEDGER);
        assertThat(desk.lines(wrong)).containsExactly((long) line);
        assertThat(desk.repaired(wrong)).isEqualTo(text(table));
    }

    @Test
    void aWrongAmountDoesNotPutTheBalanceInDoubt() {
        Violation found = new Desk(folder, LEDGER)
                .check(with(ledger(60), 30, 2, "77.77"))
                .violations()
                .get(0);
        assertThat(found.suspects())
                .extracting(Suspect::column)
                .contains("credit")
                .doesNotContain("balance");
    }

    @Test
    void aWrongFirstBalanceIsNotRepairedInTheSecondRow() {
        String wrong = "account,debit,credit,balance\nA,0,0,900\nA,0,10,110\nA,5,0,105\nA,0,20,125\n";
        Desk desk = new Desk(folder, LEDGER);
        assertThat(desk.check(wrong).violations())
                .singleElement()
                .satisfies(found ->
                        assertThat(found.suspects()).extracting(Suspect::column).contains("prev(balance)"));
        assertThat(desk.repaired(wrong)).isEqualTo(wrong);
    }

    @Test
    void gapsInABalanceAreFilledForwardAndTheFirstBackward() {
        assertThat(new Desk(folder, LEDGER)
                        .filled("account,debit,credit,balance\nA,0,1,\nB,0,1,7\nA,0,10,110\nA,5,0,\nB,,0,4\nA,0,20,\n"))
                .containsExactly("A,0,1,100", "B,0,1,7", "A,0,10,110", "A,5,0,105", "B,3,0,4", "A,0,20,125");
    }

    @Test
    void aGapDoesNotHideAJump() {
        assertThat(new Desk(folder, LEDGER).lines("account,debit,credit,balance\nA,0,0,100\nA,0,10,\nA,5,0,205\n"))
                .containsExactly(3L);
    }

    @Test
    void noGapIsFilledFromAWrongCellOfAnotherRow() {
        Desk stock = new Desk(folder, "stock = prev(stock) + in_ - out");
        String before = "in_,out,stock\n5,1,104\n4,1,1070\n2,5,\n6,1,109\n";
        assertThat(stock.lines(before)).containsExactly(3L);
        assertThat(stock.filled(before)).contains("2,5,104");
        assertThat(stock.filled("in_,out,stock\n5,1,104\n40,1,\n2,5,104\n")).contains("40,1,");

        Desk bills = new Desk(folder, "total = sum(amount) by bill");
        String odd = "bill,amount,total\nA,10.00,35.00\nA,,350.00\nA,5.00,35.00\n";
        assertThat(bills.lines(odd)).containsExactly(3L);
        assertThat(bills.filled(odd)).contains("A,,350.00");
        assertThat(bills.filled("bill,amount,total\nA,100.00,30.00\nA,20.00,\n"))
                .contains("A,20.00,");
    }

    @Test
    void aRowWithoutAKeyPutsItsGroupsFindingInDoubt() {
        Check check = new Desk(folder, LEDGER)
                .check("account,debit,credit,balance\nA,0,1,104\n,0,3,107\nA,2,0,105\nA,0,1,106\n");
        assertThat(check.violations()).singleElement().matches(found -> !found.isClear());
        assertThat(check.notices()).anyMatch(notice -> notice.contains("no group"));
    }

    @Test
    void aSlipThatEitherSideOfABookingMayHaveIsNotRepaired() {
        int[] booking = {0};
        String table = Desk.table("id,debit,credit", 200, random -> {
                    String amount = money(random.nextInt(500, 90_000));
                    return "B" + ++booking[0] + "," + amount + ",0\nB" + booking[0] + ",0," + amount;
                })
                + "X,81.00,0\nX,0,8.10\n";
        Desk desk = new Desk(folder, "sum(debit) = sum(credit) by id");
        assertThat(desk.lines(table)).hasSize(1);
        assertThat(desk.repaired(table)).isEqualTo(table);
    }

    @ParameterizedTest
    @CsvSource({"1, 5555", "2, 31.41"})
    void aWrongVoteOrShareIsOneFindingAndIsMended(int column, String cell) {
        List<String[]> table = election();
        Desk desk = new Desk(folder, "share = 100*votes/sum(votes) by district");
        assertThat(desk.check(with(table, 12, column, cell)).violations())
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.line()).isEqualTo(12);
                    assertThat(found.isClear()).isTrue();
                    assertThat(found.suspects().get(0).column()).isEqualTo(table.get(0)[column]);
                    assertThat(found.suspects().get(0).expected())
                            .isCloseTo(Double.parseDouble(table.get(11)[column]), within(column == 1 ? 2.0 : 0.0));
                });
    }

    @Test
    void aSumThatAnyRowCouldSpoilIsOneUnclearFinding() {
        String table = "order,amount,total\nA,11,60\nA,20,60\nA,32,60\nB,5,12\nB,7,12\n";
        Desk desk = new Desk(folder, "total = sum(amount) by order");
        assertThat(desk.check(table).violations()).singleElement().satisfies(found -> {
            assertThat(found.isClear()).isFalse();
            assertThat(found.toString()).contains("2 more rows of its group", "another row");
        });
        assertThat(desk.repaired(table)).isEqualTo(table);
    }

    @Test
    void severalWrongCellsUnderOneSumAreFoundInTheirOwnRows() {
        List<String[]> table = new ArrayList<>(List.<String[]>of(new String[] {"x", "share"}));
        IntStream.rangeClosed(1, 100)
                .forEach(x -> table.add(new String[] {"" + x, String.format(Locale.ROOT, "%.6f", x / 5050.0)}));
        table.get(30)[0] = "300";
        table.get(70)[0] = "7";
        assertThat(new Desk(folder, "share = x/sum(x)").lines(text(table))).containsExactly(31L, 71L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"n = count() by g", "sum(x) <= 10 by g", "sum(x) = 10 by g", "m = mean(x) by g"})
    void aGroupThatFailsAsAWholeIsOneFinding(String law) {
        assertThat(new Desk(folder, law).lines("g,x,n,m\na,4,2,5\nb,6,4,4\na,6,2,5\nb,7,4,4\nb,8,4,4\n"))
                .hasSize(1);
    }

    @Test
    void aSumUsesTheCellsThatAreFilledInOtherRows() {
        Desk desk = new Desk(folder, "amount = qty*price\ntotal = sum(amount) by order");
        assertThat(desk.filled("order,qty,price,amount,total\nA,2,3,,\nB,1,4,4,9\nA,1,5,5,\nB,,,,9\n"))
                .containsExactly("A,2,3,6,11", "B,1,4,4,9", "A,1,5,5,11", "B,,,5,9");
    }

    @Test
    void aGroupWithAGapInItsSumIsNotHeldToIt() {
        Check check = new Desk(folder, "t = sum(x) by g").check("g,x,t\na,1,9\na,,9\na,,9\nb,2,2\n,5,6\n");
        assertThat(List.of(check.checked(), check.broken())).containsExactly(1L, 0L);
    }

    @Test
    void termsOverRowsNestAndTakeSeveralKeys() {
        Desk desk = new Desk(folder, "v = mean((x - mean(x))^2) by g, h\nlag = prev(prev(x))");
        assertThat(desk.filled("g,h,x,v,lag\na,1,1,,\na,1,5,,\na,2,7,,\na,2,13,,\n"))
                .containsExactly("a,1,1,4,", "a,1,5,4,", "a,2,7,9,1", "a,2,13,9,5");
    }

    @Test
    void aSumOfLongIntegersIsExact() {
        String rows =
                "g,x,t\na,9007199254740993,9007199254740995\na,2,9007199254740995\nb,9007199254740993,9007199254740992\n";
        assertThat(new Desk(folder, "t = sum(x) by g").lines(rows)).containsExactly(4L);
    }
}
