only_in: "`{key}` belongs to a step of a service’s `{among}`"
too_few_specialists: the repair of {id} needs {people} people ({place}), which is more than this; raise it, or leave it out
state_running: Equipment running or ready to run.
state_isolated: Equipment stopped and made safe.
people_needed: It takes {count} {count:person|people}.
critical_in_search: While this fails, the equipment is not to be used.
bring: "What to bring:"
most_people: Some of the work takes {count} {count:person|people}.
simple_causes_first: "First rule out the simple causes; if that clears the symptom, stop there:"
check_superseded: "{id} is a subsystem, and a check is never left out, since the figures rest on it; name a task"
task_or_check: a task and a subsystem both have the id {id}; write `task:{name}` or `check:{name}`
circle: "each of these must come before the next, which makes a circle: {circle}; remove one"
circle_superseding: "each of these tasks supersedes the next, which makes a circle: {circle}; remove one"
nothing_isolates: "nothing says how to make the equipment safe; mark the steps that do so in a service’s `preparation` with `isolates: true`"
always_superseded: “{name}” is superseded every time that it falls due, so it is never done; make it more frequent, or remove it
needs_shutdown: "the check of “{name}” belongs to “{home}”, which has a `shutdown`, but is also due at “{service}”, which has none; give it `state: running`, or mark the steps that isolate it"
isolation: Stop and make safe
restoration: Make ready to run
preparation_step: P{n}
close_up_step: C{n}
only_for: "Only when {count:operation|one of operations}\_{numbers} is due."
skip_for: "Leave out when operation\_{numbers} is done."
top_down: Work from top to bottom, whatever the numbers.
making_safe: Making the equipment safe
preparation: Preparation
close_up: Close-out
if_due: "(only if operation\_{numbers} is due)"
stages_caption: Preparation and close-out
otherwise: "If not: {remedy}"
in_place_of: "Done in place of {count:operation|operations}\_{numbers}."
repair_isolation: "**Before any repair:** {steps}."
repair_restoration: "**Before running it again:** {steps}."
only_if_fit: Only if no fault remains that forbids use; otherwise leave the equipment stopped and safe, and report it.
failure_limit: This is the failure limit; the task card has the wear threshold.
when_preparation: "**Before you start:**"
when_isolation: "**Before any repair,** and before a check that needs the equipment made safe:"
when_restoration: "**Afterwards,** and before a check that needs it running:"
when_close_up: "**At the end,** once the fault is corrected:"
