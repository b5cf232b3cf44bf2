title: Safety, personnel and instruments
precautions: Safety precautions
lead: WARNING marks a danger to people, and CAUTION a risk of damage to the equipment. Observe the following during all work.
in_cards: Precautions for single operations stand in the task cards (Section {section}), ahead of the operation that they concern.
personnel: Personnel
crew: "{crew} Section {section} gives the reasons."
instruments: Measuring instruments
instruments_lead: Before starting work, prepare the instruments of Table {table} and make sure that their calibration is in date.
instrument: Name
used_for: Needed for
title_with_supplies: Safety, personnel, tools and materials
service_crews: The services need these people. {crews}.
many_operations: "{count} {count:operation|operations}"
tools: Tools
tools_lead: Use the tools of Table {table}.
materials: Materials
materials_lead: Use the materials of Table {table}. Each task card gives the quantities.
part_number: Part number
unit: Unit
