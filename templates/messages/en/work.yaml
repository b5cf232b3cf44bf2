only_in: "`{key}` belongs to a step of a service’s `{among}`"
too_few_specialists: the repair of {id} needs {people} people ({place}), which is more than this; raise it, or leave it out
state_running: Equipment running.
state_isolated: Equipment stopped and made safe.
people_needed: It takes {count} {count:person|people}.
critical_in_search: While this fails, the equipment is not to be used.
bring: "**What to bring.**"
spares: "Spares: {names}."
most_people: Some of the work takes {count} {count:person|people}.
simple_causes: Simple causes
simple_causes_first: "Try the simple causes in Table\_{table} first. Go on to the search only if the symptom remains."
