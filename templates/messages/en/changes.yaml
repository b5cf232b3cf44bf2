group_safety: Safety
group_limits: Limits
group_intervals: Intervals
group_steps: Operations and steps
group_parts: Parts, materials and tools
group_figures: Calculated figures
group_data: Input data
group_document: The document
operation: Operation
what: What has changed
same_work: The work that the document prescribes has not changed.
clock: "{field} (how time is counted)"
step: Step {number}
step_named: Step {number} “{action}”
step_of_part: Step {number} ({name})
a_year: "{amount} a year"
when: When it is done
inspections: When wear is inspected
threshold: Wear threshold
includes: Operations removed or added
order: Order of the operations
numbering: Operations in the order of their numbers
planned: Number of planned checks
job_inspection: "{name} (inspection)"
job_replacement: "{name} (scheduled replacement)"
not_done: not scheduled
apart: apart from the services
one_in: "{service}, one time in {every}"
requirement_of: "{name} ({id})"
other_content: the content differs
title: "{name}. Change notice"
replaces: Revision {revision} replaces revision {since}.
no_new_revision: The revision is the same as the issued one.
count: There {count:is|are} {count} {count:change|changes} to the work.
numbers: Operations and steps have their new numbers; a deleted step has its old one.
reason: "**Reason.** {note}"
more: The other {count} are in results.json.
partial: The earlier revision was made by a release that did not save its plan. Every change that was typed is listed, but the wear thresholds and the order of the operations are compared only in part.
issue_anew: The work differs from the issued revision, whose number these pages still bear. Do not work from them until they are issued as a new revision.
unissued: "NOT THE ISSUED REVISION: the work has been changed"
bars: A bar in the margin marks a change since revision {since}.
bars_unnamed: A bar in the margin marks a change since the last issue.
same_revision: the work has {count} {count:change|changes} since {baseline}, but the revision is the same. The change notice lists {count:it|them}. Give `document.revision` a new value.
other_equipment: "this baseline is for other equipment, “{id}”. A variant needs its own, or `unset: [baseline]` under `document`."
