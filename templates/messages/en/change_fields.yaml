format: Format of the description
proposal: Is a proposal
currency: Currency
document: Document
id: Identifier
name: Name
purpose: Purpose
usage: Usage
usage_by_meter: Usage in a year
designation: Designation
organization: Organisation
revision: Revision
date: Date
layout: Layout
appendices: Appendices
signatures: Signatures
changes: Change record
logo: Logo
illustrative: The data are illustrative
baseline: Last issued revision
developed: Prepared by
checked: Checked by
norm_control: Standards check
approved: Approved by
note: Description of the change
description_accept: Accepted warnings
code: Code
reason: Reason
safety: Safety notes
text: Safety note
safetynote_level: Kind of note
instruments: Instruments
instrument: Instrument
tools: Tools
materials: Materials
mandatory: Mandatory check
after: Done after
before: Done before
service: Service
subsystem: Subsystem
part: Part
part_number: Part number
picture: Picture
steps: Steps
hidden: A failure shows only at a check
life: Life
remedy: Remedy
test: Test
parameter: Parameter
distribution: Life distribution
records: Failure records
readings: Readings of wear
unit: Unit
action: Action
on_deviation: Remedy
on_threshold: Remedy at the wear threshold
age_h: Age at replacement
min: Lower limit
max: Upper limit
nominal: Nominal value
checks: Checks
shutdown: The equipment is out of use
trade: Who does it
preparation: Preparation
close_up: Close-out
basis: Basis
reliability: Reliability
scope: Scope
method: Method
weights: Weights
stop: End of the planned checks
faults: Faults
symptoms: Symptoms
detects: Faults that it detects
chain: Signal path
form: Form of the search tree
minimize: What is minimised
degradation: Model of wear
optimize: Search for the best policy
plan: Sampling plan
source: Source of the data
every_by_meter: Interval on a meter
first: First due
once: Done once
months: Months
when: Event that calls for it
includes: Includes
state: State of the equipment
isolates: Makes the equipment safe
restores: Restores the equipment
repair_people: People for the repair
critical: Critical step
supersedes: Takes the place of
replaces: Replaces the parts
ages: Ages of the assets
shows: How a failure shows
standby: Standby equipment
stops: A failure stops the equipment
costs: Costs
trades: Rates by trade
rates: Failures that count
fixed: Must stay as it is
assets: Assets
asset: Asset
site: Site
in_service: In service from
log_from: The log is complete from
log_until: The log is complete until
retired: Retired on
log: Taken from the log
clock: Counted in
one_assets: Asset
one_safety: Safety note
one_subsystems: Subsystem
one_parts: Part
one_services: Service
one_tasks: Task
one_steps: Step
one_materials: Material
one_tools: Tool
one_instruments: Instrument
one_faults: Fault
one_checks: Check
one_symptoms: Symptom
one_elements: Element
is_warning: Warning
is_caution: Caution
is_note: Note
is_report: report
is_framed: with a frame
is_included: in one volume
is_separate: a second volume
is_dn: DN
is_dm: DM
is_weibull: Weibull
is_exponential: exponential
is_auto: the best fit
is_failures: failures
is_elements: elements
is_none: none
is_planned: the planned ones
is_all: all
is_cost: cost
is_time: time
is_importance: importance
is_rate_per_time: failure rate per minute of checking
is_listed: as listed
is_shortest: the shortest set
is_minimal: minimal
is_maximal: maximal
is_linear: steady wear
is_wiener: random degradation
is_calendar: by the calendar
is_running: running
is_isolated: stopped and made safe
is_as_failure: as for a failure
is_replace: replace
is_restore: restore
is_at_once: at once
is_at_check: at a check
is_when_lost: when the group is lost
is_same: the same
is_mixed: mixed
is_total: with planned stops
is_unplanned: unplanned stops only
is_detectable: those that a check can find
is_readings: readings
is_hours: hours
is_h: hours
is_km: kilometres
is_mi: miles
is_starts: starts
is_cycles: cycles
