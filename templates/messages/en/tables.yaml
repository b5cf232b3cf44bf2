open_quote: a quote opened in this row is not closed within it; close it, or double a quote that belongs to the text
date_cell: the cell holds a date, which a spreadsheet may make of 1.5 or 1-2; set the cell’s format to number or text and type it again
formula_cell: the formula has no saved result; open the workbook in a spreadsheet and save it
error_cell: the cell holds the error {text}; correct its formula
empty_cell: the cell is empty; fill it in, or delete the row
broken_workbook: this is not a valid XLSX workbook; save it again as XLSX or CSV
other_format: this workbook is damaged, or it has a password; save it as XLSX or CSV without one
no_sheet: the workbook has no sheet “{name}”; it has {known}
which_sheet: "several sheets hold such a table: {sheets}; name one by adding “#{example}” to the file’s name"
empty: the table is empty
no_rows: the table has no rows of data
no_header: "no row names the columns by names such as {examples}: the headers seen are {seen}. Say what they hold, as in `{setting}`. A header must be among the first {limit} filled rows"
no_id: "no column names the rows: the headers are {seen}; add a column `id` or `name`, or choose one, as in `{setting}`"
long_row: this row has {cells} {cells:cell|cells} and the header {columns}; a value that holds the separator, such as a decimal comma, must be in quotes
column_twice: this column gives `{key}`, and so does column {first}; keep one
near_header: the column “{text}” is not read; did you mean “{meant}”?
unknown_unit: the unit in the header “{text}” is unknown or can be read in two ways; write it after a comma, as in “min”, “10^3 h”, “10^-6 /h”, “%” or “UAH”, or state it, as in `{setting}`
no_unit: the numbers of this column have no unit; give it in brackets after “{text}” in the header, or state it, as in `{setting}`
ignored_rows: "rows that are not read as data: {rows}"
ignored_columns: "columns that are not read: {columns}"
numbered: "{number} (“{text}”)"
and_more: "{first} and {more} more"
no_times: no column of operating times is found; put them under a header such as `hours`
records_need_header: the table has no header, so its columns cannot be told apart, nor a comma from a decimal sign; add a first row such as `hours,failed`, or `hours` for one column
records_need_unit: "the records’ times have no unit of time; add `unit: h` beside `records`, or give it in the header"
not_time_unit: “{text}” is not a unit of time; write one of s, min, h, d, week, month, year
units_differ: "the header gives the times in “{header}”, but the description says `unit: {stated}`; correct one of them"
unit_overridden: "the header says “{header}”, but the numbers are read as `unit: {stated}`; check that they are times"
unit_in_some: “{text}” is not a plain number like the others; give the unit once, in the header
unnamed_marks: the column “{text}” seems to mark the failures; write `{failed}` if 1 is a failure, `{censored}` if 1 is a unit still running, or `{ignore}` if it is neither
not_mark: "“{text}” does not say whether the unit failed; write “failed” or “running”, or 1 or 0 as the header means them, or give its meaning, as in `{setting}`. If the column gives causes, name it as `mode`"
failed_at_zero: no life distribution allows a failure at time zero; give the time that the unit ran, or leave out units that were faulty from the start
which_times: either “{text}” or “{other}” could be the operating time; write `{setting}` for the first, or `{second}` for the second
comma_or_column: “{text}” may be a second column, or the unit of numbers with decimal commas; write a unit in brackets, call a column of counts `count`, or delete the column
maybe_total: the last row, “{text}”, equals the sum of the rows above it but is read as data; if it is a total, call it “Total”
quoted: “{text}”
source_keys: a table is given by its path, or by `table` with `columns`, `where`, `ignore`, `values` and `set`
option_outside: "`{option}` is outside the mapping under `{key}`; move it inside"
option_form: write this as in `{example}`
option_twice: “{text}” appears twice; keep one
not_pair: “{text}” is not of the form `{form}`
no_field: "no column can be read as “{text}”; {advice}"
no_column: the table has no column “{text}”; its headers are {seen}
header_twice: the columns {columns} are all called “{text}”; give the number of the one that is meant in place of its header
chosen_and_ignored: the column “{text}” is both chosen and ignored; keep one of the two
no_such_value: no row has “{text}” under “{header}”; that column holds {known}
blank_filter: "{count} {count:row has|rows have} nothing under “{header}” and {count:is|are} left out; fill in the column in every row"
nothing_kept: no row meets all the conditions at once
unknown_headers: "the headers {seen} do not say what the columns hold; name them, as in `{setting}`"
maybe_thousands: “{text}” is read as {small}, but it may be {large}, and so may the rest of its column; write the numbers without a thousands separator, or with two or four decimals
long_preamble: the header is not found within the limit of the first {rows} filled {rows:row|rows} and {cells} {cells:cell|cells}; delete some of the notes above it
which_column: "{number} (“{first}” and “{second}” differ; `{setting}` chooses the second)"
unit_for_field: “{text}” is not a unit for `{key}`
may_matter: the column “{text}” may change the result, but its header is not known. If it gives `{key}`, write `{used}`; if not, `{ignored}`
may_be_the_same: both “{other}” and “{text}” may give `{key}`. To read the second, write `{used}`; to read the first, `{ignored}`
rates_differ: "in this row {first} gives {rate}, but “{second}” gives {other}. Correct the row, or leave one out: `{without_second}` or `{without_first}`"
factors_unsettled: the rate may or may not already include {columns}. To multiply it, write `{used}`; to take it as it stands, `{ignored}`
count_beside_counted: “{text}” may be for one unit or for all that “{count}” counts. If for one unit, write `{used}`; if for the whole row, `{ignored}`
rate_of_item_or_mode: “{text}” is the same for every mode of “{item}”, and no column gives the modes’ ratios. If it is the item’s, write `{once}`; if it is each mode’s own, `{summed}`
no_ratio: this failure mode has no ratio; give one, or 0
no_mode_rate: this failure mode has no rate, so it adds nothing to its item; give one, or 0
ratios_above_one: the ratios of the modes of “{item}” add up to {total}, so its rate is taken that many times; check them
modes_differ: the rows of “{item}” are read as its failure modes, but this one differs from row {row} under “{text}”; make them agree, or give different items different names
two_clocks: the rates of one item are given both by the hour, which counts operating time, and by the calendar; give them in one unit
no_parent: no row is called “{text}”; {advice}
parent_circle: this row’s parents form a loop, or are over the limit of {limit} levels
not_level: this is not a level of a tree whose first row is at the top; give each row a whole number, or write `{ignored}`
parts_exceed: the rows under “{item}” add up to {below}, which is more than its own {own}. Correct them; or, if they are not its parts, write `{ignored}`
read_flat: "the rows under “{item}” add up to {below}, which is more than its own {own}, so each is read as an item beside it. If they are its parts, their failures are counted twice: correct its rate, or leave it empty"
nested_redundancy: redundancy can be stated only for a lowest row under single units; list each redundant assembly as one part
parts_differ: the parts of “{item}” differ under “{text}”, which only a subsystem has; give it in the subsystem’s own row, or write `{ignored}`
not_limits: “{text}” is not read as limits; write them as “23.5…24.5”, “24 ± 0.5”, “≥ 2” or “≤ 100”, and put words into the action, or write `{ignored}`
tolerance_alone: a tolerance needs a nominal value in its row
one_sided_tolerance: “{text}” is not a symmetric tolerance; give the limits under `min` and `max`
limits_differ: this gives another limit than “{text}” does; correct one of them
not_material: "“{text}” is not a material with its quantity; write them as “oil: 9; filter: 1”, with no unit"
several_owners: the column “{text}” names several owners, but the table is listed under only one; name it at the top level, or take that one’s rows, as in `{setting}`
no_owner: say what this belongs to, under one of {keys}
unknown_owner: there is no “{text}” among the `{key}`; {advice}
two_tables: "`{key}` is a table here and is given at the top level too; keep one of the two"
beside_matrix: beside a matrix, each item of this list needs an `id` of its own
not_in_matrix: the matrix has no “{text}”; {advice}
no_marks: no marks are found; put the faults down the side, the checks along the top, and 1, x or + where a fault fails a check
not_matrix_mark: “{text}” is not a mark; write 1, x or +, or leave the cell empty. Call a row of times “Time, min”. For a column of weights write `{weight}`; to leave it out, `{ignored}`
matrix_needs_times: the matrix gives no times of its checks; add a row “Time, min” under the header
russian_year: the other headers are Russian, so “год” in “{text}” is read as a year, not as an hour; to settle it, state the unit, as in `{setting}`
no_count: this row has no quantity, and is counted as one unit; give the number
no_column_for: no column is known to give {keys} among {seen}; add one, or name the one that does, as in `{setting}`
level_left_out: "“{text}” is not read as levels of a tree, since the rates of the lower rows do not add up to those above: each row is an item of its own. If the lower rows are parts, their failures are counted twice: write `{used}`. If not, `{ignored}`"
indent_left_out: "“{item}” is indented under “{parent}”, but has a check time of its own and the rates do not add up, so each row is a subsystem. If it is a part, its failures are counted twice: add a column `parent`. If not, remove the indent"
maybe_sums: "the rates of “{first}” and “{second}” are each the sum of the rows that follow, yet every row is read as an item of its own. If those are their parts, the failures are counted twice: indent them, or add a column `parent`"
elements_or_count: "“{text}” is next to a column of element types. If the rate is that of one element, write `{each}`; if it is that of the whole row, `{whole}`"
not_fitted: "“{mark}” under “{text}” seems to mark parts that are not fitted. To leave them out, write `{where}`; to count them, `{ignored}`"
whole_left_out: "“{text}” has the sum of the other rows’ rates, so it is taken for their total and left out"
maybe_whole: "“{text}” has the sum of the other rows’ rates, yet it is read as an item. If it is their total, every failure is counted twice: call it “Total”"
several_in_a_name: "“{text}” seems to name several units. If the rate is that of one, add a column `count`; if it is that of the whole row, write `{whole}`"
labour_differs: "in this row “{text}” is not “{time}” times the number of people. Correct the row, or write `{ignored}`"
level_taken: “{text}” is read as levels of a tree, though the rates of the lower rows do not add up to those above. If the lower rows are parts, write `{used}`; if each row is an item of its own, `{ignored}`
numbering_left_out: "“{item}” is numbered as a part of “{parent}”, but has a check time of its own and the rates do not add up, so each row is an item of its own. If it is a part, its failures are counted twice: write `{used}`. If not, number it otherwise"
numbering_taken: “{item}” is read as a part of “{parent}” by its number, though the rates do not add up. If it is one, write `{used}`; if it is an item of its own, number it otherwise
in_rows: "{problem} ({count} {count:row|rows}: {rows})"
set_and_column: "`set` gives `{key}`, and so does the column “{text}”; keep one, or put the column under `ignore`"
fill_in_blank: put your own answer in place of “…”
unknown_word: "“{text}” is none of {known}; give the meaning of the table’s own words, as in `{setting}`"
not_timing: "“{text}” does not say clearly when the work is due; write it as “3 months”, “250 h or 1 year”, “May-Sep” or “After a storm”, or give its meaning, as in `{setting}`"
year_or_hour: “{text}” is an hour in Ukrainian and a year in Russian; write “1 h” or “1 year”
hours_under_every: "the hours under “{text}” are not whole days, so they are read as operating hours, not as calendar hours. To confirm it, write `{setting}`; for the calendar, give them in days"
event_left_out: beside an interval, the event under “{text}” is left out; to have it printed, give it a row of its own
times_differ: "the number under “{text}” does not agree with the interval in this row. Correct the row, or write `{ignored}`"
two_intervals: "this row has two intervals of the same kind, {first} and {second}. Keep one, or write `{ignored}`"
beside_interval: "the column “{text}” holds numbers beside an interval, and may change the result. Name its field, as in `{used}`, or write `{ignored}`"
several_assets: "“{text}” names several assets; the tasks of them all are taken, each once. To take those of one, write `{setting}`"
unmarked_service: "this task is marked under “{marked}” but not under “{other}”, though other rows mark each of their services. It is done at “{other}” too, which includes “{marked}”. If “{marked}” is done only once, as after running in, give that service `once` in place of its interval; if another task takes this one’s place, give that one `supersedes`"
price_or_total: "“{text}” is read as the price of one unit, but beside a quantity it may be that of the whole line. Write `{each}` for the first, or `{whole}` for the second"
quantity_of_which: the quantities do not match the materials of this row; give one for each, and none among the materials
