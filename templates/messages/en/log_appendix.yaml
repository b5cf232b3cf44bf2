title: Data from the service log
question: Service log
the_log: The service log
doubt: "{log} disagrees with the stated life of these parts: {names}."
assets: Assets and the time observed
extent: The log has {rows} {rows:row|rows} on {count} {count:asset|assets}, observed from {first} to {last}. They ran for {hours} in all.
repeats: "{count} repeated {count:row is|rows are} counted once."
outdated: "{count} {count:row names|rows name} an item of an earlier revision, and {count:is|are} left out."
assets_lead: Table {table} gives each asset’s share.
assets_in_results: The attached results.json gives each asset’s share.
column_asset: Asset
column_site: Site
column_from: From
column_until: To
column_hours: Operating time, h
column_rows: Rows
parts: Failures and replacements
parts_lead: Table {table} gives what the log holds on each part. Its operating time is summed over the units. A replacement is of a unit that still worked.
expected: The failures expected are the stated rate times the operating time; for a stated life, the sum of −ln $R(t)$ over the ages that the units reached. The range holds 95 % of Poisson counts with that mean.
remarks: "Remarks:"
converted: "{unit} is taken as {hours} of calendar time"
by_dates: the ages are calendar time
left_out: "{count} {count:life|lives} of unknown age {count:is|are} left out"
compared_only: the comparison covers {count} {count:failure|failures}
column_part: Part
column_unit_hours: Operating time, h
column_replacements: Replaced
column_failures: Failed
column_expected: Expected (range)
column_use: Used for
range: "{mean} ({low}–{high})"
use_rate: failure rate
use_failures: life, from the ages
use_readings: life, from {count} {count:reading|readings}
use_compared: comparison
use_none: "–"
bold: A count in bold is outside the expected range.
complete: every failure and replacement in the time observed is in the log
as_new: a replaced unit is new, and a unit that was replaced while it worked would have lasted like any other of its age
even: a meter runs evenly between its readings, and after the last one at the pace of the year before
by_wear: units that are replaced by their wear fail less often than expected from their ages
