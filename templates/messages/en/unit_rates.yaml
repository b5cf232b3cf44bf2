title: Failures and replacements under the plan
lead: Table {table} gives the mean time between failures of one unit, in calendar hours, and the events of a year for all the units of a part in one asset. A unit that runs to failure has its mean life as $U$.
solved: For a unit that is replaced or inspected, $U$ comes from its life distribution and the dates of that work, by the renewal equation or by simulation.
from_new: The figures of parts that wear are means over {horizon} from new.
policy_apart: The maintenance policy has its own list of elements, and earns the parts nothing here.
no_credit: Replacement does not reduce a failure rate that does not grow with age ({names}).
replaced_lead: "“{name}” is new after each scheduled replacement, so:"
unseen_lead: "A failure of “{name}” at rest shows only at the next start, check or test run:"
failures_lead: "The failures of “{name}” in a year:"
hidden_lead: "A unit of “{name}” that has failed unnoticed does not fail again before the check:"
weight_lead: "On the fault isolation charts a part weighs its call-outs in an operating hour, or a thousandth of its failure rate if that is more. For “{name}”:"
mtbf_lead: "The mean time between failures of any part, whether or not they stop the equipment:"
mtbf: "{time} between failures of any part."
caption: Failures and replacements of each part in a year
column_count: $n$
column_mtbf: $U$, h
column_unseen: $t_u$, h
column_failures: Failures $N_f$
column_repairs: Repairs $N_r$
column_call_outs: Call-outs $N_c$
column_services: On condition $N_s$
column_renewals: Scheduled $N_p$
repairs_note: A failure takes no repair of its own if a scheduled replacement clears it, or if the unit was already waiting to be replaced.
mtbf_unserviced: "{time} between failures of any part, without the policy’s preventive work."
