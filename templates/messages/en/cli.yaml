building: Building
simulating: Simulating
waiting: Another build is writing to this folder; waiting for it to finish.
built: built {folder} from {path}
outdated: "left from an earlier version of the description; build or delete: {files}"
tally: "Built: {built}; up to date: {current}; failed: {failed}; warnings: {warnings}."
checked: "Stale files: {stale}. Descriptions up to date: {current}; failed: {failed}; warnings: {warnings}."
validated: "Valid: {valid}; invalid: {failed}; warnings: {warnings}."
watching: Watching for changes. Press Ctrl-C to stop.
written: written {path}
next_step: "Edit it, then run: reportgen build {path}"
plot_kind: the plot is a web page, so its name must end in .html.
