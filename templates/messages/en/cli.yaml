building: Building
simulating: Simulating
expected_seconds: "{path}: the calculation is expected to take about {seconds} s."
expected_minutes: "{path}: the calculation is expected to take about {minutes} min."
waiting: Another build is writing to this folder; waiting for it to finish.
built: built {folder} from {path}
drafted: the HTML in {folder} is ready; the other formats follow
outdated: "left from an earlier version of the description; build or delete: {files}"
tally: "Built: {built}; up to date: {current}; failed: {failed}; warnings: {warnings}."
checked: "Stale files: {stale}. Descriptions up to date: {current}; failed: {failed}; warnings: {warnings}."
validated: "Valid: {valid}; invalid: {failed}; warnings: {warnings}."
watching: Watching for changes. Press Ctrl-C to stop.
written: written {path}
next_step: "Edit it, then run: reportgen build {path}"
plot_kind: the plot is a web page, so its name must end in .html.
unknown_command: "there is no command “{typed}”. Try: {known}."
unknown_option: there is no option {option}.
misspelt_option: there is no option {option}. Did you mean {nearest}?
bad_value: the value of {option} is missing or invalid.
missing_argument: the argument {name} is missing.
extra_arguments: there are more arguments than the command takes. Put a path with spaces in quotes.
see_help: "{cause} See “{command} --help”."
