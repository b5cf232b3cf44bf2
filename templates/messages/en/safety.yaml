title: Safety, instruments and tools
precautions: Safety precautions
lead: WARNING marks a danger to people, and CAUTION a risk of damage to the equipment. These precautions apply to all work; others stand ahead of the step that they concern.
instruments: Measuring instruments
instrument: Name
used_for: For operations
tools: Tools
materials: Materials
unit: Unit
equipment: Instruments and tools
for_faults: troubleshooting
