open_quote: a quote opened in this row is not closed within it; close it, or double a quote that belongs to the text
date_cell: the cell holds a date, which a spreadsheet may make of 1.5 or 1-2; set the cell’s format to number or text and type it again
formula_cell: the formula has no saved result; open the workbook in a spreadsheet and save it
error_cell: the cell holds the error {text}; mend its formula
empty_cell: the cell is empty; fill it in, or delete the row
broken_workbook: this is not a sound XLSX workbook; save it again as XLSX or CSV
other_format: this workbook is damaged, or it has a password; save it as XLSX or CSV without one
no_sheet: the workbook has no sheet “{name}”; it has {known}
which_sheet: "several sheets hold such a table: {sheets}; name one by adding “#{example}” to the file’s name"
empty: the table is empty
no_rows: the table has no rows of data
no_header: no row names the columns; add a header with names such as {examples}, and part the cells by semicolons, commas or tabs
no_id: no column names the rows; add a column `id` or `name`
long_row: this row has {cells} {cells:cell|cells} and the header {columns}; a value that holds the separator, such as a decimal comma, must be in quotes
column_twice: this column gives `{key}`, and so does column {first}; keep one
near_header: the column “{text}” is not read; did you mean “{meant}”?
unknown_unit: the unit in the header “{text}” is unknown or can be read in two ways; write it after a comma, as in “min”, “10^3 h”, “10^-6 /h”, “%” or “UAH”
no_unit: the numbers of this column have no unit; give it in the header, as in “{text} ({unit})”
ignored_rows: "rows that are not read as data: {rows}"
ignored_columns: "columns that are not read: {columns}"
numbered: "{number} (“{text}”)"
and_more: "{first} and {more} more"
no_times: no column of operating times is found; put them in the first column, under a header such as `hours`
records_need_header: the table has no header, so its columns cannot be told apart, nor a comma from a decimal sign; add a first row such as `hours,failed`, or `hours` for one column
records_need_unit: "the records’ times have no unit of time; add `unit: h` beside `records`, or give it in the header"
not_time_unit: “{text}” is not a unit of time; write one of s, min, h, d, week, month, year
units_differ: "the header gives the times in “{header}”, but the description says `unit: {stated}`; correct one of them"
unit_overridden: "the header says “{header}”, but the numbers are read as `unit: {stated}`; check that they are times"
unit_in_some: “{text}” is not a plain number like the others; give the unit once, in the header
unnamed_marks: the column “{text}” seems to mark the failures; call it `failed` (1 for a failure, 0 for a unit still running), or delete it
not_mark: “{text}” does not say whether the unit failed; write 1 or 0
failed_at_zero: no life law allows a failure at time zero; give the time that the unit ran, or leave out units that were faulty from the start
which_times: the times are read from the first column, “{text}”, but “{other}” is named as a time; delete the one that is not the operating time
comma_or_column: “{text}” may be a second column, or the unit of numbers with decimal commas; write a unit in brackets, call a column of counts `count`, or delete the column
maybe_total: the last row, “{text}”, equals the sum of the rows above it but is read as data; if it is a total, call it “Total”
quoted: “{text}”
source_keys: a table is given by its path, or by `table` with `columns`, `where` and `ignore`
option_outside: "`{option}` stands outside the mapping under `{key}`; move it inside"
option_form: write this as in `{example}`
option_twice: “{text}” stands twice; keep one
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
