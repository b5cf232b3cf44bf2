assume_even: the elements form a chain and are equally likely to be defective. No new defect appears during the search
assume_times: every check takes the same time, and so does every repair
assume_ready: instruments, spares and documents are sound and at hand, and no time is lost in organising the work
assume_repeat: readings are misjudged independently. A wrong diagnosis means that the work is repeated, so the time is divided by $P$
assume_zones: each zone can be checked on its own, and each specialist takes whole zones. With one defect, the check that confirms a zone to be sound is not counted
assume_several: several defects are spread evenly over the elements. Their formulas are approximate, and are meant for 0.01 ≤ $S$ ≤ 0.2 and 0.6 ≤ $p$ < 0.9997
source: the model of group search for defects in {paper}, Tables 1 to 3.
depart_one_defect: for one defect the tree is built and evaluated, in place of the source’s formulas
depart_deviation: the fault location error is calculated exactly on the tree, and the source’s estimate is given for comparison only
assume_charts: exactly one fault is present, and the specialists do not hinder each other. The repair, with its confirmation, takes the same time for any crew
depart_whole_zones: the source shares the work of zone search evenly; here the specialist with the most zones sets the time
