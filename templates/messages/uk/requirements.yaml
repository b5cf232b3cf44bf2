column_requirement: Вимога
column_required: Задано
column_expected: Очікується
column_verdict: Висновок
column_section: Розділ
met: виконано
not_met: не виконано
title_required: Коефіцієнт готовності
title_min_mtbf: Середній наробіток між відмовами
title_coverage: Охоплення плановою перевіркою
title_mtbf: Середній наробіток між відмовами перевірених підсистем
title_reliability: Імовірність безвідмовної роботи перевірених підсистем
title_time_limit: Тривалість планової перевірки
title_max_time: Тривалість
title_max_restore_time: Середня тривалість відновлення
title_max_cost: Вартість одного відновлення
title_false_alarm_risk: Ризик забракувати придатний парк
title_miss_risk: Ризик прийняти непридатний парк
title_found_faulty: Виявлено несправних в останній вибірці
diff: Вимога «{name}»
title_detectable: Охоплення відмов, які перевірка виявляє або яким запобігає
