title: Sources of the data
lead: Table {table} says where the figures come from.
of: Subsystem, part or work
source: Source
