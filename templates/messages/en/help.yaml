about: Turn a YAML description of equipment into a maintenance instruction in Ukrainian and English.
statuses: "Exit status: 0 success; 1 --check or --strict found a problem; 2 bad input or usage; 3 system error."
version: Show the version and exit.
build: Build the documents, results.json and the index.
calc: Print the results in the terminal without building documents.
validate: Report every error and warning in the descriptions.
init: Write a commented description to start from.
schema: Print the JSON Schema of a description, for editors.
fit: Fit life distributions to failure records or to readings of wear.
diff: Show what has changed as Markdown.
paths: Descriptions, or folders to search for them.
description: A description.
new_description: The description to create.
records: A table of ages or dates, with the state of each unit.
old: The earlier description, results.json or folder.
new: The later description, results.json or folder.
out: The folder for the documents.
editions: Any of uk, en and uk-en (both languages in one document).
formats: "Any of these: {known}. By default: {usual}."
jobs: The number of worker processes; one for each core by default.
force: Rebuild even what is up to date.
check: Write nothing; list stale files and exit with 1 if there are any.
strict: Exit with 1 on a warning or an unmet requirement.
watch: Rebuild whenever an input is saved.
templates: A folder of templates, styles or messages that replace the built-in ones.
scheduler: Run the jobs on the Dask cluster at this address.
messages: The language of messages; by default that of the locale.
lang: The language of the output; by default that of the locale.
json: Print JSON instead of tables.
brief: Print only the summary and the requirements.
quiet: Print nothing when nothing has changed.
quick: Only read the descriptions; run no calculation.
table: Put the subsystems in this .csv or .tsv table, or all the lists in this .xlsx workbook, beside the description.
plot: Also write a page with the plot of the fits.
help: Show this help and exit.
usage: "Usage: {line}"
command_place: COMMAND
options_place: "[OPTIONS]"
commands: Commands
arguments: Arguments
options: Options
with_default: "{text} Default: {value}"
column: Read a field, such as time, failed or entry, from this column.
where: Read only the rows with this value.
ignore: Leave this column out.
mode: Count only this cause as a failure.
until: The date at which the records end.
cumulative: Whether the times of each unit are cumulative meter readings.
limit: The table holds readings of wear, and a unit fails at this reading.
value: Give the meaning of a word used in the table.
set: Give every row this value.
due: List the work that is overdue or due soon on each asset.
due_on: The date of the list; today by default.
within: How far ahead to look; 30 d by default.
due_format: A table for people; json, csv or ics (iCalendar) for other systems.
optimize: Propose the cheapest plan that meets the requirements.
