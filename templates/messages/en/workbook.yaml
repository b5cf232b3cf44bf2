subtitle: Calculations of the maintenance instruction
sheet_guide: Guide
sheet_inputs: Inputs
sheet_working: Working
sheet_fixed: Fixed values
sheet_schedule: Schedule
sheet_services: Services
sheet_months: Annual plan
sheet_materials: Materials
sheet_spares: Spares
sheet_planned_spares: Spares for planned work
sheet_policy_spares: Spares under the policy
appendix: Appendix {number}
chapter: Section {number}
table: Table {number}
formula: Formula {number}
use_title: How to use it
use: "Change a yellow cell on the sheet “{inputs}”, and the formulas follow. Each is shown beside the value that reportgen printed in the instruction, and their difference. Appendices, tables and formulas have the instruction's numbers. Nothing changed here reaches the instruction: for that, edit the description and build again."
key_input: An input that you can change.
key_live: A formula that follows the inputs.
key_partly: A formula that also rests on a fixed value, so it follows the inputs only in part.
key_fixed: A fixed value. It stays as printed, whatever you change.
key_moved: A difference from reportgen's value. One within a billionth of the value shows as 0.
limits_title: What is not recalculated
limits: "No formula gives the result of a simulation, a search, a fit or a numerical solution, so these are fixed values. Words, the order of rows and the choices that reportgen made stay as printed too. The top of each appendix's sheet names those choices."
contents: Sheets
column_sheet: Sheet
column_holds: Contents
column_moved: Results that differ
column_item: Item
column_quantity: Quantity
column_value: Value
column_unit: Unit
column_field: Field of the description
column_remark: Remark
column_number: No.
column_step: Step
column_symbols: In symbols
column_symbol: Symbol
column_live: Formula
column_own: reportgen
column_difference: Difference
column_follows: Recalculated
column_place: First needed in
column_found_by: Found by
inputs_title: Inputs
inputs_note: Each input is listed once. Type a number alone, in the unit beside it. Do not sort the rows.
record_of: "{owner}, record {number}"
step_of: "{owner}, step {number}"
share: share of 1
calendar_clock: "{unit} (calendar)"
operating_clock: "{unit} (operating)"
fitted: The fit is not recalculated. To change it, build again.
unused: No formula uses it. To change it, build again.
shapes_formulas: It may also decide which terms a formula has. To change it, build again.
out_of_bounds: Type a number from {low} to {high}, without a unit.
follows: "yes"
follows_partly: "in part; fixed: {by}"
follows_not: "no: {by}"
in_symbols: in symbols only
by_simulation: simulation
by_search: search
by_fit: fit
by_numerically: numerical solution
by_copied: another calculation
live_table: The rows keep their printed order. Grey cells are fixed values; blue ones rest on a fixed value.
fixed_table: As printed in the instruction. It does not follow a changed input.
rank: rank
as_printed: "As printed: {text}"
only_printed: "{caption}. It has no formulas; see the instruction."
working_title: Intermediate results that the instruction does not print
working_note: Values that lie between the inputs and the printed results, and the terms of long sums.
term: term of a sum, or value in a list
fixed_title: Values that have no formula
fixed_note: The formulas read these values, which do not follow a changed input. To update them, build again.
operand: value in a formula
stays: The form of each formula, and the choices that it rests on, stay as printed.
stays_tree: "Not recalculated: fitted lives, χ² quantiles, and which rule gives the rate of each part."
stays_sequence: "Indexes, running totals and the number of planned checks (on the sheet of the working) follow the inputs. So do the ranks, unless they are grey. Not recalculated: the method and its weights, the shortest set, and the subsystem for which a step is worked."
stays_programme: "Not recalculated: which work falls in which service, and the sheets of the schedule."
stays_isolation: "The times are those of the printed charts. With other inputs another chart may be faster; only a new build finds it."
stays_crew: "Not recalculated: the search trees, the crews compared, and the one recommended."
stays_lives: "Not recalculated: the records, the fitted distributions, and the one chosen."
stays_policy: "The simulation is not run again: its counts, and the interval and wear thresholds that it chose, stay as printed. Change only prices here."
stays_availability: "Not recalculated: the search time, simulated failure rates, and the numbers of units fitted and needed."
stays_spares: "The stock stays as printed. The demand follows the inputs, and so does the share of it that this stock meets."
stays_fleet: "Not recalculated: the sampling plan, the upper bound, and the number of terms in each sum."
