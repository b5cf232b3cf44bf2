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
same_work: The work that the document orders has not changed.
clock: "{field} (how time is counted)"
step: Step {number}
step_named: Step {number} “{action}”
step_of_part: Step {number} ({name})
a_year: "{amount} a year"
when: When it is done
inspections: When wear is judged
threshold: Wear threshold
includes: Operations that leave or join it
order: Order of the operations
planned: Number of planned checks
job_inspection: "{name} (inspection)"
job_replacement: "{name} (scheduled replacement)"
not_done: not scheduled
apart: apart from the services
one_in: "{service}, one time in {every}"
requirement_of: "{name} ({id})"
other_content: the content differs
