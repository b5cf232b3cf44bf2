outlasts_mtbf: this takes {time}, longer than the MTBF of {mtbf}; check the units of both
mostly_wrong: at {value} the result is wrong more often than right; check that this is not the opposite probability, or a misplaced %
odd_mtbf: this means a failure every {mtbf}; check the unit and the power of ten
mtbf_unlike_others: this means a failure every {mtbf}, against about {usual} for the others; check the unit and the power of ten
odd_check_time: a check of {time} is unusual; check the unit
time_unlike_others: this check takes {time}, against about {usual} for the others; check the unit
no_inspection: the interval of {interval} is longer than the horizon of {horizon}, so no inspection takes place; check the units of both
short_interval: an inspection every {interval} is unusual; check the unit
short_life: a life of {life} is less than a day; check the unit
