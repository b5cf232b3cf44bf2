lead_ordered: "{count:Figure|Figures} {figures} {count:shows|show} what a departure from the adopted plan leads to."
lead_recommended: "{count:Figure|Figures} {figures} {count:varies|vary} the best plan of inspections, which was not adopted."
lead_current: "{count:Figure|Figures} {figures} {count:varies|vary} the plan as specified, which was not adopted."
how_varied: "The wear threshold is the wear at which a part is restored or replaced: 0 is new and 1 is the limit. Where the interval varies, each part keeps its threshold. Where the threshold varies, it is the same for all the inspected parts, and the interval is {interval}. Shading marks the 95 % intervals."
points_left_out: The mean time between failures is not plotted where too few failures were seen to bound it.
caption_mtbf_interval: Mean time between failures against the inspection interval
caption_cost_interval: Cost against the inspection interval
caption_mtbf_level: Mean time between failures against the wear threshold
caption_cost_level: Cost against the wear threshold
curve_alt: "{caption}. The first curve is lowest at {least} and highest at {most}."
axis_interval: Inspection interval, h
axis_level: Wear threshold
axis_mtbf: MTBF, h
mark_interval: Interval {interval}
mark_level: Threshold {level}
mark_required: Required, {required}
map_lead: Figure {figure} gives the cost of on-condition replacement with one threshold for all the inspected parts. Thresholds chosen part by part can do better than its best cell. The cells are estimates from the search, and are rougher than the tables.
map_caption: Cost over the inspection interval and the wear threshold
map_alt: A grid of the cost per hour for each inspection interval and wear threshold that was tried.
map_cheapest: Cheapest with one threshold for all
map_barred: The required MTBF is not reached
label_all: All inspected, {wear}
label_elements: "{count} {count:part|parts} inspected"
label_units: "{count} {count:unit|units} inspected"
by_elements: "Where only some parts are inspected, they are taken in the order of the failures that their inspection prevents: {names}."
by_units: Where only some units are inspected, they are those of the part {names}.
element_alone: In {count:Figure|Figures} {figures} only the threshold of “{name}” varies, and the other parts keep theirs.
unit_alone: In {count:Figure|Figures} {figures} the threshold of only one unit of “{name}” varies, and the others keep theirs.
caption_mtbf_alone: Mean time between failures when one wear threshold varies alone
caption_cost_alone: Cost when one wear threshold varies alone
partial_wear: The wear model of these curves is {wear}.
label_only_elements: "Only {count} {count:part|parts} inspected"
label_only_units: "Only {count} {count:unit|units} inspected"
mark_adopted: "Adopted plan: all inspected"
mark_all: "All inspected"
