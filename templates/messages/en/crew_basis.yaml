assume_even: the elements form a chain and are equally likely to be defective. No new defect appears during the search
assume_times: every check takes the same time, and so does every repair
assume_ready: instruments, spares and documents are sound and at hand, and no time is lost in organising the work
assume_repeat: readings are misjudged independently. A wrong diagnosis means that the work is repeated, so the time is divided by $P$
assume_zones: each zone can be checked on its own. With one defect, the check that confirms a zone to be sound is not counted; with several, the checks are shared evenly among the crew
assume_several: several defects are spread evenly over the elements. Their formulas are approximate, and are meant for 0.01 ≤ $S$ ≤ 0.2 and 0.6 ≤ $p$ < 0.9997
source: the model of group search for defects in {paper}, Tables 1 to 3.
depart_one_defect: for one defect the tree is built and evaluated. The source’s Table 1 would give 2.4 checks among 51 elements for the 0.51 defects of its example, whereas the times in its Table 4 fit one whole defect
depart_formulas: the time to restore as printed in the source lacks the check time $t$, and its cost counts the crew twice. Both are corrected here
depart_deviation: the deviation is calculated exactly on the tree, with both neighbouring branches. The source’s estimate counts one neighbour, and is given for comparison only
depart_example: the probabilities in the source’s Table 4 follow from $p$ = 0.99, not from the 0.995 that it states
