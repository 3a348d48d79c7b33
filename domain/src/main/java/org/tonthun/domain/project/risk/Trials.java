package org.tonthun.domain.project.risk;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tonthun.domain.effort.Effort;
import org.tonthun.domain.project.Project;
import org.tonthun.domain.solve.Irr;
import org.tonthun.domain.solve.NearestRate;

/**
 * Works out a block of trials side by side. Each loop runs over the trials rather than the years, so the compiler can use
 * vector instructions. Not thread-safe.
 */
final class Trials {
    private static final int NEWTON_STEPS = 4;

    final double[] npv;
    /** By year, then by trial. */
    final double[][] flows;

    private final Model model;
    private final int years;
    private final int[] details;
    private final double[][] inputs;
    private final double[] oneTrial;
    private final Model.Totals totals;
    private final double[][] profit;
    private final double[] discount;
    private final double[] value;
    private final double[] slope;

    /** The details are the inputs of single lines that differ between trials. */
    Trials(Model model, int size, int[] details) {
        this.model = model;
        this.years = model.project.years();
        this.details = details;
        inputs = new double[model.planned.length][];
        IntStream.concat(IntStream.range(0, Model.FIRST_DETAIL), IntStream.of(details))
                .forEach(input -> {
                    inputs[input] = new double[size];
                    Arrays.fill(inputs[input], model.planned[input]);
                });
        oneTrial = model.planned.clone();
        totals = new Model.Totals(model.project);
        Effort.spend(1 + (long) years * model.planned.length / 100);
        model.total(oneTrial, totals);
        npv = new double[size];
        flows = new double[years + 1][size];
        profit = new double[years + 1][size];
        discount = new double[size];
        value = new double[size];
        slope = new double[size];
    }

    /** Where to put an input's value in each trial. */
    double[] values(int input) {
        return inputs[input];
    }

    void run(int count) {
        if (details.length == 0) {
            for (int year = 0; year <= years; year++) {
                beforeTax(year, 0, count);
            }
        }
        for (int trial = 0; details.length > 0 && trial < count; trial++) {
            for (int input : details) {
                oneTrial[input] = inputs[input][trial];
            }
            model.total(oneTrial, totals);
            for (int year = 0; year <= years; year++) {
                beforeTax(year, trial, trial + 1);
            }
        }
        for (int trial = 0; model.project.carryLosses() && trial < count; trial++) {
            carryLosses(trial);
        }
        double[] rate = inputs[Model.DISCOUNT_RATE];
        for (int trial = 0; trial < count; trial++) {
            discount[trial] = 100 / (100 + rate[trial]);
        }
        Arrays.fill(npv, 0);
        for (int year = years; year >= 0; year--) {
            afterTax(flows[year], profit[year], count);
        }
    }

    /** Each trial's IRR, NaN where none is found. Newton's method serves most; any that it doesn't settle is solved alone. */
    void irr(int count, double guess, double[] into, int offset) {
        Arrays.fill(discount, 100 / (100 + guess));
        for (int step = 0; step < NEWTON_STEPS; step++) {
            System.arraycopy(flows[years], 0, value, 0, count);
            Arrays.fill(slope, 0);
            for (int year = years - 1; year >= 0; year--) {
                horner(flows[year], count);
            }
            newton(count);
        }
        double[] one = new double[years + 1];
        for (int trial = 0; trial < count; trial++) {
            if (Math.abs(value[trial]) < 1e-6 * discount[trial] && changesSignOnce(trial)) {
                into[offset + trial] = 100 / discount[trial] - 100;
            } else {
                for (int year = 0; year <= years; year++) {
                    one[year] = flows[year][trial];
                }
                into[offset + trial] = irrOf(one, inputs[Model.DISCOUNT_RATE][trial]);
            }
        }
    }

    /** Of several rates, the one nearest the discount rate that a search in steps of two points finds. */
    static double irrOf(double[] flows, double discountRate) {
        int changes = Irr.signChanges(flows);
        if (changes <= 1) {
            return changes == 0 ? Double.NaN : Irr.only(flows);
        }
        return NearestRate.of(flows, discountRate);
    }

    private boolean changesSignOnce(int trial) {
        int year = 0;
        while (year <= years && flows[year][trial] <= 0) {
            year++;
        }
        while (year <= years && flows[year][trial] >= 0) {
            year++;
        }
        return year > years;
    }

    private void beforeTax(int year, int from, int to) {
        double[] revenues = inputs[Model.REVENUES];
        double[] costs = inputs[Model.COSTS];
        double[] investments = inputs[Model.INVESTMENTS];
        double revenue = totals.revenue[year];
        double cost = totals.cost[year];
        double depreciation = totals.depreciation[year];
        double invested = totals.invested[year];
        double residual = year == years ? totals.residual : 0;
        double[] flow = flows[year];
        double[] taxable = profit[year];
        for (int trial = from; trial < to; trial++) {
            double cash = revenue * revenues[trial] - cost * costs[trial];
            taxable[trial] = cash - depreciation * investments[trial];
            flow[trial] = cash + invested * investments[trial] + residual;
        }
    }

    private void carryLosses(int trial) {
        for (int year = 2; year <= years; year++) {
            for (int earlier = Math.max(1, year - Project.LOSS_CARRIED_YEARS); earlier < year; earlier++) {
                double used = Math.max(0, Math.min(profit[year][trial], -profit[earlier][trial]));
                profit[year][trial] -= used;
                profit[earlier][trial] += used;
            }
        }
    }

    private void afterTax(double[] flow, double[] taxable, int count) {
        double[] taxRate = inputs[Model.TAX_RATE];
        for (int trial = 0; trial < count; trial++) {
            // (x + |x|) ÷ 2 is x where positive and otherwise 0, without a branch.
            flow[trial] -= (taxable[trial] + Math.abs(taxable[trial])) * 0.005 * taxRate[trial];
        }
        for (int trial = 0; trial < count; trial++) {
            npv[trial] = npv[trial] * discount[trial] + flow[trial];
        }
    }

    private void horner(double[] flow, int count) {
        for (int trial = 0; trial < count; trial++) {
            slope[trial] = slope[trial] * discount[trial] + value[trial];
            value[trial] = value[trial] * discount[trial] + flow[trial];
        }
    }

    /** Leaves the step that it took in {@code value}. */
    private void newton(int count) {
        for (int trial = 0; trial < count; trial++) {
            value[trial] /= slope[trial];
            discount[trial] -= value[trial];
        }
    }
}
