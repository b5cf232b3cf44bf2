use_time: the age at failure, or so far
use_failed: the state; 1 or yes is a failure
use_censored: the state; 1 or yes is a unit that had not failed
use_count: the number of units
use_mode: the cause of failure
use_id: the name of the unit
use_entry: the age at which observation began
use_lower: the age at which the unit was last known to work
use_upper: the age by which it had failed
use_inspected: the age at an inspection; a failure found then came earlier
use_installed: the date, or the reading of the meter, at installation
use_failure_date: the date of failure; a unit without one had not failed
use_removal_date: the date at which the unit left service or observation
use_removal_as_failure: the date of removal, which is taken for a failure
use_running_time: the age of a unit that had not failed
use_failures: the number of failures
use_survivors: the number of units that had not failed
use_at_risk: the number of units under observation
use_tested: the number of units inspected
use_value: the reading of wear
use_reading_time: the age at the reading

note_gaps: The times of each unit are dates or readings of one meter, so the lives are the gaps between its rows.
note_life_table: The rows follow one batch; units that leave it without failing count as running to the age of their last row.
note_mode: Only the cause “{mode}” counts as a failure; units that failed otherwise count as running until then.
note_until: Units that had not failed are counted up to {until}.

unsettled: "the column “{text}” may change the fit, and what it holds is not clear; write {choices}"
if_it_holds: "`{setting}` if it is {meaning}"
to_ignore: "`{setting}` to leave it out"
needs_column: the column “{text}” is read as `{field}`, which needs a column for `{needed}` too; name that one, or leave this one out
may_be_readings: the column “{text}” looks like readings of wear; to fit a life to them give their limit, with `--limit`, or with `readings` and `limit` in a description; to read the rows as failures, write `{setting}`
two_units: the ages are given both in “{first}” and in “{second}”; give them in one unit
interval_needs_bounds: a failure within an interval needs both of its bounds; give them in the columns `lower` and `upper`
bounds_reversed: the lower bound is above the upper one
entry_too_late: observation begins after the age of this record; the age must count from new, not from the entry
before_installation: this row ends before its installation
after_until: this date is after the end of the records, {until}; give a later one
need_until: some units have not failed, and their ages depend on when the records end; add that date, as in `{example}`
until_without_dates: "`until` is for a table whose ages come from dates, but the ages in this one are numbers; leave it out"
failed_and_running: this unit has both an age at failure and an age without one; keep one, or leave out a column
counts_disagree: the counts do not add up, since more units fail or remain than there were
cumulative_counts: with cumulative times each row must be one event of one unit, but this one has a count
same_reading: the unit fails twice at one reading; delete the repeated row, or name the column of the units as `id`
no_causes: the cause “{text}” is asked for, but no column gives causes; name one as `mode` among the columns
no_such_cause: "no failure has the cause “{text}”; the records have {known}"

censor_codes: in the column “{text}”, 1 is read as a unit that had not failed and 0 as a failure; if 1 is a failure, write `{setting}`
blank_causes: "{rows} {rows:row|rows} with no cause {rows:is|are} read as running; if any of them failed, write a cause such as “unknown”"
letter_cause: “{text}” is read as a cause of failure; if it marks units that had not failed, write “running” in its place
may_be_inspected: the failures are read as happening at the ages in “{text}”; if those are the ages at an inspection that found them, write `{setting}`
may_be_cumulative: "the times of each unit grow from row to row. They are read as separate lives, at {lives} of operating time per failure; as readings of one meter they would give {gaps}. Write `{yes}` for the second reading, or `{no}` for the first"
trend_worse: "failures come more often as the units age (Laplace statistic {statistic}), so a repair does not leave them as good as new: the fitted life is too long for old units"
trend_better: "failures come less often as time goes on (Laplace statistic {statistic}), so the gaps are not alike: the fitted life is too short for the units as they are now"

need_limit: "readings of wear need the reading at which a unit has failed; add it, as in `limit: 10`"
readings_give_dn: readings of wear give a DN life; leave `distribution` out
limit_with_options: with `--limit` the table holds readings of wear, to which `--mode`, `--until` and `--cumulative` do not apply
read_twice: the unit “{name}” has two different readings at this time; name the column of the units as `id`, or keep one reading
single_readings: no unit has two readings, so no rate of wear can be found
single_reading: "{units} {units:unit|units} with a single reading, such as “{name}”, {units:is|are} left out"
cumulative_needs_id: the times do not run one way, so they are not readings of one meter; name the column of the units as `id`
second_block: column {column} seems to hold more ages; put all of them in one column, or write `{setting}` if it is something else
column_of_units: the column “{text}” gives several units; write each unit beside its number, as in “125 d”, and then `{setting}`
note_readouts: The inspections follow one batch, so each failure came after the inspection before.
no_column: "the log has no column for {keys} among {seen}; name it, as in `{setting}`, or give the whole table one value, as in `{constant}`"
no_item: this row does not say what was done, measured or replaced; give its id under `item`
no_meter: this row is a reading of the meters, but gives none; fill in `hours`, `km`, `mi`, `starts` or `cycles`
no_value: this reading has neither a `value` nor a `result`; give one
ages_or_gaps: "“{text}” does not fit the time between the rows of one asset, so it may give no ages. To fit the gaps between the dates under “{date}”, write `{gaps}`; if it does give ages, `{ages}`"
which_dates: "the only ages in this log are the gaps between its dates. If “{text}” dates the failures, write `{one}`; otherwise name the columns, as in `{setting}`"
several_parts: "“{text}” names several parts: {known}. To fit the life of one, write `{where}`; to count every row as a failure of the whole asset, `{ignored}`"
no_gaps: no asset has two rows, and its age at the first is unknown, so no life can be found; add the date or the meter’s reading at installation, as `installed`
first_spans: the first readings under each “{text}” are many times the gaps after them, so the meters were not new with the parts; the span before each first row is left out
note_first_span: The span before a unit’s first row is left out, since its start is unknown.
note_replaced: A reading that falls back towards the new value is taken for a replacement, and starts a new path.
