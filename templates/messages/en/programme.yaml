person_hours: person-hours
and_more: "{names}; and {count} more"
unscheduled: "No service checks these subsystems: {names}. Give the longest service `checks: all`, or give each subsystem its `service`."
too_long: "“{name}” takes {time}, and {limit} is allowed. Move some of its work to a longer service, or allow more time."
sometimes_too_long: "“{name}” takes up to {time} when the work that has an interval of its own falls on it, and {limit} is allowed"
never_alone: "“{name}” has the same interval as the next service, which includes it, so it is never done under its own name; merge the two, or change an interval"
untimed: "the time of “{name}” is incomplete, and its `max_time` or `shutdown` rests on it; there is no time for: {ids}"
diff_check: When “{id}” is checked
diff_task: When the task “{id}” is done
diff_inspection: When the wear of “{id}” is measured
diff_renewal: When “{id}” is renewed
diff_renewal_by_age: When the age of “{id}” is reviewed
diff_every: "{service}, one time in {every}"
diff_unscheduled: Subsystems that no service checks
diff_time: Time of the service “{id}”
diff_people: People at the service “{id}”
diff_labour: Labour a year
diff_material: Use of “{id}” a year
