# Where we read a source otherwise than it is printed. All are model-read.
# The scoreboard runs each `call`, and stops unless its result `x` meets `holds`.
aahk:
  - place: "`dynamics_class.cpp`, `get_policy`"
    found: "**Fractions of a tax step.** The effective tax is stored as an integer, so firms see only whole steps. The paper's (13) has fractions."
    theirs: The program's own formulas and comments provide for them too.
    call: effect("fractional_tax")
    holds: x < -0.01
  - place: "`infinite_weave.py`, `prof_frac_c`"
    found: "**Markups at the threshold.** The two beside it are swapped, against the paper's (12)."
    theirs: The program's formula for profits has them our way round.
    call: effect("marginal_markups")
    holds: x > 0.001
  - place: "`infinite_weave.py`, `lin_Qhat_d_vec`"
    found: "**Initial quality.** Empty gaps get quality, and so emit. Page 23 takes each line's quality from its patents. This one [decides the cost of delay](audit.ipynb)."
    theirs: Page 8 and a comment start every line at quality 1, though that too leaves empty gaps none. Emissions are scaled to match 2008 under this rule.
    call: effect("initial_quality", "delay")
    holds: x > 1
  - place: "`dynamics_class.cpp`, `labor_ec`"
    found: "**Entrants' subsidy.** Its waste is based on an incumbent's scientists. In the paper's (18) and (19), entrants hire their own."
    theirs: The two differ mainly by the fixed cost.
    call: effect("entrant_cost")
    holds: x < -0.01
  - place: "`infinite_weave.py`, `t_vec` and `delt`"
    found: "**Time step.** Dates are 0.05% further apart than the step."
    theirs: It moves all policies' welfare nearly alike.
    call: effect("time_step")
    holds: x > 0.01
  - place: "`infinite_weave.py`, `netpe_vec`"
    found: "**Growth of the rent.** One year's interest rate is applied to all years before it. The paper's (25) accumulates each year's, net of wage growth, which neither rule takes out exactly."
    theirs: That is exact at a constant rate. Their baseline is not affected. The call uses a policy of ours that exploits it.
    call: effect("hotelling", searched("falling_cost"))
    holds: x < -0.01
  - place: "`infinite_weave.py`, `ltax_factor`"
    found: "**Cheap fuel.** A negative effective tax counts as a loss. In the paper's (21) it is a gain."
    theirs: The baseline never has one.
    call: effect("cheap_resource", "elasticity_65")
    holds: x > 0.01
  - place: "`infinite_weave.py`, `welfare_0`"
    found: "**Carbon after the last date.** Its damage counts US emissions alone. Page 18 scales emissions to the world's."
    theirs: At 1%, those years have no weight.
    call: effect("tail_stock", "discount_01")
    holds: x < -0.01
  - place: "`simulation.cpp`, `pgen_clean_pos`"
    found: "**Simulated gaps.** Integers of 64 bits are read as 32, so every second draw is 0 or −1."
    theirs: The code is right where integers have 32 bits. But their estimates fit the targets with the misreading.
    call: exit_rate(), exit_rate("gap_draws")
    holds: x[0] > x[1] + 0.002
  - place: "`load_data.py`, `prod_dirty_pmf`"
    found: "**Simulated firm sizes.** The file's columns for clean and dirty firms are read the other way round."
    theirs: The file's headings could be what is swapped, though a later line follows them.
    call: exit_rate("size_columns")
    holds: x < exit_rate() - 0.002
  - place: "`estimation_weave.py`, `emit_delt_bin`"
    found: The growth of emissions is divided by 10 years, and measured over fewer.
    theirs: They take the grid's last date within a decade, its sixth.
    call: 6 * AAHK.horizon / AAHK.dates
    holds: 8 < x < 9
  - place: "`infinite_weave.py`, `altemit_cost_high`"
    found: With a falling cost of fuel, [doing nothing beats the noted optimum](#falling-cost), which is Figure 12 of the manuscript of 2014.
    theirs: They mark it as not estimated again. The package draws other cases in its place, so the article may too.
    call: welfare("falling_cost", tax=0, subsidy=0), welfare("falling_cost")
    holds: x[0] > x[1]
  - place: "`infinite_weave.py`, `delay quartic` and `eta1 quartic`"
    found: Our searches beat the noted optima after a delay and at an elasticity of 0.35.
    theirs: Any search may stop at a lower peak. Both of our plans warm the world far beyond the evidence.
    call: beaten("delay"), beaten("elasticity_35")
    holds: min(x) > 0.01
  - place: Equations (20) and (25)
    found: The bracket of (20) gives workers the share ν and fuel 1 − ν, the reverse of (2), and divides by the index (5) where we have fuel's price. The integral of (25) stands outside the exponential.
    theirs: Both read as misprints. The program has our bracket, and the sentence before (25) states the rule.
  - place: Manuscript, page 23
    found: It has a dirty lead of 20 steps or more in 11% of lines. The program and Figure 3 have fewer.
    theirs: All four of its shares follow from a smaller step, with fractions dropped.
    call: ours("text.gaps.dirty_lead_20")
    holds: x < 6
  - place: Manuscript, footnote 25
    found: At five times the damage, [our search finds that delay costs more](#footnote-25) than its 12.5%.
    theirs: They may have found a better policy. A higher cost only strengthens their point.
    call: ours("text.footnote_25")
    holds: x > 15
  - place: Appendix A-2.1
    found: It has a horizon of 2,000 years, and a burn-in of firms. The program has 3,000, and none.
    theirs: Its A-2.2 describes the program's panel, with no burn-in.
    call: AAHK().horizon
    holds: x == 3000
  - place: Appendix A-1.3
    found: Its integrals need lines ranked by descending lead, where it says ascending.
    theirs: Its result, the function Ψ, [stands](static_tax.ipynb).
lemoine:
  - place: Table C-1, note c
    found: Its tax of 188.2 follows from discounting at 0.1% a year, where the note has 0.01%.
    theirs: It cites Stern, whose rate is 0.1%. But the gain quoted in Appendix C is nearer ours at 0.01%.
    call: first_tax(discount_rate=0.001), first_tax(discount_rate=0.0001)
    holds: abs(x[0] - 188.2) < abs(x[1] - 188.2) / 3
  - place: Table B-2 and footnote 8
    found: At σ = 0.4 we cannot meet the level of energy prices. Coal's target is 80.
    theirs: His optimiser meets its constraints within 1%. Some of our equations are inferred.
    call: ours("b2.price.coal")
    holds: x < 60
  - place: Footnote 13
    found: Without depletion the harm from warming is no lower, so we credit the low tax to [having no depletion to correct](energy_supply.ipynb).
    theirs: He offers his two reasons as likely. Ours rests on an account of consumption that we inferred.
    call: harm(depletion=1), harm(depletion=0)
    holds: x[1] > x[0]
  - place: Appendix D
    found: Research shifts to gas later than after 20 periods.
    theirs: The order of events reproduces. We have not seen the figure that the text describes.
    call: ours("d.gas_research_shift")
    holds: x > 40
  - place: Lemma E-8
    found: Its threshold can fail when scientists are unevenly split. The call counts where it holds, in 20 such economies.
    theirs: The proof evaluates its last condition at an even split, where it is exact. No proposition is harmed.
    call: count("E-8b", dropped=True)
    holds: x < 20
  - place: E.6, second part of Proposition 2
    found: Without Assumption 1, a narrow majority of scientists can shrink. The call counts where it grows, in 20 economies.
    theirs: The step holds if only the majority's technology improves. We saw the proof, and not the statement.
    call: count("2b", dropped=True)
    holds: x < 20
adao:
  - place: Proposition 1
    found: Treating firms unequally raises welfare when α and ξ are both small.
    theirs: The proof shows that equal treatment meets the first-order conditions. It is best at their α of 0.5.
    call: unequal(alpha=0.2, xi=0.1)
    holds: x > 0.001
  - place: Proposition 4, part (1)
    found: Without commitment, the government wants a little less than the stated tax. The call gives the ratio.
    theirs: They carry over the planner's conditions. The tax that we find is lower still, so part (3) stands.
    call: wanted(turnover=0.25)
    holds: x < 0.99
  - place: Footnote 23
    found: Its equation has no root with a finite value of the future. The call gives the least gap between its sides.
    theirs: It has one if the limit on adoption is below −ln β. No result uses it.
    call: footnote_23()
    holds: x > 0
  - place: Section 5, the tax in dollars
    found: The 24.9 dollars a tonne are on one year's output. On the model's period, a decade, they are ten times that.
    theirs: They multiply the usual damage by ten, which gives the usual tax on a year's output.
    call: 10 * ours("tax_usd")
    holds: round(x) == 249
  - place: Section 6, the gains
    found: We match the 1.431% only in one decade's consumption, with a cut-off that we fitted. The call gives our permanent gain, in percent.
    theirs: They follow Lucas (1987), whose measure is permanent. The unit is our inference, and no ranking changes.
    call: permanent_gain()
    holds: 2.5 < 1.431 / x < 3.5
  - place: Sections 1 and 6, adoption policy alone
    found: Peak warming falls well below the status quo's 2.75 °C, where they find almost no change.
    theirs: Our peak is below their bound of 2.8 °C, and we match this policy's gain. We have not seen Figure 1.
    call: ours("peak_temp_adoption")
    holds: x < 2.55 and round(ours("peak_temp_status_quo"), 2) == 2.75
  - place: Section 6.1
    found: With fossil growth, adoption policy gains far less than their 0.74%, and the reserves still run out.
    theirs: Their introduction also has that gain fall below the benchmark's 0.251%.
    call: ours("fossil_gain_adoption")
    holds: x < 0.251
rd-spillovers:
  - place: Section B.1, the last step
    found: Taking productivity from output finds an effect of R&D in simulated firms that have none. Taking it from the fitted value finds far less.
    theirs: It needs noise in output, and [we cannot say how much Compustat has](spillovers.ipynb).
    call: no_effect("fitted"), no_effect("output")
    holds: x[1] > 2 * abs(x[0])
  - place: Section B.3
    found: Its check cannot see an effect common to all firms. The call adds one, and estimates it.
    theirs: Footnote 5 notes that year effects hide one. The check removes them first, to get round that.
    call: common_effect(2)
    holds: abs(x) < 0.2
  - place: Section B.5
    found: One instrument of its test, this year's capital, is already a regressor.
    theirs: It follows Shenoy's choice of instruments.
  - place: Equation C.3
    found: With its tax factor, a share of unconstrained firms is constrained again a year later.
    theirs: Footnote 11 has the corporate tax apply to debt and savings. Totals [hardly move](firm_model.ipynb).
    call: relapses()
    holds: x > 0.01
  - place: Appendix D and Table E.10
    found: The table's R&D stock is 0.44 of output and 0.21 of capital. The text has 0.34 and 0.16.
    theirs: Both follow from another measure of the stock, such as that per firm.
    call: 0.22 / 1.31 / 0.50, 0.22 / 1.31 / 1.04
    holds: "[round(ratio, 2) for ratio in x] == [0.34, 0.16]"

# More rows for aahk. Their calls are unknown to earlier copies of the scoreboard, which skip this key.
aahk-text:
  - place: Manuscript, pages 17, 18, 23 and 24
    found: "[Four constants](#text-constants) are not the program's. The call gives the cost of delay in percent, with the program's and with three of the text's."
    theirs: The package may be the later version, and the costs move little.
    call: delay_cost(), delay_cost(**IN_TEXT)
    holds: 0 < x[1] - x[0] < 0.3
  - place: Manuscript, equation (10)
    found: It multiplies the transitory share by 0.8. The program does not, and that factor would halve the cost of delay.
    theirs: Its half-life of 30 years and its Figure 2 follow without the factor, so this may be only notation.
    call: delay_cost(transitory_share=0.8 * 0.7661)
    holds: 0.45 < x / delay_cost() < 0.55
