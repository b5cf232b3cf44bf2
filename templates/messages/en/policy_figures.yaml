lead_ordered: "{count:Figure|Figures} {figures} {count:shows|show} what a departure from the adopted policy leads to."
lead_recommended: "{count:Figure|Figures} {figures} {count:varies|vary} the best inspection policy, which was not adopted."
lead_current: "{count:Figure|Figures} {figures} {count:varies|vary} the policy in the inputs, which was not adopted."
how_varied: "The service level is the wear at which an element is serviced: 0 is new and 1 is the limit. Where the interval varies, each element keeps its level. Where the level varies, it is the same for all the serviced elements, and the interval is {interval}. Shading marks the 95 % intervals."
points_left_out: The mean time between failures is not plotted where too few failures were seen to bound it.
caption_mtbf_interval: Mean time between failures against the inspection interval
caption_cost_interval: Cost against the inspection interval
caption_mtbf_level: Mean time between failures against the service level
caption_cost_level: Cost against the service level
curve_alt: "{caption}. The first curve is lowest at {least} and highest at {most}."
axis_interval: Inspection interval, h
axis_level: Service level
axis_mtbf: MTBF, h
mark_interval: Interval {interval}
mark_level: Level {level}
mark_required: Required, {required}
map_lead: Figure {figure} gives the cost of maintenance by condition with one level for all the serviced elements. Levels chosen element by element can do better than its best cell. The cells are estimates from the search, and are rougher than the tables.
map_caption: Cost over the inspection interval and the service level
map_alt: A grid of the cost per hour for each inspection interval and service level that was tried.
map_cheapest: Cheapest with one level for all
map_barred: The required MTBF is not reached
label_all: All serviced, {wear}
label_elements: "{count} {count:element|elements} serviced"
label_units: "{count} {count:unit|units} serviced"
by_elements: "Where only some elements are serviced, they are taken in the order of the failures that their service prevents: {names}."
by_units: Where only some units are serviced, they are those of the element {names}.
element_alone: In {count:Figure|Figures} {figures} only the level of “{name}” varies, and the other elements keep theirs.
unit_alone: In {count:Figure|Figures} {figures} the level of only one unit of “{name}” varies, and the others keep theirs.
caption_mtbf_alone: Mean time between failures when one service level varies alone
caption_cost_alone: Cost when one service level varies alone
partial_wear: The wear model of these curves is {wear}.
label_only_elements: "Only {count} {count:element|elements} serviced"
label_only_units: "Only {count} {count:unit|units} serviced"
mark_adopted: "Adopted policy: all serviced"
mark_all: "All serviced"
