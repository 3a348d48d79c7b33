package org.tonthun.domain.project.risk;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.project.Driver;
import org.tonthun.domain.project.Investment;
import org.tonthun.domain.project.Project;
import org.tonthun.domain.project.ProjectLine;
import org.tonthun.domain.solve.Roots;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * A project in doubles, for searches and simulation; a property test holds it to {@link Projection}. Every input has a
 * factor by which it is multiplied, 1 being as planned.
 */
public final class Model {
    public static final int REVENUES = 0;
    public static final int COSTS = 1;
    public static final int INVESTMENTS = 2;
    static final int DISCOUNT_RATE = 3;
    static final int TAX_RATE = 4;
    /** From here on, an input belongs to one line or investment. */
    static final int FIRST_DETAIL = 5;

    final Project project;
    public final List<Driver> drivers = new ArrayList<>();
    final double[] planned;

    private final List<ProjectLine> lines;
    private final List<Double> values = new ArrayList<>();
    private final List<Worked> order = new ArrayList<>();
    private final int[][] investments;

    /** A line as start × growth × price growth × (a list, or another line). Entries are inputs, or −1 for none. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Worked(
            int line,
            int[] multipliers,
            double scale,
            int growth,
            int priceGrowth,
            double @Nullable [] list,
            int base) {}

    /** The yearly totals before the three shocks. */
    static final class Totals {
        final double[] revenue;
        final double[] cost;
        final double[] depreciation;
        /** Working capital that comes back, less outlays. */
        final double[] invested;

        double residual;
        private final double[][] lines;

        Totals(Project project) {
            int size = project.years() + 1;
            revenue = new double[size];
            cost = new double[size];
            depreciation = new double[size];
            invested = new double[size];
            lines = new double[project.lines().size()][size];
        }
    }

    public Model(Project project) {
        this.project = project;
        this.lines = project.lines();
        add("revenues", Text.of("field.revenues"), scale(project.shock().revenues()));
        add("costs", Text.of("field.costs"), scale(project.shock().costs()));
        add("investments", Text.of("field.investments"), scale(project.shock().investments()));
        add(
                "discountRate",
                Text.of("field.discountRate"),
                project.discountRate().doubleValue());
        add(
                "taxRate",
                Text.of("field.taxRate"),
                project.taxRate() == null ? 0 : project.taxRate().doubleValue());
        IntStream.range(0, lines.size()).forEach(this::plan);
        investments = project.investments().stream()
                .map(each -> new int[] {
                    detail(each.name(), "amount", each.amount()), detail(each.name(), "residual", each.residual())
                })
                .toArray(int[][]::new);
        planned = values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    int indexOf(String key) {
        return IntStream.range(0, drivers.size())
                .filter(index -> drivers.get(index).key().equals(key))
                .findFirst()
                .orElse(-1);
    }

    void total(double[] inputs, Totals into) {
        int years = project.years();
        for (double[] yearly : new double[][] {into.revenue, into.cost, into.depreciation, into.invested}) {
            Arrays.fill(yearly, 0);
        }
        for (Worked line : order) {
            double level = line.scale();
            for (int input : line.multipliers()) {
                level *= inputs[input];
            }
            double growth = (line.growth() < 0 ? 1 : 1 + inputs[line.growth()] / 100)
                    * (line.priceGrowth() < 0 ? 1 : 1 + inputs[line.priceGrowth()] / 100);
            double[] of = line.base() >= 0 ? into.lines[line.base()] : line.list();
            double[] own = into.lines[line.line()];
            double[] sum = line.line() < project.revenues().size() ? into.revenue : into.cost;
            for (int year = 1; year <= years; year++) {
                own[year] = of == null ? level : level * of[year];
                sum[year] += own[year];
                level *= growth;
            }
        }
        into.residual = 0;
        for (int index = 0; index < investments.length; index++) {
            Investment investment = project.investments().get(index);
            double amount = inputs[investments[index][0]];
            into.invested[investment.paidIn()] -= amount;
            into.invested[years] += investment.kind() == Investment.Kind.WORKING_CAPITAL ? amount : 0;
            into.residual += investments[index][1] < 0 ? 0 : inputs[investments[index][1]];
            for (int year = investment.paidIn() + 1; year <= years && investment.depreciatesIn(year); year++) {
                into.depreciation[year] += amount / requireNonNull(investment.life());
            }
        }
    }

    /** NPV with one input set to another value. */
    double npvWith(int input, double value) {
        Trials one = new Trials(this, 1, input < FIRST_DETAIL ? new int[0] : new int[] {input});
        one.values(input)[0] = value;
        one.run(1);
        return one.npv[0];
    }

    /** The shock to revenues, costs or investments at which NPV is 0. */
    public Figure switchingValue(int input) {
        DoubleUnaryOperator npv = shock -> npvWith(input, 1 + shock / 100);
        OptionalDouble shock = OptionalDouble.empty();
        boolean matters = npv.applyAsDouble(0) != npv.applyAsDouble(-100);
        for (double high = 100; matters && shock.isEmpty() && high <= 1e8; high *= 100) {
            shock = Roots.between(npv, -100, high);
        }
        Figure value = shock.isPresent()
                ? Figure.solved(shock.getAsDouble(), Unit.PERCENT, Text.of("project.switchingSolved"))
                : Figure.undefined(Unit.PERCENT, Text.of("undefined.noSwitch"));
        return value.named("switching." + drivers.get(input).key());
    }

    /** Puts a line in the order of work, after the one that it depends on. */
    private void plan(int index) {
        if (order.stream().anyMatch(worked -> worked.line() == index)) {
            return;
        }
        ProjectLine line = lines.get(index);
        String name = line.name();
        int base = Project.baseOf(lines, index);
        if (base >= 0) {
            plan(base);
        }
        int[] multipliers = IntStream.of(
                        detail(name, "values", line.values().isEmpty() ? null : BigDecimal.ONE),
                        detail(name, "first", line.first()),
                        detail(name, "percent", line.percent()),
                        detail(name, "quantity", line.quantity()),
                        detail(name, "marketSize", line.marketSize()),
                        detail(name, "share", line.share()),
                        detail(name, "price", line.price()))
                .filter(input -> input >= 0)
                .toArray();
        double[] list = line.values().isEmpty()
                ? null
                : DoubleStream.concat(DoubleStream.of(0), line.values().stream().mapToDouble(BigDecimal::doubleValue))
                        .toArray();
        int growth =
                Math.max(detail(name, "growth", line.growth()), detail(name, "quantityGrowth", line.quantityGrowth()));
        order.add(new Worked(
                index,
                multipliers,
                line.percent() != null || line.share() != null ? 0.01 : 1,
                growth,
                detail(name, "priceGrowth", line.priceGrowth()),
                list,
                base));
    }

    private int detail(String name, String field, @Nullable BigDecimal value) {
        if (value == null) {
            return -1;
        }
        String key = field + ":" + name;
        return add(
                indexOf(key) < 0 ? key : key + " #" + drivers.size(),
                Text.of("label.partOf", Text.literal(name), Text.of("field." + field)),
                value.doubleValue());
    }

    private int add(String key, Text label, double value) {
        drivers.add(new Driver(key, label));
        values.add(value);
        return drivers.size() - 1;
    }

    private static double scale(@Nullable BigDecimal percent) {
        return percent == null ? 1 : 1 + percent.doubleValue() / 100;
    }
}
